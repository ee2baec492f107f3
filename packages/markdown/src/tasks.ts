import type { CompileContext, Extension as MdastExtension, Token } from 'mdast-util-from-markdown'

/** Whether the open paragraph is the first block of a list item. */
function startsItem({ stack }: CompileContext): boolean {
  const item = stack.at(-2)
  return item?.type === 'listItem' && item.children.find(({ type }) => type !== 'definition') === stack.at(-1)
}

/** micromark also takes the `[x]` of a paragraph right below an empty item for a task's mark, and GFM's handlers drop it. */
export function withTasksInItemsOnly(gfm: MdastExtension): MdastExtension {
  function mark(this: CompileContext, token: Token): void {
    if (startsItem(this)) gfm.exit?.taskListCheckValueChecked?.call(this, token)
  }
  function keepAsText(this: CompileContext, token: Token): void {
    if (startsItem(this)) return
    this.enter({ type: 'text', value: this.sliceSerialize(token) }, token)
    this.exit(token)
  }
  return {
    exit: {
      ...gfm.exit,
      taskListCheckValueChecked: mark,
      taskListCheckValueUnchecked: mark,
      taskListCheck: keepAsText,
    },
  }
}
