import type * as Tree from '@rdoc-markup/markup'
import { Formatter } from './formatter.js'

/** A formatter that gathers values from the tree. Each kind of node gives what its children give, until overridden. */
// biome-ignore format: one line for each kind of node
export abstract class Collector<Item, Result = Item[]> extends Formatter<Item[], Result> {
  paragraph(node: Tree.Paragraph): Item[] { return this.renderAll(node.children) }
  heading(node: Tree.Heading): Item[] { return this.renderAll(node.children) }
  blockQuote(node: Tree.BlockQuote): Item[] { return this.renderAll(node.children) }
  list(node: Tree.List): Item[] { return this.renderAll(node.children) }
  listItem(node: Tree.ListItem): Item[] { return this.renderAll(node.children) }
  label(node: Tree.Label): Item[] { return this.renderAll(node.children) }
  table(node: Tree.Table): Item[] { return this.renderAll(node.children) }
  tableRow(node: Tree.TableRow): Item[] { return this.renderAll(node.children) }
  tableCell(node: Tree.TableCell): Item[] { return this.renderAll(node.children) }
  footnote(node: Tree.Footnote): Item[] { return this.renderAll(node.children) }
  strong(node: Tree.Strong): Item[] { return this.renderAll(node.children) }
  emphasis(node: Tree.Emphasis): Item[] { return this.renderAll(node.children) }
  strike(node: Tree.Strike): Item[] { return this.renderAll(node.children) }
  link(node: Tree.Link): Item[] { return this.renderAll(node.children) }
  image(node: Tree.Image): Item[] { return this.renderAll(node.children ?? []) }
  verbatim(_node: Tree.Verbatim): Item[] { return [] }
  rule(_node: Tree.Rule): Item[] { return [] }
  htmlBlock(_node: Tree.HtmlBlock): Item[] { return [] }
  text(_node: Tree.Text): Item[] { return [] }
  code(_node: Tree.Code): Item[] { return [] }
  lineBreak(_node: Tree.LineBreak): Item[] { return [] }
  htmlInline(_node: Tree.HtmlInline): Item[] { return [] }
  footnoteReference(_node: Tree.FootnoteReference): Item[] { return [] }
  protected override join(parts: Item[][]): Item[] { return parts.flat() }
  protected override raw(_output: string): Item[] { return [] }
}
