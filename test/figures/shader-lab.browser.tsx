import { waitFor } from '@testing-library/react'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { ShaderLab } from '../../src'
import { mountFigure } from '../../src/embed/mountFigure'
import { encodeState } from '../../src/core/share/savedState'
import { definition } from '../../src/figures/pipeline/shader-lab/definition'
import { sharedRenderer } from '../../src/stage/gl/sharedContext'
import { expectClose } from '../support/close.ts'
import { mount } from '../support/mount.tsx'

const flat = (color, globals = '') =>
  `#version 330 core\n${globals}\nout vec4 color;\nvoid main() {\n  color = vec4(${color}, 1);\n}`
const shrink = definition.presets.shrink.params
const onModel = async (figure) => (await figure.pixels()).at(270, 200)
const messages = (figure) => figure.root.querySelector('.gfx-editor [role="status"]').textContent

/** A tutorial's names, and most of what desktop GLSL allows but GLSL ES does not. */
const COURSE = {
  vertexShader: `\uFEFF#version 330\r
layout (location = 0) in vec4 aPos; layout (location = 2) in vec2 aTexCoord;\r
uniform mat4 model, view, projection;\r
layout (location = 0) out vec2 st;\r
void main(void) { st = aTexCoord * 1; gl_Position = projection * view * model * aPos; }`,
  fragmentShader: `#version 330 core
#define NUM_POINT_LIGHTS 2
#define HALF 1 / 2.0
#define EACH(i) for (int i = 0; i < NUM_POINT_LIGHTS; ++i)
/*
uniform mat2 inAComment;
*/
struct Light { float power; int count; };
uniform float gain = 2; uniform mat2 unused; uniform sampler2D image; uniform vec3 matDiffuse;
in vec2 st; out vec4 color;
float quarter = gain / 8;
float half_(float x) { return x / 2; }
int half_(int x) { return x / 2; }
float one() { return 1; }
void main() {
  Light light = Light(1, 5);
  float sum = 0;
  EACH(i) { sum += quarter; }
  vec2 size = textureSize(image, 0);
  color = vec4(sum * light.power * HALF, half_(light.count) * 0.2 * one(), matDiffuse.b * size.x / 512, 1);
}`,
}

