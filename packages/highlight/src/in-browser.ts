import { loadPrism } from '@rdoc-markup/prism'
import { createHighlighterFrom, type Resources } from './highlighter.js'
import type { HighlighterOptions, LoadingHighlighter } from './options.js'

/** The languages that Ruby's documentation uses, each a chunk of its own. Others can be given as grammar objects. */
const languages: Resources['languages'] = {
  c: () => import('shiki/langs/c.mjs'),
  css: () => import('shiki/langs/css.mjs'),
  diff: () => import('shiki/langs/diff.mjs'),
  html: () => import('shiki/langs/html.mjs'),
  ini: () => import('shiki/langs/ini.mjs'),
  javascript: () => import('shiki/langs/javascript.mjs'),
  json: () => import('shiki/langs/json.mjs'),
  markdown: () => import('shiki/langs/markdown.mjs'),
  python: () => import('shiki/langs/python.mjs'),
  rbs: () => import('shiki/langs/rbs.mjs'),
  ruby: () => import('shiki/langs/ruby.mjs'),
  rust: () => import('shiki/langs/rust.mjs'),
  shellscript: () => import('shiki/langs/shellscript.mjs'),
  sql: () => import('shiki/langs/sql.mjs'),
  toml: () => import('shiki/langs/toml.mjs'),
  typescript: () => import('shiki/langs/typescript.mjs'),
  xml: () => import('shiki/langs/xml.mjs'),
  yaml: () => import('shiki/langs/yaml.mjs'),
}
const ALIASES = {
  bash: 'shellscript',
  js: 'javascript',
  md: 'markdown',
  py: 'python',
  rb: 'ruby',
  sh: 'shellscript',
  shell: 'shellscript',
  ts: 'typescript',
  yml: 'yaml',
  zsh: 'shellscript',
}
const aliases = Object.entries(ALIASES).map(([alias, name]) => [alias, languages[name]])

const resources: Resources = {
  languages: { ...languages, ...Object.fromEntries(aliases) },
  themes: {
    'github-light': () => import('shiki/themes/github-light.mjs'),
    'github-dark': () => import('shiki/themes/github-dark.mjs'),
  },
  prism: async () => loadPrism((await import('@ruby/prism/src/prism.wasm')).default),
}

/** As in Node, with the common languages and the two default themes. */
export function createHighlighter(options?: HighlighterOptions): Promise<LoadingHighlighter> {
  return createHighlighterFrom(resources, options)
}
