import { expect, test } from 'vitest'
import { readAnswer } from '../../src/core/exercise/answers'
import { judge } from '../../src/core/exercise/judge'
import { ENGLISH } from '../../src/i18n/language'

function verdict(typed, expected, marking, name = 'value') {
  const answer = readAnswer(name, [typed].flat(), expected, ENGLISH)
  const { isRight, mistake } = judge(name, answer, { params: {}, values: { [name]: expected } }, 0.01, marking)
  return isRight ? 'right' : (mistake ?? 'wrong')
}

test.each([
  ['499.5', 500, undefined, 'right'],
  ['495', 500, undefined, 'right'],
  ['494', 500, undefined, 'wrong'],
  ['499', 500, 'count', 'wrong'],
  ['6π', 18.85, undefined, 'right'],
  ['(−2, 10, 1)', [-2, 10], 'point', 'right'],
  ['(-4,20,2)', [-2, 10], 'point', 'right'],
  ['(−2, 10, 0)', [-2, 10], 'point', 'wrong'],
  ['1 2 3', [1, 2, 3, 1], 'point', 'right'],
  ['0 1 0 0', [0, 1, 0], 'direction', 'right'],
  ['0 1 0 1', [0, 1, 0], 'direction', 'wrong'],
  ['0,4', [0.4, 0.4, 0.4], 'color', 'right'],
  ['0.4', [0.4, 0.4, 0.2], 'color', 'wrong'],
  ['330', -30, 'angle', 'right'],
  ['-2 0 -4 6', [1, 0, 2, -3], 'scalable', 'right'],
  ['0 0 0 0', [1, 0, 2, -3], 'scalable', 'wrong'],
  ['7 3 5', [3, 5, 7], 'set', 'right'],
  ['3 3 5', [3, 5, 7], 'set', 'wrong'],
  ['b, a', ['a', 'b'], 'set', 'right'],
  ['3 2 1 4', [1, 2, 3, 4], 'cycle', 'right'],
  ['1 3 2 4', [1, 2, 3, 4], 'cycle', 'wrong'],
  ['3 2', [2, 3], undefined, 'reversed'],
  ['3 0 4', [0.6, 0, 0.8], 'direction', 'notUnit'],
  ['-0.6 0 -0.8', [0.6, 0, 0.8], 'direction', 'opposite'],
  ['π/6', 30, 'angle', 'inRadians'],
  ['25', 0.25, undefined, 'inPercent'],
  ['255 51 0', [1, 0.2, 0], 'color', 'inBytes'],
  [
    ['1', '0', '5', '1'],
    [
      [1, 5],
      [0, 1],
    ],
    undefined,
    'transposed',
  ],
])('%j for %j (%s) is %s', (typed, expected, kind, result) => expect(verdict(typed, expected, { kind })).toBe(result))

test('a value named as a count is exact, a sampled key allows for its error, and a figure’s own mistake comes first', () => {
  expect(verdict('499', 500, undefined, 'rayCount')).toBe('wrong')
  expect(['0.23', '0.26'].map((typed) => verdict(typed, 0.2, { error: () => 0.03 }))).toEqual(['right', 'wrong'])
  expect(verdict('-2', 2, { mistakes: { otherWay: () => -2 } })).toBe('otherWay')
  expect(verdict('-2', 2, { equivalents: () => [-2] })).toBe('right')
})