describe('shader-lab', () => {
  test('both Phong presets give the formula’s colour, and the probe reads it', async () => {
    const setup = {
      model: 'sphere',
      lightPosition: [1, 1, 0],
      matShininess: 2,
      matSpecular: [0.2, 0.2, 0.2],
      matDiffuse: [0.5, 0.3, 0.1],
      pixel: [240, 240],
    }
    const figure = await mount(ShaderLab, setup, 700)
    for (const preset of ['per-fragment', 'per-vertex']) {
      await figure.set({ preset })
      const color = (await figure.pixels()).at(240, 240)
      expectClose(
        color,
        figure.values.phongColor.map((value) => 255 * value),
        2,
        preset,
      )
      const shown = /Pixel \(240, 240\) \(([^)]*)\)/.exec(figure.root.textContent)[1].split(', ')
      expectClose(
        shown.map((value) => 255 * value),
        color,
        1,
      )
    }
    await figure.set({ lightPosition: [0.3, 0.3, -2] })
    await figure.drag('Light', -60, 60)
    expect(Math.max(...figure.params.lightPosition)).toBeLessThan(0.2)
    await figure.press('Probe P', '{ArrowLeft}')
    expect(figure.params.pixel[0]).toBeLessThan(240)
  })

  test('a desktop shader runs, and its new uniform gets a slider', async () => {
    const figure = await mount(ShaderLab, { ...COURSE, matDiffuse: [0, 0, 0.8] }, 500)
    expect(messages(figure)).toBe('Both shaders compiled.')
    expectClose(await onModel(figure), [63.75, 102, 204], 1)
    await userEvent.fill(figure.getByRole('textbox', { name: 'gain, exact value' }), '4')
    await userEvent.keyboard('{Enter}')
    await figure.ref.current.settled()
    expectClose(await onModel(figure), [127.5, 102, 204], 1)
  })

  test('errors name their line, while the last good picture and the edit both stay', async () => {
    const figure = await mount(ShaderLab, { fragmentShader: flat('0, 1, 0') }, 500)
    for (const [change, expected] of [
      [
        { fragmentShader: flat('1, 0, blue', '/* two\nlines */ uniform float a = 1,\n b; uniform int c;') },
        /Fragment shader, line 7 'blue'/,
      ],
      [
        { fragmentShader: '#version 300 es\nprecision highp float;\nout vec4 c;\nvoid main() { c = vec4(1) * 2; }' },
        /Fragment shader, line 4 '\*'/,
      ],
      [{ fragmentShader: flat('missing', 'in vec3 missing;') }, /Fragment shader, line 2 .*missing/],
      [
        { fragmentShader: flat('texture(fog, vec3(0)).rgb', 'uniform sampler3D fog;') },
        /no value for the uniform “fog”/,
      ],
      [{ fragmentShader: '#version 330 core\nvoid main() {}' }, /line 2 “main”: a fragment shader must write/],
      [
        {
          fragmentShader: flat('1, 1, 1'),
          vertexShader: '#version 330 core\n\nvoid main() {\n  gl_Position = vec4(1)\n}',
        },
        /Vertex shader, line 5/,
      ],
      [
        {
          vertexShader: shrink.vertexShader,
          geometryShader: shrink.geometryShader.replace('mix(C,', 'mix(center,'),
        },
        /Geometry shader, line 18 'center'/,
      ],
      [{ geometryShader: shrink.geometryShader.replace('= 3', '= 257') }, /Geometry shader, line 4 .* up to 256/],
    ]) {
      await figure.set(change)
      expect(figure.alert).toMatch(expected)
      expect(await onModel(figure)).toEqual([0, 255, 0])
      expect(figure.params).toMatchObject(change)
    }
    expect(figure.root.dataset.state).toBe('ready')
  })

  test('typing goes into the params and survives a lost context, with no <style> and no keys leaking', async () => {
    const figure = await mount(ShaderLab, { fragmentShader: flat('0, 1, 0') }, 700)
    const styles = document.querySelectorAll('style').length
    const { shadowRoot: none } = figure.root.querySelector('[data-keeps-keys]')
    expect(none).toBeNull()
    await userEvent.click(figure.root.querySelector('[data-line="5"]'))
    await figure.ref.current.settled()
    const { shadowRoot } = figure.root.querySelector('[data-keeps-keys]')
    expect(getComputedStyle(shadowRoot.querySelector('.cm-editor')).display).toBe('flex')
    expect(document.querySelectorAll('style').length + shadowRoot.querySelectorAll('style').length).toBe(styles)

    const heard = vi.fn()
    document.addEventListener('keydown', heard)
    onTestFinished(() => document.removeEventListener('keydown', heard))
    await userEvent.keyboard(' color.r = 1')
    await figure.ref.current.settled()
    expect(shadowRoot.querySelector('.faulty').textContent).toBe('}')
    expect(heard).not.toHaveBeenCalled()

    const loser = sharedRenderer().getContext().getExtension('WEBGL_lose_context')
    loser.loseContext()
    await userEvent.keyboard(';')
    await figure.ref.current.settled()
    expect(figure.params.fragmentShader).toContain('1); color.r = 1;')
    await waitFor(async () => expect(await onModel(figure)).toEqual([255, 255, 0]))
  })

  test('a geometry shader is typed in its own tab', async () => {
    const vertexShader = 'in vec4 vertex; void main() { gl_Position = vertex; }'
    const figure = await mount(ShaderLab, { vertexShader, fragmentShader: flat('0, 1, 0'), model: 'plane' }, 500)
    expect(await onModel(figure)).toEqual([0, 255, 0])
    await figure.click('Geometry shader')
    await figure.click('Edit')
    await userEvent.keyboard('layout(points) in; layout(points, max_vertices = 1) out; void main() {{}')
    await figure.ref.current.settled()
    expect(messages(figure)).toBe('All three shaders compiled.')
    expect(await onModel(figure)).toEqual((await figure.pixels()).at(1, 1))
  })

  test('asks nothing else of a compiler that is still busy', async () => {
    const figure = await mount(ShaderLab, { model: 'plane' }, 500)
    const gl = WebGL2RenderingContext.prototype
    const { getExtension, getProgramParameter } = gl
    const COMPLETION_STATUS_KHR = 0x91b1
    const asked = []
    vi.spyOn(gl, 'getExtension').mockImplementation(function (name) {
      return name === 'KHR_parallel_shader_compile' ? { COMPLETION_STATUS_KHR } : getExtension.call(this, name)
    })
    vi.spyOn(gl, 'getShaderParameter').mockImplementationOnce(() => asked.push('shader') < 0)
    vi.spyOn(gl, 'getProgramParameter').mockImplementation(function (program, name) {
      asked.push(name)
      return name === COMPLETION_STATUS_KHR ? asked.length > 3 : getProgramParameter.call(this, program, name)
    })
    await figure.set({ fragmentShader: flat('0, 1, blue') })
    expect(asked.slice(0, 5)).toEqual([...Array(4).fill(COMPLETION_STATUS_KHR), gl.LINK_STATUS])
    expect(figure.alert).toContain('blue')
  })

  describe('code from an address', () => {
    const linked = flat('1, 0, 1', 'const int fromTheLink = 1;')
    const token = encodeState({ figure: 'shader-lab', params: { fragmentShader: linked, matShininess: 7 } })

    /** Whether the linked code has reached the GPU's compiler. */
    function watchCompiler() {
      const spy = vi.spyOn(WebGL2RenderingContext.prototype, 'shaderSource')
      return () => spy.mock.calls.some(([, source]) => source.includes('fromTheLink'))
    }

    function visit(state) {
      const { href } = location
      history.replaceState(null, '', `${href}${href.includes('?') ? '&' : '?'}gfx=${state}`)
      onTestFinished(() => history.replaceState(null, '', href))
    }

    test('runs from a share link only after a click', async () => {
      const hasCompiled = watchCompiler()
      const onChange = vi.fn()
      visit(token)
      const figure = await mount(ShaderLab, { onChange }, 500)
      expect(figure.params.matShininess).toBe(7)
      await figure.act('Reset')
      expect(hasCompiled()).toBe(false)
      expect(JSON.stringify(onChange.mock.calls)).not.toContain('fromTheLink')
      expect(figure.root.querySelector('details').textContent).toContain('fromTheLink')
      await figure.click('Run the code')
      expect(figure.params.fragmentShader).toBe(linked)
      expect([hasCompiled(), await onModel(figure)]).toEqual([true, [255, 0, 255]])
      expect(figure.root.querySelector('details')).toBeNull()
    })

    test('holds a geometry shader back like the others', async () => {
      const hasCompiled = watchCompiler()
      const geometryShader = `${shrink.geometryShader}const int fromTheLink = 1;`
      visit(encodeState({ figure: 'shader-lab', params: { ...shrink, geometryShader } }))
      const figure = await mount(ShaderLab, {}, 500)
      expect([hasCompiled(), figure.params.geometryShader]).toEqual([false, ''])
      await figure.click('Run the code')
      expect([hasCompiled(), messages(figure)]).toEqual([true, 'All three shaders compiled.'])
    })

    test('needs no click if it is the author’s or a preset’s', async () => {
      visit(
        encodeState({
          figure: 'shader-lab',
          params: { fragmentShader: linked, vertexShader: definition.presets.waves.params.vertexShader },
        }),
      )
      const figure = await mount(ShaderLab, { fragmentShader: linked }, 500)
      expect([figure.root.querySelector('details'), await onModel(figure)]).toEqual([null, [255, 0, 255]])
    })

    test.each([[['Fragment-Shader', linked]], [['state', token]]])(
      'runs from the iframe page only after a click: %j',
      async (entry) => {
        const hasCompiled = watchCompiler()
        const host = Object.assign(document.body.appendChild(document.createElement('div')), { fromAddress: [entry] })
        host.attachShadow({ mode: 'open' }).adoptedStyleSheets = [new CSSStyleSheet()]
        const { ref: handle, detach } = mountFigure(definition, host)
        onTestFinished(() => (detach(), host.remove()))
        for (const act of [() => {}, () => handle.set({ preset: 'waves' }), () => handle.reset()]) {
          act()
          await handle.settled()
        }
        expect(hasCompiled()).toBe(false)
        await userEvent.click(host.shadowRoot.querySelector('.gfx-held-code button'))
        await handle.settled()
        expect([hasCompiled(), handle.params.fragmentShader]).toEqual([true, linked])
        handle.reset()
        expect(handle.params.fragmentShader).toBe(linked)
      },
    )
  })

  test('no line of code is cut off, in the listing or in the editor', async () => {
    const figure = await mount(ShaderLab, { panels: undefined }, 760)
    const overflowOf = ({ scrollWidth, clientWidth }) => scrollWidth - clientWidth
    expect(overflowOf(figure.root.querySelector('.gfx-listing'))).toBe(0)
    await figure.click('Edit')
    const { shadowRoot } = figure.root.querySelector('[data-keeps-keys]')
    expect(overflowOf(shadowRoot.querySelector('.cm-scroller'))).toBe(0)
  })
})
