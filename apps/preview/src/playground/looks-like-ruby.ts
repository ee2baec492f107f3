/** A prompt, a comment of C, a tag, a query or a key of YAML. */
const OTHER_START = /^(?:[$%>] |>> |irb\b|\/[/*]|<|(?:SELECT|CREATE|INSERT|UPDATE|DELETE) |[\w-]+:(?:\s|$))/
/** A keyword, a hash rocket, a scope, a variable, a symbol, a call, an assignment or a remark. */
const RUBY =
  /^ *(?:class|def|end|include|module|puts|require)\b|=>|::[A-Z]|(?:^|[ (])[@:][a-z_]|[\w)\]'"]\.[a-z_]|\w[([{]|\w = | # /m

/**
 * Whether to colour unlabelled code as Ruby. RDoc asks Ruby's parser, but that is too large to fetch for the sake of
 * colours.
 */
export function looksLikeRuby(code: string): boolean {
  return !OTHER_START.test(code) && RUBY.test(code)
}
