// A `Checker` runs each rule in `rules/` over each passage of a file, and drops what the file's marks silence.
// `fixProject` makes the edits that warnings carry, and checks again until none is left.
export { type CheckOptions, checkProject, projectWarnings } from './check-project.js'
export { Checker } from './checker.js'
export { unknownCode } from './codes.js'
export { fixProject } from './fix.js'
export { editsOf } from './safe-edits.js'
export { MARKDOWN_CODES, wrongFormat } from './wrong-format.js'
