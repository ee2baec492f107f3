export { bindWith, type Preview, type PreviewOptions } from './bind.js'
