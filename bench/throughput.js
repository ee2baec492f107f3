import * as commonmark from 'commonmark'
import MarkdownIt from 'markdown-it'
import { fromMarkdown } from 'mdast-util-from-markdown'
import { gfmFromMarkdown } from 'mdast-util-gfm'
import { gfm } from 'micromark-extension-gfm'
import { convert, ToAnsi, ToHtml, ToMarkdown } from 'rdoc-markup'
import { createHighlighter } from 'rdoc-markup/highlight'
import { sizeOf } from './corpus.js'

const ROUNDS = 5
const ROUND_MILLISECONDS = 400

function timeOnce(texts, render) {
  const started = performance.now()
  // Reading a character makes V8 join the pieces of the string, which is part of the work.
  for (const text of texts) render(text).charCodeAt?.(0)
  return performance.now() - started
}

/** The best pass in one round. Noise from the machine only ever adds time. */
const best = (texts, render) => () => {
  const times = []
  for (const end = performance.now() + ROUND_MILLISECONDS; performance.now() < end; )
    times.push(timeOnce(texts, render))
  return Math.min(...times)
}

function works({ pages, comments, markdown, markdownSample }) {
  const markdownIt = new MarkdownIt()
  const html = (text) => convert(text, new ToHtml())
  const fromMarkdownToHtml = (text) => convert(text, new ToHtml(), { format: 'markdown' })
  const markdownComments = comments.filter((_, index) => index % 4 === 0).map((text) => convert(text, new ToMarkdown()))
  const highlighted = async () => {
    const highlighter = await createHighlighter({ langs: ['ruby'] })
    return timeOnce(pages, (text) => convert(text, new ToHtml({ highlighter })))
  }
  return [
    {
      name: 'RDoc to HTML, long pages',
      texts: pages,
      task: 'pages',
      ours: best(pages, html),
      peers: {
        'markdown-it': best(markdown, (text) => markdownIt.render(text)),
        'commonmark.js': best(markdown, (text) =>
          new commonmark.HtmlRenderer().render(new commonmark.Parser().parse(text)),
        ),
      },
    },
    { name: 'RDoc to HTML, short comments', texts: comments, task: 'comments', ours: best(comments, html) },
    { name: 'RDoc to ANSI', texts: pages, task: 'ansi', ours: best(pages, (text) => convert(text, new ToAnsi())) },
    {
      name: 'RDoc to Markdown',
      texts: pages,
      task: 'toMarkdown',
      ours: best(pages, (text) => convert(text, new ToMarkdown())),
    },
    {
      name: 'Markdown to HTML',
      texts: markdownSample,
      task: 'fromMarkdown',
      ours: best(markdownSample, fromMarkdownToHtml),
      peers: {
        'bare fromMarkdown': best(markdownSample, (text) =>
          fromMarkdown(text, { extensions: [gfm()], mdastExtensions: [gfmFromMarkdown()] }),
        ),
      },
    },
    {
      name: 'Markdown to HTML, short comments',
      texts: markdownComments,
      ours: best(markdownComments, fromMarkdownToHtml),
      peers: { 'markdown-it': best(markdownComments, (text) => markdownIt.render(text)) },
    },
    { name: 'RDoc to highlighted HTML, cold cache', texts: pages, task: 'highlighted', ours: highlighted },
  ]
}

function comparison(ours, theirs, peer) {
  return ours <= theirs
    ? `${(theirs / ours).toFixed(1)} × ${peer}`
    : `${(ours / theirs).toFixed(1)} × the time of ${peer}`
}

export async function throughput(corpus, ruby) {
  for (const { name, texts, task, ours, peers } of works(corpus)) {
    const runners = Object.entries({ ours, ...(ruby && task && { RDoc: () => ruby.time(task) }), ...peers })
    const times = runners.map(() => Number.POSITIVE_INFINITY)
    // The runners take turns, so that a slow spell of the machine falls on all alike.
    for (let round = 0; round < ROUNDS; round++) {
      for (const [index, [, run]] of runners.entries()) times[index] = Math.min(times[index], await run())
    }
    const ratios = runners.slice(1).map(([peer], index) => comparison(times[0], times[index + 1], peer))
    console.log(
      `${name.padEnd(38)}${(sizeOf(texts) / times[0] / 1000).toFixed(1).padStart(6)} MB/s   ${ratios.join(', ')}`,
    )
  }
}
