// The checker and the site must agree about every link, however the project is laid out.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import fc from 'fast-check'
import { checkProject, readProject } from 'rdoc-markup/project'
import { expect, test } from 'vitest'
import { start } from '../support/command.js'
import { folderWith } from '../support/files.js'
import { MIGRATE, textsIn } from '../support/project.js'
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
/** Most of these work in some places and not in others, so they show from where a moved link is followed. */
const nearTarget = fc.oneof(
  words(`
    ../doc/guide.rdoc ../../doc/guide.rdoc ../../../README.md link:../doc/guide_rdoc.html link:doc/guide_rdoc.html
    link:Cart.html link:Basket.html link:Priced.html ../data/a.json ../../data/a.json near.txt only-basket.txt`),
  words('#method-i-add #method-i-save #method-i-put #method-i-price #method-i-total #usage #LIMIT #top'),
  words('#add #save #put #price #total LIMIT Cart Base#save Priced Shop::Cart Basket').map(
    (each) => `rdoc-ref:${each}`,
  ),
)
const link = fc.oneof(target, nearTarget).map((url) => ({ url }))
const text = fc.array(
  fc.oneof(
    heading.map((title) => ({ title })),
    { arbitrary: link, weight: 3 },
  ),
  { maxLength: 8 },
)

/** A link with a placeholder, and the words that two uses of its macro put there. */
const template = fc
  .constantFrom(
    ...['../../doc/$1.rdoc', 'link:doc/$1_rdoc.html', '../../data/$1.json'].map((url) => [url, 'guide a gone']),
    ...['#method-i-$1', 'rdoc-ref:#$1', 'rdoc-ref:Shop::Cart#$1'].map((url) => [url, 'add put total gone']),
  )
  .chain(([url, choices]) => fc.record({ url: fc.constant(url), fillings: fc.tuple(words(choices), words(choices)) }))

const project = fc.record({
  texts: fc.array(text, { minLength: 12, maxLength: 12 }),
  since: fc.array(link, { minLength: 1, maxLength: 3 }),
  templates: fc.tuple(template, template),
  markup: fc.constantFrom('rdoc', 'markdown'),
  embedsMixins: fc.boolean(),
  settings: fc.subarray(['main_page: doc/guide.rdoc', 'page_dir: doc', 'visibility: private', 'exclude: [notes]']),
})

/** The ways in which a text gets to another page, and the page that it was written for. A macro has none. */
const HOMES = {
  copy: 'Shop/Cart.html',
  override: 'Shop/Base.html',
  mixin: 'Parts/Priced.html',
  'inherited tag': 'Shop.html',
}
const WAYS = [...Object.keys(HOMES), 'named macro', 'attached macro', 'named $1', 'attached $1']

/**
 * Each link has an id, such as `n7`, and the label `link-n7`. The id stands alone on the line that must get the link's
 * warning. `links` has the URL for each id, and the way in which the link gets to another page.
 */
