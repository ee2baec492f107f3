// The checker and the site must agree about every link, however the project is laid out.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import fc from 'fast-check'
import { checkProject, readProject } from 'rdoc-markup/project'
import { expect, test } from 'vitest'
import { folderWith } from '../support/files.js'
import { siteOf } from '../support/site.js'
import { checkAsync } from './arbitraries.js'

const words = (text) => fc.constantFrom(...text.trim().split(/\s+/))

const heading = words('Usage each_slice Step-2A Größe Constants Prices').chain((word) =>
  fc.constantFrom(word, `${word} again`),
)
const fragment = words(`
  usage usage-1 label-Usage label-Usage+again each_slice eachslice step-2a größe gr%C3%B6%C3%9Fe constants prices Prices
  class-shop-cart class-shop-cart-usage class-Shop::Cart-label-Usage method-i-add method-i-add-usage method-i-secret
  method-c-new LIMIT attribute-i-name inherited-methods instance-methods top L12 nowhere`)
const file = words(`
  README.md ../README.md README_md.html index.html table_of_contents.html doc/guide.rdoc guide.rdoc doc/guide_rdoc.html
  doc/v1.2/notes.md v1.2/notes.md doc/v1_2/notes_md.html doc/v1.2/notes_md.html /doc/guide.rdoc doc doc/ Shop/Cart.html
  Cart.html classes/Shop/Cart.html Shop/Hidden.html lib/cart.rb data/a.json data/a.php data .github/a.md tmp/a.txt
  test/a.md part.rdoc gone.md gone.html`)
const name = words(`
  Shop Cart Shop::Cart Cart#add #add #secret Cart#gone Cart#call Cart.new Cart::LIMIT Base#save Cart#save Hidden Gone
  README.md guide doc/guide.rdoc notes gone.md`)
const target = fc.oneof(
  fragment.map((id) => `#${id}`),
  file,
  fc.tuple(file, fragment).map(([path, id]) => `${path}#${id}`),
  file.map((path) => `link:${path}`),
  name.map((each) => `rdoc-ref:${each}`),
  fc
    .tuple(fc.oneof(name, fc.constant('')), heading)
    .map(([owner, text]) => `rdoc-ref:${owner}@${text.replace(' ', '+')}`),
)
const text = fc.array(
  fc.oneof(
    heading.map((title) => ({ title })),
    { arbitrary: target.map((url) => ({ url })), weight: 3 },
  ),
  { maxLength: 8 },
)

const project = fc.record({
  texts: fc.array(text, { minLength: 9, maxLength: 9 }),
  markup: fc.constantFrom('rdoc', 'markdown'),
  settings: fc.subarray(['main_page: doc/guide.rdoc', 'page_dir: doc', 'visibility: private', 'exclude: [notes]']),
})

/** Each link stands alone on its line, under a label of its own. */
function filesOf({ texts, markup, settings }) {
  let count = 0
  const written = (index, format) =>
    texts[index]
      .map(({ title, url }) => {
        if (title) return `${format === 'rdoc' ? '==' : '##'} ${title}`
        return format === 'rdoc' ? `{link${count++}}[${url}]` : `[link${count++}](${url})`
      })
      .concat('End.')
      .join('\n\n')
  const comment = (index) => written(index, markup).replace(/^/gm, '# ')
  return {
    '.rdoc_options': [`markup: ${markup}`, ...settings].join('\n'),
    '.gitignore': 'tmp',
    'README.md': written(0, 'markdown'),
    'doc/guide.rdoc': `${written(1, 'rdoc')}\n\n:include: part.rdoc\n`,
    'doc/part.rdoc': '== Usage again\n',
    'doc/v1.2/notes.md': written(2, 'markdown'),
    'lib/base.rb': `module Shop\nclass Base\n${comment(3)}\ndef save; end\nend\nclass Hidden; end # :nodoc:\nend\n`,
    'lib/cart.rb': `module Shop\n${comment(4)}\nclass Cart < Base\n${comment(5)}\ninclude Comparable\nLIMIT = 1\nattr_reader :name
def initialize; end\n# :section: Prices\n${comment(6)}\n\n${comment(7)}\ndef add; end\n${comment(8)}\nprivate def secret; end\nend\nend\n`,
    ...Object.fromEntries(
      ['data/a.json', 'data/a.php', '.github/a.md', 'tmp/a.txt', 'test/a.md'].map((path) => [path, 'a']),
    ),
  }
}

/** For each label that the site shows, whether it is a link that works wherever it stands. */
function linksOn({ files, read, valuesOf }) {
  const alive = new Map()
  for (const page of files.filter((path) => path.endsWith('.html'))) {
    const main = /<main.*<\/main>/s.exec(read(page))[0].replace(/<dl class="listing">.*?<\/dl>/gs, '')
    for (const [, href, label] of main.matchAll(/(?:<a href="([^"]*)">)?(link\d+)/g)) {
      const [path, id] = (href ?? '').split('#').map(decodeURIComponent)
      const file = path ? posix.join(posix.dirname(page), path) : page
      const hasId = () => !id || id === 'top' || !file.endsWith('.html') || valuesOf(file, 'id').includes(id)
      alive.set(label, alive.get(label) !== false && href !== undefined && files.includes(file) && hasId())
    }
  }
  return alive
}

function lay(root, files) {
  rmSync(root, { recursive: true })
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), content)
  }
}

test('every link that the checker passes is alive on the site, and every other is reported', async () => {
  const [root, out] = [folderWith(), folderWith()]
  const seen = { true: 0, false: 0 }
  await checkAsync([project], async (generated) => {
    lay(root, filesOf(generated))
    const reported = checkProject(await readProject(['.'], { root })).map(({ file, position }) => {
      return /link\d+/.exec(readFileSync(join(root, file), 'utf8').split('\n')[position.start.line - 1])?.[0]
    })
    for (const [label, isAlive] of linksOn(await siteOf(root, { out, highlight: false }))) {
      seen[isAlive]++
      if (!isAlive) expect(reported, `${label} is dead`).toContain(label)
      // A reference to a missing heading still leads to its page, and is reported all the same.
      else if (!Object.values(filesOf(generated)).some((text) => new RegExp(`${label}\\W+rdoc-ref:\\S*@`).test(text)))
        expect(reported, `${label} is alive`).not.toContain(label)
    }
  })
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(200)
})

test('a file gets the same warnings alone as with its project', async () => {
  const root = folderWith()
  await checkAsync([project], async (generated) => {
    lay(root, filesOf(generated))
    const all = checkProject(await readProject(['.'], { root }))
    for (const path of ['README.md', 'doc/guide.rdoc', 'lib/base.rb', 'lib/cart.rb'])
      expect(checkProject(await readProject([path], { root }))).toEqual(all.filter(({ file }) => file === path))
  })
})
