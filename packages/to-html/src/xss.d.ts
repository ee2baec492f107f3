// The package's main file also brings a filter for CSS, and sets a global in browsers. This is its parser alone.
declare module 'xss/lib/parser.js' {
  export { parseAttr, parseTag } from 'xss'
}
