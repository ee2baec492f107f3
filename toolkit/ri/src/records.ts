// The layouts of ri's records. They are the versions that RDoc 6 writes, which every later RDoc reads too.

import { RubyClass } from '@hyrious/marshal'
import { showTags } from '@rdoc-markup/formatter'
import { REFERENCE_SCHEME } from '@rdoc-markup/formatter/crossref'
import { type Block, type Content, mapNodes } from '@rdoc-markup/markup'
import type { Entry, Model, ModuleEntry } from '@rdoc-markup/project'
import { MEMBER_VISIBILITIES } from '@rdoc-markup/source'
import { callsOf, definedCallOf, notesOn, outerName, shownBlocks } from '@rdoc-markup/store'
import { record, withSymbolKeys } from './ruby-objects.js'
import { documentOfParts, storedDocument } from './stored-tree.js'

const ACCESS = { read: ['R', 'attr_reader'], write: ['W', 'attr_writer'], 'read-write': ['RW', 'attr_accessor'] }

const classNameOf = ({ kind }: Entry): string => (kind === 'class' ? 'NormalClass' : 'NormalModule')
const visibilityOf = ({ visibility = 'public' }: Entry): symbol => Symbol.for(visibility)
const ofKind = ({ members }: ModuleEntry, wanted: Entry['kind']): Entry[] =>
  members.filter(({ kind }) => kind === wanted)
const asParent = (module: Entry): unknown[] => [module.name, new RubyClass(`RDoc::${classNameOf(module)}`)]

/** Without one, ri makes the call from the parameters. */
function callSeqOf(method: Entry): string | null {
  const calls = callsOf(method).join('\n')
  return calls === definedCallOf(method) ? null : `${calls}\n`
}

/** Makes the records of one project. */
export class Records {
  readonly #model: Model

  constructor(model: Model) {
    this.#model = model
  }

