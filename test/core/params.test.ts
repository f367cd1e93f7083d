import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { setupFromProps } from '../../src/core/state/setup'
import { definitions } from '../../src/figures/list'

const setUp = (id, props) =>
  setupFromProps(
    definitions.find((one) => one.id === id),
    props,
  )

describe('values as people type them', () => {
  test.each([
    ['shadow-map-demo', 'bias', ['0,002', ' 2e-3 ', '.002', '1/500', '+0.002f'], 0.002],
    [
      'shadow-map-demo',
      'lightPosition',
      ['1 2.5 -3', '1, 2.5, −3', '[1,2.5,-3]', '(1; 2,5; -3)', '1 2,5 -3', 'vec3(1, 2.5, -3)'],
      [1, 2.5, -3],
    ],
    ['shadow-map-demo', 'floor', ['false', ' FALSE', 'no', '0', 'GL_FALSE'], false],
    ['shadow-map-demo', 'showTexels', ['', 'true'], true],
    [
      'mipmap-lambda',
      'minFilter',
      ['gl_linear_mipmap_nearest', 'Linear Mipmap Nearest', 'linear-mipmap-nearest'],
      'LINEAR_MIPMAP_NEAREST',
    ],
    [
      'frustum-clip',
      'triangle',
      ['0 0 -2, 1 0 -2, 0 1 -3', '[[0,0,-2],[1,0,-2],[0,1,-3]]'],
      [
        [0, 0, -2],
        [1, 0, -2],
        [0, 1, -3],
      ],
    ],
  ])('%s %s', (id, name, spellings, value) => {
    for (const typed of spellings) {
      const { params, problems } = setUp(id, { [name]: typed })
      expect([params[name], problems], typed).toEqual([value, []])
    }
  })
})

describe('a bad value is named with what is allowed, and gives way to the default', () => {
  test.each([
    ['shadow-map-demo', { bias: NaN }, 'bias is NaN, but must be a number from −1 to 1.'],
    ['shadow-map-demo', { mapSize: [256] }, 'mapSize is [256], but must be a whole number from 8 to 4096.'],
    ['shadow-map-demo', { mapSize: '1,024' }, 'write 1.024 or 1024'],
    ['shadow-map-demo', { lightType: 'spott' }, 'must be one of spot, directional. Did you mean “spot”?'],
    ['shadow-map-demo', { preset: 'acme' }, 'Did you mean “acne”?'],
    ['shadow-map-demo', { 'map-sise': '64' }, 'Did you mean “map-size”?'],
    ['shadow-map-demo', { probe: [1, 2] }, 'probe is [1,2], but must be 3 numbers'],
    ['shadow-map-demo', { step: 3 }, 'step is 3, but must be a whole number from 1 to 2.'],
    ['frustum-clip', { near: 50, far: 2 }, /near is 50 and far is 2, but /],
    ['stencil-mirror', { plane: [0, 0, 0, 1] }, 'plane is [0,0,0,1], but its normal (a, b, c) must not be zero.'],
  ])('%s %j', async (id, props, complaint) => {
    const { params, problems } = setUp(id, props)
    expect(problems).toHaveLength(1)
    expect(problems[0].english).toMatch(complaint)
    const [name] = Object.keys(props)
    expect(params[name]).toEqual(setUp(id, {}).params[name])
    await expect(compute(id, props)).rejects.toThrow(problems[0].english)
  })
})

test('no value of any prop throws', () => {
  const names = definitions.flatMap(({ id, params }) =>
    [...Object.keys(params), 'preset', 'state', 'ask', 'seed'].map((name) => [id, name]),
  )
  fc.assert(
    fc.property(fc.constantFrom(...names), fc.anything(), ([id, name], value) => {
      expect(Object.values(setUp(id, { [name]: value }).params)).not.toContain(undefined)
    }),
    { numRuns: 3000 },
  )
  // Such an object cannot be turned into text.
  for (const [id, name] of names)
    expect(() => setUp(id, { [name]: Object.create(null) }), `${id} ${name}`).not.toThrow()
})
