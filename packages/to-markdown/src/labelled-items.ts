// GitHub shows no definition lists, so a labelled item becomes a bullet that starts with its labels in bold.
import {
  type Block,
  blocksOf,
  hasLabels,
  type Inline,
  type ListItem,
  labelsOf,
  textOf,
  withCommas,
  withLead,
} from '@rdoc-markup/markup'

/** The nodes without the spaces at their end, however deep in styles those stand. */
function trimEnd(nodes: Inline[]): Inline[] {
  const end = nodes.findLastIndex((node) => node.type !== 'text' || node.value.trim() !== '')
  const last = nodes[end]
  if (!last) return []
  if (last.type === 'text') return [...nodes.slice(0, end), { ...last, value: last.value.trimEnd() }]
  const trimmed = 'children' in last && last.children ? { ...last, children: trimEnd(last.children) } : last
  return [...nodes.slice(0, end), trimmed]
}

/** An item's blocks, with its labels before their text. */
export function blocksWithLabels(item: ListItem): Block[] {
  const blocks = blocksOf(item)
  const labels = labelsOf(item)
    .map(({ children }): Inline => ({ type: 'strong', children: trimEnd(children) }))
    .filter((label) => 'children' in label && label.children?.length)
  const last = labels.at(-1)
  if (!last) return blocks
  const lead = withCommas(labels)
  if (blocks.length > 0 && !textOf(last).endsWith(':')) lead.push({ type: 'text', value: ':' })
  return withLead(lead, blocks)
}

/** Ruby's docs write `- name:: text` for a bullet with a term. That is a list in a list, but needs only one bullet. */
export function withoutSecondBullet(item: ListItem): ListItem {
  const [only, ...others] = item.children
  const isOneTerm = only?.type === 'list' && hasLabels(only) && only.children.length === 1 && others.length === 0
  return isOneTerm ? (only.children[0] as ListItem) : item
}
