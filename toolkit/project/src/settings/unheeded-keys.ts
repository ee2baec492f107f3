// The keys of `.rdoc_options` that would change RDoc's site and do not change ours.
import { nearestWord, type Warning } from '@rdoc-markup/markup'

const OWN_LOOK = 'The site has one design, which template_stylesheets can restyle'
const OWN_ADDRESSES = 'Move the whole site with --out-dir, and name its address in canonical_root'

/** Each has the values that mean no change, as `rdoc --write-options` leaves them, and what to do instead. */
const UNHEEDED = new Map<string, [usual: unknown[], advice: string]>([
  ['template', [['darkfish', 'aliki'], OWN_LOOK]],
  ['template_dir', [[], OWN_LOOK]],
  ['generator_name', [['darkfish', 'aliki'], 'Choose the output with --site or --ri']],
  ['line_numbers', [[false], 'Each method names the line that it starts on, and webcvs links to it']],
  ['charset', [['UTF-8', 'utf-8'], 'The site is always UTF-8']],
  ['locale_name', [[], 'There are no translations']],
  ['class_module_path_prefix', [[], OWN_ADDRESSES]],
  ['file_path_prefix', [[], OWN_ADDRESSES]],
  ['apply_default_exclude', [[true], 'Name the files that are to be read']],
  ['skip_tests', [[true], 'Name the folders of tests that are to be read']],
  ['files', [[], 'List them in .document']],
])

/** Keys that change nothing that a reader of the site would see. */
const HARMLESS = [
  'locale_dir',
  'output_decoration',
  'warn_missing_rdoc_ref',
  'force_update',
  'force_output',
  'verbosity',
]

/** A warning for each key that is not among those that are `known`, unless it is harmless. */
export function unheededKeys(mapping: Record<string, unknown>, known: readonly string[]): Warning[] {
  return Object.entries(mapping).flatMap(([key, value]) => {
    const [usual = [], advice] = UNHEEDED.get(key) ?? []
    const isEmpty = value === null || value === '' || (Array.isArray(value) && value.length === 0)
    if (isEmpty || usual.includes(value) || known.includes(key) || HARMLESS.includes(key)) return []
    const meant = nearestWord(key, known)
    return { code: 'invalid-option', message: `${key} is ignored`, fix: advice ?? (meant && `Did you mean ${meant}?`) }
  })
}