function layoutOf({ texts, since, templates, markup, embedsMixins, settings }) {
  const links = new Map()
  const idFor = (url, way) => {
    const id = `n${links.size}`
    links.set(id, { url, way })
    return id
  }
  const typed = (id, url, format) => (format === 'rdoc' ? `{link-${id}}[${url}]` : `[link-${id}](${url})`)
  const written = (parts, format, way) =>
    parts
      .map(({ title, url }) =>
        title ? `${format === 'rdoc' ? '==' : '##'} ${title}` : typed(idFor(url, way), url, format),
      )
      .concat('End.')
      .join('\n\n')
  const comment = (index, way) => written(texts[index], markup, way).replace(/^/gm, '# ')
  const body = (parts, way) => written(parts, markup, way).replace(/^/gm, '#   ')
  const [named, attached] = templates
  const filling = ({ url, fillings }, index, way) => [fillings[index], idFor(url.replace('$1', fillings[index]), way)]
  const macroUses = (index) => `
    # @!macro plain
    def plain; end
    # @!macro filled
    def filled(${filling(named, index, 'named $1').join(', ')}); end
    field :size
    slot :${filling(attached, index, 'attached $1').join(', :')}
    extend Macros`
  const files = {
    '.rdoc_options': [`markup: ${markup}`, `embed_mixins: ${embedsMixins}`, ...settings].join('\n'),
    '.gitignore': 'tmp',
    'README.md': written(texts[0], 'markdown'),
    'doc/guide.rdoc': `${written(texts[1], 'rdoc')}\n\n:include: part.rdoc\n`,
    'doc/part.rdoc': '== Usage again\n',
    'doc/v1.2/notes.md': written(texts[2], 'markdown'),
    'lib/base.rb': `
      # @since 1.0
      ${body(since, 'inherited tag')}
      module Shop
      class Base
      ${comment(3, 'override')}
      def save; end
      end
      class Hidden; end # :nodoc:
      end`,
    'lib/cart.rb': `
      module Shop
      ${comment(4)}
      class Cart < Base
      ${comment(5)}
      include Comparable
      LIMIT = 1
      attr_reader :name
      def initialize; end
      ${macroUses(0)}
      # :section: Prices
      ${comment(6)}

      ${comment(7, 'copy')}
      def add; end
      ${comment(8, 'copy')}
      private def secret; end
      end
      end`,
    'lib/parts/priced.rb': `
      module Parts
      module Priced
      ${comment(9, 'mixin')}
      def price; end
      def total; end
      end
      end`,
    'lib/parts/macros.rb': `
      module Macros
      # @!macro plain
      ${body(texts[10], 'named macro')}

      # @!macro filled
      #   ${typed('$2', named.url, markup)}

      # @!macro [attach] field
      #   @!method $1
      ${body(texts[11], 'attached macro').replace(/^#/gm, '#  ')}
      def field(name); end

      # @!macro [attach] slot
      #   @!method $1_slot
      #     ${typed('$2', attached.url, markup)}
      def slot(name, id); end
      end`,
    'app/models/deep/basket.rb': `
      class Basket < Shop::Base
      include Parts::Priced
      def save; end
      # (see Shop::Cart#add)
      def put; end
      # (see Shop::Cart#secret)
      def peek; end
      ${macroUses(1)}
      end`,
  }
  for (const [path, content] of Object.entries(files))
    if (path.endsWith('.rb')) files[path] = `${content.replace(/^ +/gm, '').trim()}\n`
  const others = `data/a.json data/a.php .github/a.md tmp/a.txt test/a.md lib/near.txt lib/parts/near.txt
    app/models/deep/near.txt app/models/deep/only-basket.txt`
  for (const path of others.split(/\s+/)) files[path] = 'a'
  return { files, links }
}

/** For each id, the places that show its label: the page, where the link leads, and whether that exists. */
function linksOn({ files, read, valuesOf }) {
  const places = new Map()
  for (const page of files.filter((path) => path.endsWith('.html'))) {
    const main = /<main.*<\/main>/s.exec(read(page))[0].replace(/<dl class="listing">.*?<\/dl>/gs, '')
    for (const [, href, id] of main.matchAll(/(?:<a href="([^"]*)">)?link-(n\d+)/g)) {
      const [path, anchor] = (href ?? '').split('#').map(decodeURIComponent)
      const file = path ? posix.join(posix.dirname(page), path) : page
      const hasId = () =>
        !anchor || anchor === 'top' || !file.endsWith('.html') || valuesOf(file, 'id').includes(anchor)
      const isAlive = href !== undefined && files.includes(file) && hasId()
      places.set(id, [
        ...(places.get(id) ?? []),
        { page, href, leadsTo: isAlive && `${file}#${anchor ?? ''}`, isAlive },
      ])
    }
  }
  return places
}

