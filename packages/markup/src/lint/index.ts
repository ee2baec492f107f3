export { anchorsIn, lint } from './lint.js'