  page(page: Entry): unknown {
    return record('TopLevel', [0, page.name, new RubyClass('RDoc::Parser::Simple'), this.#textOf(page)])
  }

  module(module: ModuleEntry): unknown {
    const { name, shortName, sections } = module
    const file = this.#fileOf(module)
    const comments = new Map(module.mixins.map(({ name, document }) => [name, showTags(document.children)]))
    const mixins = (names: readonly string[]): unknown[] =>
      names.map((mixin) => [mixin, storedDocument(comments.get(mixin) ?? [], file), file])
    const methods = (singleton: boolean): unknown[] =>
      MEMBER_VISIBILITIES.map((visibility) => [
        Symbol.for(visibility),
        ofKind(module, 'method')
          .filter(
            (method) => Boolean(method.singleton) === singleton && visibilityOf(method) === Symbol.for(visibility),
          )
          .map((method) => [method.shortName, this.#fileOf(method)]),
      ])
    const section = (title: string | null, blocks: Block[]): unknown =>
      record('Context::Section', [
        0,
        title,
        documentOfParts(blocks.length > 0 ? [storedDocument(showTags(blocks), file)] : []),
      ])
    const outer = this.#model.project.lookup(`::${outerName(name)}`)
    return record(classNameOf(module), [
      3,
      shortName,
      name,
      module.superclass ?? null,
      documentOfParts([this.#textOf(module)]),
      ofKind(module, 'attribute').map((each) => [
        each.shortName,
        ACCESS[each.access ?? 'read'][0],
        visibilityOf(each),
        Boolean(each.singleton),
        this.#fileOf(each),
      ]),
      ofKind(module, 'constant').map((constant) => this.#constant(constant, module)),
      // These layouts have no place for `prepend`, and its methods are found as those of an `include` are.
      mixins([...module.includes, ...module.prepends]),
      [
        ['class', methods(true)],
        ['instance', methods(false)],
      ],
      mixins(module.extends),
      [section(null, []), ...sections.map(({ title, document }) => section(title, document.children))],
      module.files.map((each) => this.#fileOf({ file: each })),
      ...(outer ? asParent(outer) : [file, new RubyClass('RDoc::TopLevel')]),
    ])
  }

  member(member: Entry, module: ModuleEntry): unknown {
    const { shortName, name, aliasOf, section = null } = member
    const [singleton, file, text] = [Boolean(member.singleton), this.#fileOf(member), this.#textOf(member)]
    const place = [...asParent(module), section]
    if (member.kind === 'attribute') {
      const access = ACCESS[member.access ?? 'read'][0]
      return record('Attr', [3, shortName, name, access, visibilityOf(member), text, singleton, file, ...place])
    }
    return record('AnyMethod', [
      ...[3, shortName, name, singleton, visibilityOf(member), text, callSeqOf(member), member.yields ?? null],
      (member.aliases ?? []).map((alias) => [alias, documentOfParts([])]),
      ...[member.parameters ?? '()', file, Boolean(member.callsSuper), ...place],
      aliasOf === undefined ? null : [module.name, singleton, aliasOf],
    ])
  }

  /** The index, of those entries that have a file. */
  cache(members: ReadonlyMap<ModuleEntry, Entry[]>, pages: readonly Entry[]): unknown {
    const byModule = (namesOf: (module: ModuleEntry, own: Entry[]) => string[]): Map<string, string[]> =>
      new Map(
        [...members]
          .map(([module, own]) => [module.name, namesOf(module, own)] as const)
          .filter(([, names]) => names.length > 0),
      )
    const namesOf = (own: Entry[], singleton: boolean): string[] =>
      own.flatMap((member) => (Boolean(member.singleton) === singleton ? member.shortName : [])).sort()
    const { mainPage, settings } = this.#model.project
    return withSymbolKeys({
      ancestors: byModule(({ aliasOf, superclass, includes, prepends }) =>
        aliasOf ? [aliasOf] : [superclass ?? [], includes, prepends].flat(),
      ),
      attributes: byModule((_, own) =>
        own.flatMap(({ access, shortName }) => (access ? `${ACCESS[access][1]} ${shortName}` : [])),
      ),
      class_methods: byModule((_, own) => namesOf(own, true)),
      c_class_variables: {},
      c_singleton_class_variables: {},
      encoding: null,
      instance_methods: byModule((_, own) => namesOf(own, false)),
      main: (settings.mainPage && mainPage?.name) ?? null,
      modules: [...members.keys()].map(({ name }) => name),
      pages: pages.map(({ name }) => name),
      title: settings.title ?? null,
    })
  }

  #constant(constant: Entry, module: ModuleEntry): unknown {
    const { shortName, name, aliasOf = null, section = null } = constant
    const about = [visibilityOf(constant), aliasOf, this.#textOf(constant), this.#fileOf(constant)]
    return record('Constant', [0, shortName, name, ...about, ...asParent(module), section])
  }

  #fileOf(entry: { file: string }): string {
    return this.#model.files.of(entry).path
  }

  /** RBS types stand above the text, since these layouts have no field for them. */
  #textOf(entry: Entry): unknown {
    // ri shows the original's text below an alias by itself.
    if (entry.kind === 'method' && entry.aliasOf !== undefined && entry.comments.length === 0)
      return documentOfParts([])
    const { document, name, kind, context, inheritedFrom } = entry
    const { signatures } = document
    const types: Block[] = signatures.length > 0 ? [{ type: 'verbatim', value: signatures.join('\n') }] : []
    const note = notesOn({ document, name, kind, context, inheritedFrom, url: '' })
    const blocks = mapNodes(shownBlocks(document, entry), (node, descend) => this.#spelledOut(descend(node)))
    return storedDocument([...types, ...blocks, ...note], this.#fileOf(entry))
  }

  /** ri data cannot say where a text was copied from, so a reference in it gets the full name. */
  #spelledOut(node: Content): Content {
    if (node.type !== 'link' || !node.origin?.context || !node.url.startsWith(REFERENCE_SCHEME)) return node
    const found = this.#model.project.resolve(node.url.slice(REFERENCE_SCHEME.length), node.origin.context)
    return found ? { ...node, url: REFERENCE_SCHEME + found.name, target: undefined } : node
  }
}