/** The ids of the links that get a warning. The arguments of a named macro stand in the line below it. */
async function reportedIn(root) {
  return checkProject(await readProject(['.'], { root })).map(({ file, position }) => {
    const [line, next] = readFileSync(join(root, file), 'utf8')
      .split('\n')
      .slice(position.start.line - 1)
    return /\bn\d+\b/.exec(line.includes('@!macro filled') ? next : line)?.[0]
  })
}

const formOf = (url) => (url.startsWith('#') ? 'anchor' : url.startsWith('rdoc-ref:') ? 'name' : 'file')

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
  const moved = new Set()
  await checkAsync([project], async (generated) => {
    const { files, links } = layoutOf(generated)
    lay(root, files)
    const reported = await reportedIn(root)
    for (const [id, places] of linksOn(await siteOf(root, { out, highlight: false }))) {
      const { url, way } = links.get(id)
      // An anchor that is dead where it was written may by chance be the id of something else on the new page.
      const strays = ({ page, href }) => way in HOMES && page !== HOMES[way] && href === url && /^#(?!top$)/.test(url)
      const isAlive = places.every((place) => place.isAlive && !strays(place))
      const about = `${id}, ${url} (${way ?? 'not moved'}), in ${JSON.stringify(places)}`
      seen[isAlive]++
      if (places.some(({ page }) => page !== HOMES[way]))
        moved.add(`${way}, ${formOf(url)}, ${isAlive ? 'alive' : 'dead'}`)
      if (!isAlive) expect(reported, `dead: ${about}`).toContain(id)
      // A reference to a missing heading still leads to its page, and is reported all the same.
      else if (!/^rdoc-ref:.*@/.test(url)) expect(reported, `alive: ${about}`).not.toContain(id)
      // A macro's text belongs to the class that uses it, and any text takes its own headings along.
      if (isAlive && !way?.includes('macro') && !/^#|@/.test(url))
        expect(new Set(places.map(({ leadsTo }) => leadsTo)).size, `has one target: ${about}`).toBe(1)
    }
  })
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(200)
  const wanted = WAYS.flatMap((way) =>
    ['file', 'anchor', 'name'].flatMap((form) => [`${way}, ${form}, alive`, `${way}, ${form}, dead`]),
  )
  expect(wanted.filter((kind) => !moved.has(kind))).toEqual([])
})

test('a link that passes the check still passes after a migration to Markdown', async () => {
  const root = folderWith()
  const passed = new Set()
  const migrates = async (generated) => {
    const { files, links } = layoutOf({ ...generated, markup: 'rdoc' })
    lay(root, files)
    const before = await reportedIn(root)
    const { stderr } = await start([...MIGRATE, '.'], { cwd: root })
    const after = await reportedIn(root)
    const { 'doc/guide.md': guide, ...texts } = textsIn(root)
    expect(guide === undefined, stderr).toBe(
      /This page stays RDoc, because \S+ has a macro/.test(stderr) && 'doc/guide.rdoc' in texts,
    )
    for (const [id, { url, way }] of links) {
      if (before.includes(id)) continue
      expect(after, `${id}, ${url} (${way ?? 'not moved'})\n${stderr}`).not.toContain(id)
      if (Object.values(texts).some((text) => text.includes(`[link-${id}](`))) passed.add(way)
    }
  }
  // Each run starts the command, so shrinking would take minutes.
  await checkAsync([fc.noShrink(project)], migrates, 1 / 5)
  expect([...passed]).toEqual(expect.arrayContaining(Object.keys(HOMES)))
})

test('a file gets the same warnings alone as with its project', async () => {
  const root = folderWith()
  await checkAsync([project], async (generated) => {
    lay(root, layoutOf(generated).files)
    const all = checkProject(await readProject(['.'], { root }))
    for (const path of ['README.md', 'doc/guide.rdoc', 'lib/base.rb', 'lib/cart.rb', 'lib/parts/macros.rb'])
      expect(checkProject(await readProject([path], { root }))).toEqual(all.filter(({ file }) => file === path))
  })
})
