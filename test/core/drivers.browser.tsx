import { waitFor } from '@testing-library/react'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { AmbientOcclusion, ShadowMapDemo } from '../../src'
import { MOST_WORK } from '../../src/stage/gl/inStrips'
import { sharedRenderer } from '../../src/stage/gl/sharedContext'
import { rewriteShaders } from '../support/faultyDriver.ts'
import { pictureSignature } from '../support/inspect.ts'
import { mount } from '../support/mount.tsx'
import { rawGl } from '../support/rawGl.ts'

const SMALL = { model: 'cube', panels: undefined }

describe('the faulty driver of test:browsers', () => {
  const VERTEX = 'void main() { gl_Position = vec4(gl_VertexID == 1 ? 3 : -1, gl_VertexID == 2 ? 3 : -1, 0, 1); }'
  /** `one` is 1, which the compiler cannot know. */
  function evaluate(expression, declarations = '') {
    const main = `void main() { float one = 2.0 * gl_FragCoord.x; result = vec4(${expression}); }`
    const { gl, render } = rawGl(1, 1, VERTEX, `${declarations}\n${main}`)
    return render(() => gl.drawArrays(gl.TRIANGLES, 0, 3))(0, 0)[0]
  }

  test.each([
    ['mix(1e9, 2.5, one > 0.0)', 2.5, 0],
    ['Ray(vec3(4097.0 * one)).origin.x', 4097, 4096],
    ['pow(-2.0 * one, 2.0)', 4, NaN],
    ['pow(vec3(2.0 * one), vec3(2.0)).z', 4, 4],
    ['smoothstep(1.0, 0.0, 0.5 * one)', 0.5, NaN],
  ])('turns %s from %s to %s', (expression, sound, faulty) => {
    const declarations = 'struct Ray { vec3 origin; };'
    expect(evaluate(expression, declarations)).toBeCloseTo(sound, 3)
    onTestFinished(rewriteShaders())
    expect(Number(evaluate(expression, declarations).toFixed(3))).toBe(faulty)
  })

  test.each([
    ['', /integers/],
    ['precision highp int; uniform int n; void spin() { for (int i = 0; i < n; i++) {} }', /loop over i < n/],
  ])('refuses a shader of ours with “%s”', (declarations, message) => {
    onTestFinished(rewriteShaders())
    expect(() => evaluate('one', `\n#define SHADER_TYPE RawShaderMaterial\n${declarations}`)).toThrow(message)
  })
})

test('a costly draw is sent in strips, which together cover every row once', async () => {
  const figure = await mount(AmbientOcclusion, { panels: undefined, rays: 1 }, 400)
  const gl = sharedRenderer().getContext()
  const strips = []
  const flush = gl.flush.bind(gl)
  vi.spyOn(gl, 'flush').mockImplementation(() => (strips.push([...gl.getParameter(gl.SCISSOR_BOX)]), flush()))
  await figure.set({ rays: 128 })
  const { width, height } = figure.root.querySelector('[data-main] canvas')
  expect(strips.length).toBeGreaterThan(1)
  let row = 0
  for (const [left, bottom, across, up] of strips) {
    expect([left, bottom, across]).toEqual([0, row, width])
    expect(across * up * 128 * figure.params.spheres.length).toBeLessThanOrEqual(MOST_WORK)
    row += up
  }
  expect(row).toBe(height)
})

/** A message and a poster, with numbers that still follow the params. */
async function expectExplained(figure, message) {
  await waitFor(() => expect(figure.alert).toMatch(message))
  expect(figure.root.dataset.state).toBe('error')
  await figure.operate('bias', 0.05)
  await waitFor(() => expect(figure.alert).toMatch(message))
  expect(figure.root.querySelector('.gfx-poster img').checkVisibility()).toBe(true)
  expect(figure.root.querySelector('.gfx-headline').textContent).toContain('0.05')
}

test('after repeated losses of the context, a figure stops and says why, until it is asked to try again', async () => {
  const figure = await mount(ShadowMapDemo, { ...SMALL, bias: 0.05 }, 400)
  const expected = pictureSignature(figure.root)
  vi.spyOn(console, 'log').mockImplementation(() => {})
  let losses = 0
  const crash = vi.spyOn(WebGL2RenderingContext.prototype, 'drawElements').mockImplementation(function () {
    if (!this.isContextLost()) losses++
    this.getExtension('WEBGL_lose_context')?.loseContext()
  })
  await figure.set({ bias: 0 })
  await expectExplained(figure, /reset several times/)
  expect(losses).toBe(4)
  crash.mockRestore()
  await figure.click('Try again')
  await figure.resize(400)
  expect([figure.alert, pictureSignature(figure.root)]).toEqual([undefined, expected])
})

test('a shader that the driver refuses leaves the poster and the numbers', async () => {
  const { shaderSource } = WebGL2RenderingContext.prototype
  vi.spyOn(WebGL2RenderingContext.prototype, 'shaderSource').mockImplementation(function (shader, source) {
    shaderSource.call(this, shader, source.replace('vec3(0.98, 0.93, 0.82)', 'refused'))
  })
  await expectExplained(await mount(ShadowMapDemo, SMALL, 400), /did not compile.*refused/)
})

test('a member of three that we replace is named if it has gone', async () => {
  const { depth } = sharedRenderer().state.buffers
  const { setTest } = depth
  onTestFinished(() => void (depth.setTest = setTest))
  delete depth.setTest
  await expectExplained(await mount(ShadowMapDemo, SMALL, 400), /three r\d+ lacks state.buffers.depth.setTest/)
})
