import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { parseLooseJson } from '../../src/core/params/looseJson'
import { readColor, readNumber, readNumbers } from '../../src/core/params/typedValues'
import { Problem } from '../../src/i18n/phrases'
import { expectClose } from '../support/close.ts'

const { PI, SQRT2, SQRT1_2 } = Math

test.each([
  ['6π', 6 * PI],
  ['2*sqrt(2)', 2 * SQRT2],
  ['2√2', 2 * SQRT2],
  ['−√2/2', -SQRT1_2],
  ['3 PI / 4', 0.75 * PI],
  ['1/(2π)', 0.5 / PI],
  ['(1 + √5)/2', (1 + Math.sqrt(5)) / 2],
  ['-2^2', -4],
  ['2^-3', 0.125],
  ['10²', 100],
  ['1 - 2 - 3', -4],
  ['cos(60°)', 0.5],
  ['sin 30°', 0.5],
  ['60°', 60],
  ['0,5π', PI / 2],
  ['0xff', 255],
  ['1.5f', 1.5],
  ['log2(8)', 3],
])('%s is %s', (typed, value) => expect(readNumber(typed)).toBeCloseTo(value, 12))

test.each(['1/2π', '1/2√2', '1,024π'])('%s is ambiguous', (typed) => expect(() => readNumber(typed)).toThrow(/./))

test.each(['', '1 2', '1 1/2', 'sqrt(-1)', '1/0', '2*', '(1', 'alert(1)', 'π2', 'constructor'])(
  '“%s” is no number',
  (typed) => expect(() => readNumber(typed)).toThrow(Problem),
)

test.each([
  ['(sqrt(2), -sqrt(2), 0)', [SQRT2, -SQRT2, 0]],
  ['√2/2 0 2 * π', [SQRT1_2, 0, 2 * PI]],
  ['(1 + 2, 3, -(1 + 3))', [3, 3, -4]],
  ['sqrt(0,25); 1; 2', [0.5, 1, 2]],
  ['((1+3)/2, 1, 1)', [2, 1, 1]],
  ['(1, 1, 0)/√2', [SQRT1_2, SQRT1_2, 0]],
  ['1/3 (2, 1, 2)', [2 / 3, 1 / 3, 2 / 3]],
  ['-(1 2 3)', [-1, -2, -3]],
  ['glm::vec3(1.0f, 2, 3)', [1, 2, 3]],
  ['1 -2 3', [1, -2, 3]],
  ['(1 2)(3 4)', [1, 2, 3, 4]],
  ['(1, 2), (3, 4)', [1, 2, 3, 4]],
])('%s is the vector %j', (typed, vector) => expectClose(readNumbers(typed, vector.length), vector, 1e-12))

test('one number is a grey', () => {
  expect([readColor('0,5', 3), readColor(0.2, 4), readColor('1 0 0', 3)]).toEqual([
    [0.5, 0.5, 0.5],
    [0.2, 0.2, 0.2, 1],
    [1, 0, 0],
  ])
  expect(() => readColor('1 0', 3)).toThrow(Problem)
})

test('a scene may be typed as JavaScript prints it, and is never run', async () => {
  const typed = `// A ball
    { objects: [
      { type: 'sphere', center: [0, 1/2, -.5], radius: Math.sqrt(4) / 2, color: 0.5, /* grey */ },
    ], lights: [{ “position”: [0, 5, 5], }], };`
  const objects = [{ type: 'sphere', center: [0, 0.5, -0.5], radius: 1, color: [0.5, 0.5, 0.5] }]
  const scene = { objects, lights: [{ position: [0, 5, 5] }] }
  expect(await compute('ray-tree', { scene: typed })).toEqual(await compute('ray-tree', { scene }))
  await expect(compute('ray-tree', { scene: '{ objects: [globalThis.ran = 1] }' })).rejects.toThrow(
    '“globalThis.ran = 1” is not a number',
  )
  expect(globalThis.ran).toBeUndefined()
  expect(parseLooseJson(`{ text: "a, ] // b", it: 'it\\'s "so"', }`)).toEqual({ text: 'a, ] // b', it: `it's "so"` })
})

const pieces = (alphabet) => fc.array(fc.constantFrom(...alphabet), { maxLength: 40 }).map((all) => all.join(''))

test('any text is read as finite numbers, or refused with a message', () => {
  const typed = fc.oneof(fc.string(), pieces([...'0159.,;-+*/^()[] √π°e', 'sqrt', 'sin', 'vec3', '1e308', '0x']))
  fc.assert(
    fc.property(typed, fc.integer({ min: 1, max: 4 }), fc.constantFrom(1, 1, 3000), (text, count, repeats) => {
      let numbers
      try {
        numbers = readNumbers(text.repeat(repeats), count)
      } catch (error) {
        return error instanceof Problem
      }
      return numbers.length === count && numbers.every(Number.isFinite)
    }),
    { numRuns: 3000 },
  )
})

test('loose JSON agrees with JSON, and anything else gets a message', () => {
  fc.assert(
    fc.property(
      fc.json(),
      (json) => void expect(parseLooseJson(`[${json},]`)).toEqual(JSON.parse(`[${json}]`.replace(/-0(?![.\d])/g, '0'))),
    ),
  )
  fc.assert(
    fc.property(pieces([...`{}[]:,'"“” /*\\\n1a`]), (text) => {
      try {
        return parseLooseJson(text) !== undefined
      } catch (error) {
        return error instanceof Problem || error instanceof SyntaxError
      }
    }),
    { numRuns: 3000 },
  )
})
