import fc from 'fast-check'
import { convert, parse, ToHtml } from 'rdoc-markup'
import { rewrite } from 'rdoc-markup/rewrite'
import { expect, test } from 'vitest'
import { visibleText } from '../support/html.js'
import { anyText, checkAsync, rdocText, taggedText } from './arbitraries.js'

const withMarks = (text, mark) =>
  text
    .replace(/[\0\r\ud800]/g, '')
    .split('\n')
    .map((line) => `${mark} ${line}`)
const lineEndings = fc.constantFrom('\n', '\r\n')

const RUBY = ['  def a # +x+', '    <<~TEXT', '      # +text+', '    TEXT', '  end', 'end', '']
const rubyWith = (text, ending) => ['class A', ...withMarks(text, '  #'), ...RUBY].join(ending)

test('Ruby code never changes, and a second run changes nothing', () =>
  checkAsync([fc.oneof(rdocText, anyText), lineEndings], async (text, ending) => {
    const once = await rewrite(rubyWith(text, ending), { path: 'a.rb' })
    const [, comment] = once.match(/^(?:# :markup: markdown\s+)?class A\r?\n(.*?) {2}def a # \+x\+/s)
    expect(once.endsWith(comment + RUBY.join(ending))).toBe(true)
    expect(comment.split(ending).filter((line) => !/^ {2}#[^\r\n]*$/.test(line))).toEqual([''])
    expect(await rewrite(once, { path: 'a.rb' })).toBe(once)
  }))

test('C code never changes, and a second run changes nothing', () =>
  checkAsync([rdocText], async (text) => {
    const code = '\nvoid Init_a(void) { cA = rb_define_class("A", rb_cObject); }\n'
    const comment = ['/*', ...withMarks(text.replaceAll('*/', ''), ' *'), ' */'].join('\n')
    const once = await rewrite(`#include "a.h"\n\n${comment}${code}`, { path: 'a.c' })
    expect(once.replace(/\/\*.*?\*\//s, '')).toBe(`#include "a.h"\n\n${code}`)
    expect(await rewrite(once, { path: 'a.c' })).toBe(once)
  }))

test('a migrated comment shows the same letters', () =>
  checkAsync([rdocText], async (soup) => {
    // Markdown shows a bare URL with its scheme, an image by its label, and a number for an item's letter.
    const text = soup.replace(/http:|www\.|link:|rdoc-\w+:|b\. /g, '')
    const before = withMarks(text, '#').join('\n')
    const after = (await rewrite(`class A\n${before}\ndef a; end\nend\n`, { path: 'a.rb' })).match(
      /class A\n(.*)\ndef a;/s,
    )[1]
    const lettersOf = (comment, format) =>
      visibleText(convert(comment, new ToHtml(), { comment: 'ruby', format })).replace(/\P{L}/gu, '')
    expect(lettersOf(after, 'markdown')).toBe(lettersOf(before, 'rdoc'))
  }))

test('a migrated comment has the same tags and examples', () =>
  checkAsync([taggedText, lineEndings], async (text, ending) => {
    const tagsIn = (nodes) =>
      nodes
        .filter(({ type }) => type === 'tag')
        .map(({ tag, name, key, types, children }) => [
          tag,
          name,
          key,
          types,
          tag === 'example' ? children[0]?.value : tagsIn(children),
        ])
    const tagsOf = (ruby) => {
      const [, comment] = ruby.match(/class A\r?\n(.*?) {2}def a # \+x\+/s)
      const format = ruby.startsWith('# :markup: markdown') ? 'markdown' : 'rdoc'
      return tagsIn(parse(comment, { comment: 'ruby', format, tags: true }).children)
    }
    const before = rubyWith(text, ending)
    expect(tagsOf(await rewrite(before, { path: 'a.rb' }))).toEqual(tagsOf(before))
  }))
