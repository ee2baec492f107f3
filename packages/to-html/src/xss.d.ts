// The package's main file also sets a global in browsers. This is the filter alone.
declare module 'xss/lib/xss.js' {
  export { FilterXSS as default } from 'xss'
}
