// Apart from editor.js, which the benchmark loads without vitest.
import { onTestFinished } from 'vitest'
import { Editor } from './editor.js'

/** An editor whose server ends with the test. */
export function editorIn(root, env, flags) {
  const editor = new Editor(root, { env, flags })
  onTestFinished(() => editor.process.kill())
  return editor
}
