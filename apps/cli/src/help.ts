import { INPUTS, OUTPUTS } from '@rdoc-markup/formats/on-demand'
import { FLAG_GROUPS, flagsIn } from './flag-table.js'

const HELP_COLUMN = 28
const LINE = /\S.{0,51}(?= |$)/g

const TITLES = Object.values(INPUTS).map(({ title }) => title)

const INTRODUCTION = `Usage: rdoc-markup [FLAG...] [PATH...]

Reads ${TITLES.join(', ')}, and the comments in Ruby, C and RBS source.
With no PATH, or with -, it reads standard input.

  rdoc-markup README.rdoc               read a page in the terminal
  rdoc-markup lib/cart.rb               read a source file's documentation
  rdoc-markup --lookup 'Array#map'      look a method up
  rdoc-markup --check .                 find mistakes in a project's docs
  rdoc-markup --to markdown --write .   migrate them to Markdown
  rdoc-markup --site --out-dir doc      publish them as a site
  rdoc-markup --serve .                 see that site while you write
`

function describe([name, { short, value, help }]: ReturnType<typeof flagsIn>[number]): string {
  const spelling = `  ${short ? `-${short},` : '   '} --${name} ${value ?? ''}`
  const text = help
    .replace('{inputs}', Object.keys(INPUTS).join(', '))
    .replace('{outputs}', Object.keys(OUTPUTS).join(', '))
  return `${spelling.padEnd(HELP_COLUMN - 1)} ${text.match(LINE)?.join(`\n${' '.repeat(HELP_COLUMN)}`)}\n`
}

export function helpPage(): string {
  const groups = Object.entries(FLAG_GROUPS).map(
    ([title, group]) => `${title}\n${flagsIn(group).map(describe).join('')}`,
  )
  return [INTRODUCTION, ...groups].join('\n')
}
