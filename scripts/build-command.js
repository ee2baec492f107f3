// The command is bundled with its dependencies, because finding and loading micromark's hundred files would take longer
// than most runs do. Whatever it loads with `import()` goes into a chunk of its own. Node starts CommonJS far sooner than
// ES modules, and esbuild cannot split that into chunks, so Rolldown does this job.
import { chmodSync, readFileSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { build } from 'rolldown'
import { licensesOf } from './licenses.js'

const LATE_MARKDOWN = fileURLToPath(new URL('../apps/cli/src/late-markdown.ts', import.meta.url))

export async function buildCommand() {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'))
  const { output } = await build({
    input: {
      main: 'apps/cli/src/launch.ts',
      markdown: 'packages/markdown/src/read-markdown.ts',
      thread: 'apps/node/src/threads/thread.ts',
      'gem-worker': 'apps/lsp/src/gem-worker.ts',
    },
    platform: 'node',
    tsconfig: 'tsconfig.json',
    plugins: [{ name: 'late-markdown', resolveId: (id) => (id === '@rdoc-markup/markdown' ? LATE_MARKDOWN : null) }],
    // Large and seldom needed, so they are loaded from where they are installed.
    external: ['shiki/langs', 'shiki/themes'],
    transform: { define: { VERSION: JSON.stringify(version) } },
    output: {
      dir: 'dist/cli',
      format: 'cjs',
      entryFileNames: '[name].cjs',
      chunkFileNames: '[name]-[hash].cjs',
      // The other entries share its modules, and would split what every run loads into many files.
      codeSplitting: { groups: [{ name: 'start', test: /apps[\\/]cli[\\/]src[\\/]main\.ts$/ }] },
      minify: true,
    },
  })
  chmodSync('dist/cli/main.cjs', 0o755)
  writeFileSync('dist/cli/LICENSES.txt', licensesOf(output.flatMap(({ moduleIds }) => moduleIds)))
}
