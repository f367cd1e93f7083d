import { expect, test, vi } from 'vitest'
import { ShaderLab } from '../../src'
import { sharedRenderer } from '../../src/stage'
import { mount } from '../support/mount.tsx'

const noteIn = (figure) => /draw nothing|all black|all one colour/.exec(figure.root.textContent)?.[0]
const fragment = (globals, color) => `in vec3 normalEye; ${globals} out vec4 c; void main() { c = vec4(${color}); }`

test('a picture that is empty, black or of one colour is named under the code', async () => {
  const figure = await mount(ShaderLab, { panels: undefined, model: 'cube' }, 600)
  const depthView = `float near = 0.1, far = 100.0;
    float linear() { return 2.0 * near * far / (far + near - (2.0 * gl_FragCoord.z - 1.0) * (far - near)); }`
  for (const [fragmentShader, note] of [
    [fragment(depthView, 'vec3(linear() / far), 1'), 'all black'],
    [fragment('', 'abs(normalEye), 1'), undefined],
    [fragment('', '50.0 + normalEye, 1'), 'all one colour'],
    ['out vec4 c; void main() { c = vec4(1); discard; }', 'draw nothing'],
    ['out vec4 c; void main() { c = vec4(0, 0, 0, 1); }', undefined],
    ['void mainImage(out vec4 c, vec2 p) { c = vec4(distance(p, vec2(400)) < 15.0); }', undefined],
  ]) {
    await figure.set({ fragmentShader })
    expect([figure.alert, noteIn(figure)], fragmentShader).toEqual([undefined, note])
  }

  await figure.set({ fragmentShader: fragment('uniform float gain = 0.0;', 'gain * abs(normalEye), 1') })
  expect(noteIn(figure)).toBe('all black')
  expect(figure.root.querySelector('.gfx-roles')).not.toBeNull()
  await figure.set({ uniforms: { gain: 0.01 } })
  await figure.set({ uniforms: { gain: 1 } })
  await expect.poll(() => noteIn(figure), { timeout: 20_000 }).toBeUndefined()
})

test('the picture is read back once for own shaders, and never for presets', async () => {
  const reading = vi.spyOn(sharedRenderer(), 'readRenderTargetPixels')
  const wholeReads = () => reading.mock.calls.filter(([, , , width]) => width > 1).length
  const figure = await mount(ShaderLab, { panels: undefined, preset: 'shrink' }, 600)
  await figure.choose('Whole picture')
  expect(wholeReads()).toBe(0)
  await figure.set({ fragmentShader: 'void mainImage(out vec4 c, vec2 p) { c = vec4(p / 480.0, iTime, 1); }' })
  for (const time of [0.2, 0.4]) await figure.set({ time })
  expect(wholeReads()).toBe(1)
  reading.mockRestore()
})
