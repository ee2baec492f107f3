// Input that is made to blow a parser up. Each family gives text of about `size` characters.

export const repeated =
  (unit, before = '', after = '') =>
  (size) =>
    before + unit.repeat(Math.ceil(size / unit.length)) + after
export const nested = (open, close) => (size) =>
  `${repeated(open)(size / 2)}x${close.repeat(Math.ceil(size / 2 / open.length))}`
export const halves = (first, second) => (size) => first(size / 2) + second(size / 2)

export function numbered(piece) {
  return (size) => {
    let text = ''
    for (let index = 1; text.length < size; index++) text += piece(index)
    return text
  }
}

export const families = {
  'unclosed tags': repeated('<b>'),
  'unclosed code tags': repeated('<tt>a\\</tt>'),
  'stray closers': halves(repeated('<b>'), repeated('</i>')),
  'mismatched tags': repeated('<b><i></b>'),
  'nested tags': nested('<b>', '</b>'),
  'touching styles': repeated('<b>(a)</b><i>b</i>c<s>.</s>'),
  'unclosed braces': repeated('{'),
  'braces without targets': nested('{', '}'),
  'unterminated links': repeated('{a}[b'),
  'links in open braces': repeated('{a[b]'),
  'open brackets': repeated('['),
  'close brackets': repeated('a]'),
  'nested bullets': repeated('* ', '', 'x'),
  'nested quotes': repeated('>>>\n'),
  'nested labels': repeated('[a:: '),
  'ever deeper items': numbered((index) => `${' '.repeat(index * 2)}* a\n`),
  'deep and long': halves(() => '* '.repeat(90), repeated('word ')),
  'labels without descriptions': repeated('a::\n'),
  'near-miss stars': repeated('*a **a '),
  'near-miss underscores': repeated('_a.'),
  'near-miss double underscores': repeated('.__a_'),
  'near-miss pluses': repeated('+a++b '),
  'near-miss backticks': repeated("`a' ``b "),
  'mixed marks': repeated('*a_ '),
  'run of underscores': repeated('_', '_a'),
  'run of stars': nested('*', '*'),
  'run of colons': repeated(':', 'a', 'b'),
  'run of hyphens': repeated('-', '', 'x'),
  'run of equals signs': repeated('='),
  'run of digits': repeated('1'),
  'near-miss URLs': repeated('http:/. '),
  'one endless URL': repeated(')', 'http://a.b/', 'a'),
  'schemes in a row': repeated('link:www.'),
  'near-miss rdoc targets': repeated('rdoc-a'),
  'near-miss references': repeated('A::', '', '-'),
  'references in parentheses': repeated('(A.b('),
  'one long word': repeated('Aa'),
  'one long path': repeated('a_/.'),
  'quotes after accents': repeated("é'"),
  spaces: repeated(' ', 'a', 'b'),
  'spaces in markup': repeated(' ', '= <tt>', 'x</tt> y'),
  tabs: repeated('\t', 'a', 'b'),
  'tabs between words': repeated('a\t'),
  'lines of near-miss notes': repeated('A::b\n'),
  'blank lines': repeated('\n', 'a', 'b'),
  'carriage returns': repeated('a\r'),
  backslashes: repeated('\\', '<tt>', 'A'),
  'suppressed names': repeated('\\a_b'),
  'one huge line': repeated('word '),
  'words that cannot start a line': repeated('- ', 'a '),
  'Japanese without spaces': repeated('あ。'),
  'combining marks': repeated('\u0301', 'a'),
  'control characters': repeated('\x1b[2J\x07'),
  'equal headings': repeated('= a\n'),
  'equal Markdown headings': repeated('# a\n'),
  'headings like their repeats': numbered((index) => `= a\n= a ${index}\n`),
  'nested Markdown quotes': repeated('>'),
  'many Markdown quotes': repeated('> a\n\n'),
  'lazy lines': repeated('b\n', '> a\n'),
  'unterminated Markdown links': repeated('[a](b'),
  'unclosed comments': repeated('a <!--'),
  'one huge tag': repeated(' a', '<div', '>'),
  'unclosed elements': repeated('<div>\n\n'),
  'backtick runs': numbered((index) => `${'`'.repeat(index)}a`),
  'a long definition used often': halves(repeated('u', '[a]: ', '\n\n'), repeated('[a]\n\n')),
  'a wide table with short rows': (size) =>
    `${'|a'.repeat(size / 8)}\n${'|-'.repeat(size / 8)}\n${'|b\n'.repeat(size / 6)}`,
  'a table with one long cell': halves(repeated('a', '|', '|b\n|-|-\n'), repeated('|c|d\n')),
  footnotes: numbered((index) => `a[^${index}]\n\n[^${index}]: b\n\n`),
  'plain blocks between others': repeated(`*a*\n\n${'b '.repeat(80)}c\n\n`),
  'unclosed braced links': repeated('{a {b}[c '),
  'titles after a defined label': repeated('[a](b (', '[a]: u\n\n'),
  'a wall of badges': repeated('[![a](b)](c)\n'),
  // Moving tokens is so quick that it shows only in a longer text.
  'ampersands between escapes on a fence': (size) => repeated('&&\\.', '```')(3 * size),
  'unclosed fences': repeated('```a\n\nb\n\n'),
  'unclosed RD markup': repeated("((*(('((<"),
  'unclosed RD verbatim': repeated("(('a "),
  'nested RD markup': nested('((*', '*))'),
  'nested TomDoc arguments': repeated('a - '),
  directives: repeated(':call-seq:\n\n'),
  'directives that replace a line': repeated(':include: a\n'),
  'comment marks': repeated('#', '/*', '*'),
}
