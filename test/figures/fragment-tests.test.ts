import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { posedCases } from '../support/posed.ts'
import { expectClose } from '../support/close.ts'

const run = (params) => compute('fragment-tests', params)
const OPEN = { stencilTest: false, depthTest: false }

describe('fragment-tests', () => {
  test('LESS is (ref & mask) < (stencil & mask)', async () => {
    const passes = async (stencilRef, storedStencil, stencilValueMask) =>
      (await run({ stencilFunc: 'LESS', stencilRef, storedStencil, stencilValueMask })).written
    expect([await passes(1, 2, 255), await passes(2, 1, 255), await passes(5, 2, 3), await passes(1, 4, 3)]).toEqual([
      true,
      false,
      true,
      false,
    ])
  })

  test('a fragment that fails the alpha test leaves the stencil alone', async () => {
    expect(await run({ alphaFunc: 'GREATER', alphaRef: 0.6, stencilFail: 'ZERO' })).toMatchObject({
      stoppedBy: 'alpha',
      finalStencil: 1,
    })
    expect(await run({ alphaFunc: 'GEQUAL', alphaRef: 0.6 })).toMatchObject({ stoppedBy: null, finalStencil: 2 })
  })

  test('each logic operation is as the specification has it, and overrides blending', async () => {
    const s = 0b1100
    const d = 0b1010
    // prettier-ignore
    const expected = {
      CLEAR: 0, AND: s & d, AND_REVERSE: s & ~d, COPY: s, AND_INVERTED: ~s & d, NOOP: d, XOR: s ^ d, OR: s | d, NOR: ~(s | d),
      EQUIV: ~(s ^ d), INVERT: ~d, OR_REVERSE: s | ~d, COPY_INVERTED: ~s, OR_INVERTED: ~s | d, NAND: ~(s & d), SET: 15,
    }
    for (const [logicOp, bits] of Object.entries(expected)) {
      const { finalColor } = await run({
        ...OPEN,
        logicOp,
        blend: true,
        colorBits: 4,
        color: [s / 15, 0, 0, 0.5],
        storedColor: [d / 15, 0, 0, 1],
      })
      expectClose(finalColor[0] * 15, bits & 15, 1e-9, logicOp)
    }
  })

  test('dithering keeps the mean of a 4 × 4 block, which rounding loses', async () => {
    const lit = async (dither) => {
      const block = Array.from({ length: 16 }, (_, at) =>
        run({ ...OPEN, dither, colorBits: 1, color: [5 / 16, 0, 0, 1], pixel: [2 + (at % 4), 3 + (at >> 2)] }),
      )
      return (await Promise.all(block)).filter(({ finalColor }) => finalColor[0] === 1).length
    }
    expect([await lit(true), await lit(false)]).toEqual([5, 0])
  })

  test('the exercise works out by hand', async () => {
    for (const { params: p, values } of await posedCases('fragment-tests', 30)) {
      const ref = p.stencilRef & p.stencilValueMask
      const stored = p.storedStencil & p.stencilValueMask
      const stencilPasses = { LESS: ref < stored, GEQUAL: ref >= stored, NOTEQUAL: ref !== stored }[p.stencilFunc]
      const written = stencilPasses && p.depth < p.storedDepth === (p.depthFunc === 'LESS')
      const results = {
        KEEP: p.storedStencil,
        ZERO: 0,
        DECR: p.storedStencil - 1,
        INVERT: 255 - p.storedStencil,
        INCR: p.storedStencil + 1,
        REPLACE: p.stencilRef,
      }
      expect(values).toMatchObject({
        written,
        finalDepth: written ? p.depth : p.storedDepth,
        finalStencil: results[written ? p.depthPass : stencilPasses ? p.depthFail : p.stencilFail],
      })
    }
  })
})
