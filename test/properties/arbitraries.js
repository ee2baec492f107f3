import fc from 'fast-check'

const pieces = (list) => list.split('¦')

const WORDS = pieces("a¦word¦Foo¦to_s¦A::B¦#m¦it's¦café¦日本語¦😀¦e\u0301¦42¦x.y¦__proto__¦constructor¦ ¦ ¦ ¦ ¦  ")
const RDOC_INLINE = pieces(
  '*¦**¦_¦__¦+¦++¦`¦``¦\'¦"¦\\¦\\\\¦<b>¦</b>¦<em>¦</em>¦<s>¦</s>¦<tt>¦</tt>¦<code>¦</code>¦<br>¦{¦}¦[¦]¦}[¦}[u]¦[a.rb]¦--¦...¦(c)¦(¦)¦:¦&¦<¦>¦-¦.¦http://e.org/¦www.e.org¦link:a.png¦rdoc-ref:A¦rdoc-label:a:b¦rdoc-image:a.png:b',
)
const RDOC_BLOCK = pieces(
  '\n¦\n¦\n\n¦\n  ¦\n    ¦\n* ¦\n  - ¦\n1. ¦\nb. ¦\n[l] ¦:: ¦::\n¦\n= ¦\n=== ¦\n---\n¦\n>>>\n  ',
)
const OTHER_FORMATS = pieces(
  "\n# ¦\n> ¦\n```\n¦\n```ruby\n¦~~¦|¦\n|-|-|\n¦\na|b\n-|-\n¦](u)¦![¦[^1]¦\n[^1]: ¦^[¦\n: ¦\n- [x] ¦\n[a]: u\n¦[a]¦&amp;¦&#10;¦((*¦*))¦(({¦}))¦((<¦>))¦((-¦-))¦(('¦'))¦\n(1) ¦\n--- ¦\na - ¦\nReturns ¦\nExamples\n¦/*¦*/¦\n#: ¦\n#--\n¦\n#++\n¦\n:call-seq:\n¦\n:__proto__: ¦\n:markup: markdown\n¦\n\\:a: ¦\n=begin\n",
)
const ATTACKS = pieces(
  'javascript:¦JaVa\tScript:¦data:¦&#106;avascript:¦java&Tab;script&colon;¦](javascript:f)¦[javascript:f]¦<script>¦</script>¦<a href="¦<a href=¦<img src=x onerror=f>¦" onclick="¦<svg>¦<style>¦<!--¦-->¦<![CDATA[¦<details>¦</div>¦<p ¦<table>¦\x1b[2J¦\x1b]8;;¦\x07¦\x9b¦\x0e¦\x1f¦\b¦\0¦\t¦\r¦\r\n¦\ufeff¦\ud800¦\u2028¦\u00a0',
)
const TAGS = pieces(
  '\n@param ¦\n@return ¦\n@option a ¦\n@example ¦\n@see ¦\n@note ¦\n@overload a(b)\n  ¦\n  @raise ¦\n@!method a\n  ¦\n@!macro m\n  ¦\n@parm ¦[A<B>, #c] ¦[¦(1)¦(see #a)¦{A}¦{#m ¦{file:a.md}¦{http://e.org/ ¦}¦$1',
)

const textOf = (...lists) =>
  fc.array(fc.constantFrom(...lists.flat()), { maxLength: 40, size: 'max' }).map((parts) => parts.join(''))

/** Soups of the marks of every format, and of attacks, which find far more than random characters do. */
export const anyText = fc.oneof(
  { weight: 5, arbitrary: textOf(WORDS, RDOC_INLINE, RDOC_BLOCK, OTHER_FORMATS, ATTACKS) },
  { weight: 3, arbitrary: textOf(WORDS, OTHER_FORMATS, ATTACKS, RDOC_BLOCK) },
  { weight: 3, arbitrary: textOf(WORDS, TAGS, TAGS, RDOC_INLINE, RDOC_BLOCK, ATTACKS) },
  { weight: 1, arbitrary: fc.string({ unit: 'binary' }) },
)
export const rdocText = textOf(WORDS, WORDS, RDOC_INLINE, RDOC_BLOCK)
export const taggedText = textOf(WORDS, TAGS, TAGS, RDOC_INLINE, RDOC_BLOCK)
export const markdownText = textOf(
  WORDS,
  WORDS,
  OTHER_FORMATS,
  RDOC_BLOCK,
  pieces('*¦**¦_¦`¦\\¦[¦]¦<¦>¦#¦!¦:¦.¦-¦+¦=¦(¦)'),
)
export const proseText = textOf(
  WORDS,
  WORDS,
  pieces('*bold* ¦<em>two words</em>¦👩‍👩‍👧¦🇯🇵¦한국어¦、¦\n\n* ¦\n\n= ¦\n\nl:: ¦\n\n>>>\n  ¦<br>'),
)

/** Seeded, and a quick sample unless `CI` is set. `pnpm fuzz` gives each property some seconds and a new seed. */
function settings(share = 1) {
  const seconds = Number(process.env.FUZZ_SECONDS)
  return seconds
    ? { numRuns: 1e9, interruptAfterTimeLimit: seconds * 1000 }
    : { numRuns: (process.env.CI ? 500 : 40) * share, seed: 20261220 }
}

export const check = (arbitraries, predicate) => fc.assert(fc.property(...arbitraries, predicate), settings())
/** A slow property takes only a `share` of the runs. */
export const checkAsync = (arbitraries, predicate, share) =>
  fc.assert(fc.asyncProperty(...arbitraries, predicate), settings(share))
