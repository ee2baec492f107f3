// The flags of `rdoc` that are not ours. Scripts pass them, so none is an error. A name may end in `/` and its letter.

const OWN_LOOK = 'the site has one design, which --template-stylesheets can restyle'
const OWN_ADDRESSES = 'move the whole site with --out-dir'

/** Each with what to use instead. One that has nothing there would change nothing that a reader sees. */
// biome-ignore format: lists of names
export const RDOC_FLAGS: Record<'boolean' | 'string', Record<string, string>> = {
  boolean: {
    ...Object.fromEntries([
      'verbose/V', 'debug/D', 'force-update/U', 'force-output/O', 'dry-run', 'ignore-invalid', 'no-force-update',
      'no-ignore-invalid', 'no-line-numbers', 'no-debug', 'no-dry-run', 'no-coverage-report', 'no-dcov', 'no-options',
      'warn-missing-rdoc-ref', 'no-warn-missing-rdoc-ref', 'apply-default-exclude', 'diagram/d', 'help-output',
      'inline-source/S', 'merge', 'one-file', 'promiscuous', 'skipping-tests',
    ].map((name) => [name, ''])),
    'line-numbers/N': 'each method names the line that it starts on, and --webcvs links to it',
    'coverage-report/C': 'use --coverage',
    dcov: 'use --coverage',
    'ri-site/R': 'use --ri --out-dir',
    'ri-system': 'use --ri --out-dir',
    'no-skipping-tests': 'name the folders of tests that are to be read',
    'no-apply-default-exclude': 'name the files that are to be read',
    'write-options': 'write .rdoc_options by hand, with only the keys that you need',
    server: 'use --serve',
  },
  string: {
    ...Object.fromEntries(['accessor', 'image-format', 'op-name', 'opname', 'locale-data-dir'].map((name) => [name, ''])),
    'charset/c': 'the output is always UTF-8',
    'template/T': OWN_LOOK,
    'extension/E': "a file's ending or its #! line says what it is",
    fmt: 'use --site or --ri',
    format: 'use --site or --ri',
    locale: 'there are no translations',
    'class-module-path-prefix': OWN_ADDRESSES,
    'file-path-prefix': OWN_ADDRESSES,
  },
}

/** The letters of these flags mean something else to rdoc. */
export const OTHER_MEANINGS: Record<string, string> = {
  to: ". For rdoc's -t, write --title",
  from: ". For rdoc's -f, write --site or --ri",
  width: ". For rdoc's -w, write --tab-width",
}

/** What to use in place of a flag, if it is one of rdoc's and there is something. */
export function adviceFor(flag: string): string | undefined {
  const all = Object.entries({ ...RDOC_FLAGS.boolean, ...RDOC_FLAGS.string })
  return all.find(([name]) => name.split('/')[0] === flag)?.[1] || undefined
}
