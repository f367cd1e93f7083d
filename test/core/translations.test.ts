import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { definitions } from '../../src/figures/list'
import { englishFrame } from '../../src/i18n/frameText'
import { englishMessages } from '../../src/i18n/messages'

const flatten = (words, path = '') =>
  Object.entries(words).flatMap(([key, value]) =>
    typeof value === 'string' ? [[path + key, value]] : flatten(value, `${path}${key}.`),
  )

/** What a translation must keep of a string: its fillers, and whether it has bold. */
const skeleton = ([key, text]) => `${key} ${[...new Set(text.match(/\{\w+\}|\*\*/g))].sort()} ${text.trim() === ''}`

function expectTranslated(translation, english) {
  const ours = flatten(translation)
  const theirs = flatten(english)
  expect(ours.map(skeleton).sort()).toEqual(theirs.map(skeleton).sort())
  const isSentence = (text) => /\b(the|and|with|is|of|from)\b/i.test(text)
  expect(ours.filter(([key, text]) => isSentence(text) && text === Object.fromEntries(theirs)[key])).toEqual([])
}

describe.each(['es', 'ca'])('%s', (lang) => {
  test('has every string of the frame', async () => {
    const { frame, messages } = await import(`../../src/i18n/common.${lang}.ts`)
    expectTranslated({ frame, messages }, { frame: englishFrame, messages: englishMessages })
  })

  test.each(definitions.map((definition) => [definition.id, definition]))(
    'has every string of %s',
    async (_, { text, translations }) => expectTranslated((await translations[lang]()).text, text),
  )
})

test('compute rejects in the language that it is given', () =>
  expect(compute('stencil-mirror', { lang: 'ca', plane: '0 0 0 1' })).rejects.toThrow('però la seva normal'))
