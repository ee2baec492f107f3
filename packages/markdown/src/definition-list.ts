import { defList } from 'micromark-extension-definition-list'
import type { Construct, Extension } from 'micromark-util-types'

const COLON = ':'.charCodeAt(0)
/** A space, and micromark's code for a tab. */
const SPACES: (number | null)[] = [32, -2]

const description = defList.document?.[COLON] as Construct

const colonAndSpace: Construct = {
  partial: true,
  tokenize: (effects, ok, nok) => (colon) => {
    effects.enter('data')
    effects.consume(colon)
    effects.exit('data')
    return (code) => (SPACES.includes(code) ? ok(code) : nok(code))
  },
}

/** Definition lists. The extension would also start one at a colon that is alone on its line, and so drop that text. */
export const definitionListSyntax: Extension = {
  document: {
    ...defList.document,
    [COLON]: {
      ...description,
      tokenize(effects, ok, nok) {
        return effects.check(colonAndSpace, (code) => description.tokenize.call(this, effects, ok, nok)(code), nok)
      },
    },
  },
}
