interface Flag {
  short?: string
  /** What the help calls its value. A flag without one is a switch. */
  value?: string
  multiple?: true
  help: string
}

/** Every flag, in the groups and the order of `--help`. */
// biome-ignore format: one line for each flag
export const FLAG_GROUPS = {
  'Convert': {
    to: { short: 't', value: 'FORMAT', help: "{outputs}; by default from -o's ending, else ansi on a terminal and html in a pipe" },
    output: { short: 'o', value: 'FILE', help: 'write to FILE' },
    'out-dir': { value: 'DIR', help: 'write each file, or each document in a folder, to DIR' },
    pipe: { short: 'p', help: 'the HTML of rdoc --pipe' },
    standalone: { short: 's', help: 'one complete page with contents and styles' },
    title: { value: 'TEXT', help: 'the title of that page, or of a site' },
    width: { short: 'w', value: 'N', help: "wrap at N columns; by default the terminal's, else 78" },
    unsafe: { help: 'let any URL and any raw HTML through' },
    'no-typography': { help: 'leave quotes, dashes and dots as typed' },
    highlight: { help: 'highlight code in plain HTML and --lookup too' },
    'no-highlight': { help: 'highlight nothing' },
  },
  'Look up and link': {
    lookup: { value: 'NAME', help: 'show an entry of this project, its gems or Ruby, as ri does' },
    lsp: { help: 'be the language server of an editor' },
    store: { value: 'PATH', help: 'the known names: source, an ri folder or JSON' },
    context: { value: 'NAME', help: 'the module that the text belongs to' },
    'base-url': { value: 'URL', help: 'link to a published site' },
  },
  'Check': {
    check: { help: 'find mistakes in comments and pages' },
    fix: { help: 'make each fix that has one safe answer' },
    ignore: { value: 'CODES', multiple: true, help: 'skip these warnings, separated by commas' },
    report: { value: 'FORMAT', help: 'text, json or github' },
    coverage: { help: 'list what lacks documentation' },
  },
  'Migrate': {
    write: { help: 'rewrite in place, with --to markdown or --to rdoc' },
    diff: { help: 'show those changes as a patch, and write nothing' },
    'set-markup': { help: 'name Markdown once in .rdoc_options, and not in each file' },
    'code-language': { value: 'NAME', help: 'the language of fences that have none; by default ruby where the code parses as Ruby' },
    'definition-lists': { help: 'labelled lists as ": " lists in Markdown' },
  },
  'Publish and preview': {
    site: { help: 'write a documentation site to --out-dir' },
    main: { short: 'm', value: 'PAGE', help: 'its first page; by default the README' },
    webcvs: { short: 'W', value: 'URL', help: 'link to the source there; %s is the file' },
    'llms-txt': { help: 'add its pages as Markdown, and llms.txt' },
    ri: { short: 'r', help: 'write ri data to --out-dir' },
    serve: { help: "serve a folder's site or a file, and follow each save; with no PATH, the playground" },
    port: { value: 'N', help: 'by default 7362, or any free one' },
  },
  'As in rdoc': {
    op: { value: 'DIR', help: 'the same as --out-dir' },
    root: { value: 'DIR', help: "the project's folder" },
    'page-dir': { value: 'DIR', help: 'publish its pages at the top' },
    all: { short: 'a', help: 'the same as --visibility private' },
    'copy-files': { value: 'PATH', multiple: true, help: "copy a file, or a folder's content, to the site" },
    'template-stylesheets': { value: 'FILES', multiple: true, help: 'add these CSS files, separated by commas' },
    'embed-mixins': { help: "show a mixin's members on the page of a class" },
    'no-embed-mixins': { help: 'only list them' },
    'show-hash': { short: 'H', help: 'keep the # of #method in links' },
    'hyperlink-all': { short: 'A', help: 'link words in lower case too' },
    'autolink-excluded-words': { value: 'WORDS', help: 'link none of these, separated by commas' },
    'rdoc-include': { short: 'i', value: 'DIRS', multiple: true, help: 'the same as --include, separated by commas' },
  },
  'Input': {
    from: { short: 'f', value: 'FORMAT', help: "{inputs} or json; by default from the file's ending" },
    markup: { value: 'FORMAT', help: "the same as rdoc spells it, and the format of a project's comments" },
    comment: { value: 'ruby|c', help: 'the input is one source comment' },
    lenient: { help: 'also read fences, tables and backtick phrases' },
    tags: { help: "read YARD's tags in a single text too" },
    'no-tags': { help: "leave YARD's tags in source code as text" },
    'read-as': { value: 'yard|rdoc', help: "whose rules and addresses hold; by default the project's files tell" },
    encoding: { short: 'e', value: 'NAME', help: 'by default it is detected' },
    'tab-width': { value: 'N', help: '8 by default' },
    include: { short: 'I', value: 'DIR', multiple: true, help: 'also search DIR for :include: files' },
    'no-directives': { help: 'leave :include: and the like as text' },
    visibility: { value: 'LEVEL', help: 'show down to public, protected, private or nodoc' },
    exclude: { short: 'x', value: 'REGEXP', multiple: true, help: "skip a project's files whose paths match" },
    plugin: { value: 'FILE', multiple: true, help: 'run this module, which adds patterns, directives or rules' },
    limit: { value: 'NAME=N', multiple: true, help: 'change a limit, such as nesting=200' },
  },
  'Terminal': {
    color: { value: 'WHEN', help: 'auto, always or never' },
    background: { value: 'SHADE', help: 'light or dark, for exact colours in code' },
    hyperlinks: { help: 'clickable links in place of printed URLs' },
    'no-pager': { help: 'print long output without the pager' },
    quiet: { short: 'q', help: 'show no progress' },
    help: { short: 'h', help: 'show this page' },
    version: { short: 'v', help: 'show the version' },
  },
} as const satisfies Record<string, Record<string, Flag>>

type Intersection<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void
  ? All
  : never
type AllFlags = Intersection<(typeof FLAG_GROUPS)[keyof typeof FLAG_GROUPS]>

export type FlagName = keyof AllFlags

/** What `parseArgs` gives for the table. */
export type FlagValues = {
  [Name in FlagName]?: AllFlags[Name] extends { multiple: true }
    ? string[]
    : AllFlags[Name] extends { value: string }
      ? string
      : boolean
}

export function flagsIn(group: Record<string, Flag>): [string, Flag][] {
  return Object.entries(group)
}
