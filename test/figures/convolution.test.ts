import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { filtered } from '../../src/figures/imaging/convolution/convolve'
import { filterOf, separated } from '../../src/figures/imaging/convolution/kernels'
import { spectrumOf } from '../../src/figures/imaging/convolution/spectrum'
import { expectClose } from '../support/close.ts'

const at = (params) => compute('convolution', params)
const STEP = [
  [0, 0, 1],
  [0, 0, 1],
  [0, 0, 1],
]
const IMAGE = { width: 12, height: 9, values: Float32Array.from({ length: 108 }, (_, at) => (at * at * 37) % 101) }

describe('convolution', () => {
  test('Sobel across a unit step has magnitude 4, and the flip decides the sign', async () => {
    expect((await at({ patch: STEP, kernel: 'sobel' })).result).toBe(4)
    expect((await at({ patch: STEP, kernel: 'sobel-x' })).result).toBe(-4)
    expect((await at({ patch: STEP, kernel: 'sobel-x', flipped: false })).result).toBe(4)
  })

  test('convolving one bright pixel prints the kernel', async () => {
    expect((await at({ preset: 'flip', probe: [0.7, 0.3] })).result).toBe(3)
    expect((await at({ preset: 'flip', probe: [0.3, 0.5] })).result).toBe(4)
  })

  test('typed rows, the Gaussian and the median give what is worked by hand', async () => {
    const patch = '1 9 2; 4 200 3; 8 5 7'
    expect((await at({ patch, kernel: 'median' })).result).toBe(5)
    expect((await at({ patch, kernel: 'gaussian' })).result).toBe((18 + 2 * 21 + 800) / 16)
    expect((await at({ patch, kernel: '1/4 1/2 1/4' })).result).toBe(101.75)
  })

  test.each([
    ['clamp', [1, 1, 1, 2, 3]],
    ['zero', [0, 0, 1, 2, 3]],
    ['wrap', [3, 4, 1, 2, 3]],
    ['mirror', [2, 1, 1, 2, 3]],
  ])('the border %s reads %j', async (border, row) =>
    expect(
      (await at({ patch: [[1, 2, 3, 4]], kernel: [[1, 1, 1, 1, 1]], probe: [0, 0], border })).neighborhood,
    ).toEqual([row]),
  )

  test.each(['box', 'gaussian', 'sobel-y'])('two 1D passes of %s equal the 2D one', (kernel) => {
    const filter = filterOf({ kernel, kernelSize: 5, flipped: true })
    const twice = separated(filter).reduce(
      (image, one) => filtered(image, { kind: 'sum', kernels: [one] }, 'mirror'),
      IMAGE,
    )
    expectClose(twice.values, filtered(IMAGE, filter, 'mirror').values, 1e-4)
  })

  test('a kernel of rank two is not separable', async () =>
    expect((await at({ kernel: 'sharpen' })).separable).toBe(false))

  test('a Gaussian multiplies each wave by cos²(πf) along each axis', () => {
    const before = spectrumOf(IMAGE).values
    const after = spectrumOf(filtered(IMAGE, filterOf({ kernel: 'gaussian', kernelSize: 3 }), 'wrap')).values
    const gain = (at) =>
      (Math.cos((Math.PI * ((at % 12) - 6)) / 12) * Math.cos((Math.PI * (Math.floor(at / 12) - 4)) / 9)) ** 2
    expectClose(before[4 * 12 + 6], IMAGE.values.reduce((sum, one) => sum + one) / 108, 1e-4)
    expectClose(
      after,
      before.map((one, at) => one * gain(at)),
      1e-4,
    )
  })

  test.each(
    [
      [[1, 1]],
      [
        [1, 2, 3],
        [4, 5],
      ],
      'blur',
      Array(11).fill([1]),
    ].map((kernel) => [kernel]),
  )('the kernel %j is refused with the cause', (kernel) =>
    expect(at({ kernel })).rejects.toThrow('an odd count of at most 9'),
  )
})
