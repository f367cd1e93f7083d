import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { FragmentTests } from '../../src'
import { defaultParams } from '../../src/core/params/resolveParams'
import { colorIsComputed } from '../../src/figures/pipeline/fragment-tests/BufferPasses'
import { definition } from '../../src/figures/pipeline/fragment-tests/definition'
import { model } from '../../src/figures/pipeline/fragment-tests/model'
import { ViewportCanvas } from '../../src/stage/viewport/ViewportCanvas'
import { expectClose } from '../support/close.ts'
import { mount } from '../support/mount.tsx'

const { params } = definition
const choice = (name) => fc.constantFrom(...params[name].options)
const tenth = fc.nat(10).map((value) => value / 10)
const color = fc.tuple(tenth, tenth, tenth, tenth)
const byte = fc.constantFrom(0, 1, 2, 6, 254, 255)
const often = fc.constantFrom(true, true, true, false)
const bit = often.map(Number)
/** Half the draws pass, so that the later stages are reached. */
const func = fc.oneof(choice('depthFunc'), fc.constant('ALWAYS'))

const states = fc.record({
  ...{ color, storedColor: color, blendColor: color, depth: tenth, storedDepth: tenth },
  ...{ storedStencil: byte, stencilRef: byte, stencilValueMask: byte, stencilWriteMask: byte },
  ...{ stencilTest: often, depthTest: often, depthMask: often, blend: often, scissorTest: often.map((is) => !is) },
  ...{ stencilFunc: func, depthFunc: func, colorMask: fc.tuple(bit, bit, bit, bit) },
  ...Object.fromEntries(
    ['stencilFail', 'depthFail', 'depthPass', 'blendSrc', 'blendDst', 'blendEquation'].map((name) => [
      name,
      choice(name),
    ]),
  ),
  pixel: fc.oneof(fc.constant([5, 4]), fc.tuple(fc.nat(11), fc.nat(8))),
})

describe('fragment-tests', () => {
  test('random states leave the same colour, depth and stencil on the GPU', async () => {
    // The history's table rounds depth, so the records are read from the figure's store.
    const show = vi.spyOn(ViewportCanvas.prototype, 'show')
    const figure = await mount(FragmentTests, { controls: false, panels: [] }, 320)
    const store = show.mock.contexts[0].group
    const fates = new Set()
    const check = async (state) => {
      const all = { ...defaultParams(definition), ...state }
      fc.pre(!colorIsComputed(all))
      const { finalColor, finalDepth, finalStencil, stoppedBy } = model(all)
      await figure.set({ ...state, step: 'write' })
      const onGpu = (await store.getState().inspection.readHistory()).records.at(-1)
      expectClose(
        onGpu.color,
        finalColor.map((value) => 255 * value),
        1.01,
      )
      expectClose(onGpu.depth, finalDepth, 1e-6)
      expect(onGpu.stencil).toBe(finalStencil)
      fates.add(stoppedBy)
    }
    await fc.assert(fc.asyncProperty(states, check), { numRuns: 150 })
    expect(fates).toEqual(new Set([null, 'scissor', 'stencil', 'depth']))
  })

  test('the colour buffer shows the result, and says when it is computed', async () => {
    const figure = await mount(FragmentTests, {}, 700)
    for (const [preset, note] of [
      ['basics', 'The GPU drew all three'],
      ['cutout', 'has no alpha test'],
      ['xor', 'the figure computes the colours'],
    ]) {
      await figure.set({ preset })
      const image = await figure.pixels()
      for (const { at, after } of model(figure.params).traces)
        expectClose(
          image.at(...at),
          after.color.slice(0, 3).map((value) => 255 * value),
          1.01,
        )
      expect(figure.root.textContent).toContain(note)
    }
    await figure.set({ preset: 'basics' })
    await figure.press('Probe P', '{ArrowRight}{ArrowRight}')
    expect(figure.values.stoppedBy).toBe('depth')
    await figure.drag('Probe P', 0, 35)
    expect(figure.values.stoppedBy).toBe('stencil')
  })
})
