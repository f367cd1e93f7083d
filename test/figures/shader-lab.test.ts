import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { BASIC_CODE } from '../../src/figures/pipeline/shader-lab/basicCode'
import * as extras from '../../src/figures/pipeline/shader-lab/extras'
import { link } from '../../src/figures/pipeline/shader-lab/link'
import { params } from '../../src/figures/pipeline/shader-lab/params'
import { translate } from '../../src/figures/pipeline/shader-lab/translating/translate'
import { tour } from '../../src/figures/pipeline/shader-lab/tour'
import { expectClose } from '../support/close.ts'
import { posedCases } from '../support/posed.ts'

const fragment = (globals, body = '') =>
  `#version 330 core\n${globals}\nout vec4 color;\nvoid main() { ${body} color = vec4(1); }`

describe('shader-lab', () => {
  test.each([
    ['float x = 1 / 2;', 'float x = float(1 / 2);'],
    ['int i = 7 / 2; float x = i * 0.5 + i % 2;', 'int i = 7 / 2; float x = float(i) * 0.5 + float(i % 2);'],
    [
      'ivec2 p; vec2 q = p + 1; q.x += p.y; q = -p.yx * q;',
      'vec2 q = vec2(p + 1); q.x += float(p.y); q = vec2(-p.yx) * q;',
    ],
    ['float x = max(0, 1) + clamp(0.5, 0, 1) + pow(2, 3);', 'float(max(0, 1)) + clamp(0.5, 0.0, 1.0) + pow(2.0, 3.0);'],
    [
      'float a[2] = float[](1, 2); for (int a = 0; a < 2; a++) {} a[1] = a[0] > 0 ? 1 : 0.5;',
      'float[](1.0, 2.0); for (int a = 0; gfx_turns++ < 50000 && ( a < 2); a++) {} a[1] = a[0] > 0.0 ? 1.0 : 0.5;',
    ],
  ])('writes the casts that desktop GLSL leaves out: %s', (body, expected) => {
    expect(translate(fragment('', body), 'fragment').code).toContain(expected)
  })

  test('leaves GLSL ES as strict as it is', () => {
    expect(translate(fragment('', 'float x = 1;').replace('330 core', '300 es'), 'fragment').code).toContain(
      'float x = 1;',
    )
  })

  test.each([
    ['noperspective in vec3 n;', '', 'noperspective', 'feature'],
    ['uniform sampler1D ramp;', 'texture(ramp, 0.5);', 'sampler1D', 'feature'],
    ['float id() { return gl_PrimitiveID; }', '', 'gl_PrimitiveID', 'feature'],
    ['uniform sampler3D fog;', 'texture(fog, vec3(0));', 'fog', 'uniform'],
    ['uniform vec3 lights[];', 'lights[0];', 'lights', 'uniform'],
    ['#include "noise.glsl"', '', '#include', 'feature'],
  ])('names what it cannot translate: %s', async (globals, body, name, reason) => {
    const { untranslated } = await compute('shader-lab', { fragmentShader: fragment(globals, body) })
    expect(untranslated).toEqual([{ stage: 'fragment', line: 2, name, reason }])
  })

  test.each(['gl_FragColor', 'gl_FragData[0]'])('finds %s after any statement', async (output) => {
    for (const before of ['', '{}', 'float x;', 'if (true)']) {
      const { untranslated } = await compute('shader-lab', {
        fragmentShader: `void main() { ${before} ${output} = vec4(1); }`,
      })
      expect(untranslated).toEqual([])
    }
  })

  test('expands macros, so that they get casts too', () => {
    const macros =
      '#define N 2\n#if N > 1 && !defined(GL_ES)\n#define HALF(x) (x / N)\n#else\n#define HALF(x) x\n#endif'
    const { code } = translate(fragment(macros, 'float a = HALF(HALF(0.5)), b[N] = {1, saturate(a),};'), 'fragment')
    expect(code.replaceAll(' ', '')).toContain('a=((0.5/2.0)/2.0),b[2]=float[](1.0,clamp(a,0.0,1.0));')
    expect(code.split('\n')[9]).toContain('main')
  })

  test('the figure’s own shaders come out the same without the code that guesses', () => {
    const outcome = ({ bindings, ...rest }) => ({
      ...rest,
      roles: bindings.map(({ role, basis }) => `${role} ${basis}`),
    })
    for (const code of BASIC_CODE) {
      const stage = code.includes('gl_Position') ? 'vertex' : 'fragment'
      const sources = {
        vertex: params.vertexShader.default,
        geometry: '',
        fragment: params.fragmentShader.default,
        [stage]: code,
      }
      expect(outcome(link(sources))).toEqual(outcome(link(sources, extras)))
    }
  })

  test('tells a shader’s overload of a built-in function from the built-in one', () => {
    const source = fragment('float cross(vec2 a, float b) { return b; }', 'vec3 v; cross(v.xy, 1); cross(v, v);')
    expect(translate(source, 'fragment').code).toMatch(/float gfx_cross[^]*gfx_cross\(v.xy, 1.0\); cross\(v, v\)/)
  })

  test('own uniforms take the reader’s value, else their initialiser’s', async () => {
    const fragmentShader = fragment(
      'uniform float a = -2e1, b; uniform vec3 c = vec3(1, .5, 0);\n// uniform int gone;\nuniform bool d = false; uniform ivec2 e = ivec2(3);',
    )
    expect((await compute('shader-lab', { fragmentShader, uniforms: '{"b": 4}' })).uniformValues).toEqual({
      a: -20,
      b: 4,
      c: [1, 0.5, 0],
      d: false,
      e: [3, 3],
    })
    await expect(compute('shader-lab', { uniforms: { b: 'four' } })).rejects.toThrow('b is “four”')
  })

  const rolesOf = async (vertexShader, fragmentShader = fragment(''), more = {}) => {
    const { inputs } = await compute('shader-lab', { vertexShader, fragmentShader, ...more })
    return Object.fromEntries(inputs.map(({ name, role }) => [name, role]))
  }

  test.each([
    ['a * b * c', { a: 'projectionMatrix', b: 'viewMatrix', c: 'modelMatrix' }],
    ['a * b', { a: 'projectionMatrix', b: 'modelViewMatrix' }],
    ['transform', { transform: 'modelViewProjectionMatrix' }],
    ['PM * VM * TG', { PM: 'projectionMatrix', VM: 'viewMatrix', TG: 'modelMatrix' }],
    ['VP * M', { VP: 'viewProjectionMatrix', M: 'modelMatrix' }],
    ['uPMatrix * uMVMatrix', { uPMatrix: 'projectionMatrix', uMVMatrix: 'modelViewMatrix' }],
    ['cameraToClip * worldToCamera', { cameraToClip: 'projectionMatrix', worldToCamera: 'modelViewMatrix' }],
    // A student who leaves out the view must see what that does.
    ['projectionMatrix * modelMatrix', { projectionMatrix: 'projectionMatrix', modelMatrix: 'modelMatrix' }],
  ])('finds the matrices in %s', async (product, expected) => {
    const source = `in vec4 p; uniform mat4 ${Object.keys(expected)}; void main() { gl_Position = ${product} * p; }`
    expect(await rolesOf(source)).toEqual({ p: 'position', ...expected })
  })

  test.each([
    ['posFocus', 'posFocus - eye', 'lightPosition'],
    ['posFocus', '(view * vec4(posFocus, 1)).xyz - eye', 'lightPositionWorld'],
    ['lampLocation', 'towards(lampLocation, vertex)', 'lightPositionWorld'],
    ['source', 'source - eye', 'lightPosition'],
    ['lightDir', 'lightDir', 'toLight'],
    ['lightPos', 'lightPos', 'toLight'],
    ['lightPos', 'normalize(lightPos) + normalize(-eye)', 'toLight'],
    ['lightDir', 'mat3(view) * -lightDir', 'lightDirectionWorld'],
  ])('finds the space and the sense of %s in %s', async (name, toLight, role) => {
    const source = `in vec3 vertex, normal; uniform mat4 proj, view; uniform vec3 ${name}; out float lit;
      vec3 towards(vec3 a, vec3 b) { return mat3(view) * (a - b); }
      void main() {
        vec3 eye = (view * vec4(vertex, 1)).xyz;
        lit = dot(transpose(inverse(mat3(view))) * normal, normalize(${toLight}));
        gl_Position = proj * vec4(eye, 1);
      }`
    expect((await rolesOf(source))[name]).toBe(role)
  })

  test.each([
    ['normalize(texture(image, st).rgb * 2.0 - 1.0).z', 'normalMap'],
    ['dot(normalize(2.0 * texture(image, st).xyz - vec3(1)), vec3(0.6, 0, 0.8))', 'normalMap'],
    ['texture(image, st * 2.0 - 1.0).r', 'texture'],
  ])('tells a lone normal map by its use in %s', async (shade, role) => {
    const source = fragment('in vec2 st; uniform sampler2D image;', `float shade = ${shade};`)
    expect((await rolesOf(undefined, source)).image).toBe(role)
  })

  test('an initialiser, a value or a binding wins over a guess, and what has no role says so', async () => {
    const source = fragment(
      'uniform vec3 lightColor = vec3(1), lightPos, viewPos, wobble;',
      'lightColor + lightPos + viewPos + wobble;',
    )
    const more = { uniforms: { lightPos: [1, 2, 3] }, bindings: '{"viewPos": "zero"}' }
    expect(await rolesOf(undefined, source, more)).toMatchObject({
      lightColor: 'own',
      lightPos: 'own',
      viewPos: 'zero',
      wobble: null,
    })
    await expect(compute('shader-lab', { bindings: { TG: 'modelMatrx' } })).rejects.toThrow(
      /TG.*Did you mean.*modelMatrix/,
    )
  })

  test('compute rejects a binding that the figure reports', async () => {
    await expect(compute('shader-lab', { bindings: { normall: 'color' } })).rejects.toThrow(
      'bindings: the shaders have no input “normall”. Did you mean normal?',
    )
    const bindings = { normalMatrix: 'time' }
    await expect(compute('shader-lab', { bindings })).rejects.toThrow('“normalMatrix” is a mat3, so it cannot be time')
    await expect(compute('shader-lab', { bindings, lang: 'es' })).rejects.toThrow(/normalMatrix. es /)
  })

  const QUAD = 'in vec3 corner; out vec2 uv; void main() { uv = corner.xy; gl_Position = vec4(corner, 1); }'
  const writing = (globals, color) => `in vec2 uv; ${globals} out vec4 c; void main() { c = ${color}; }`

  test.each([
    ['sampler2D hdrBuffer, bloom', 'texture(hdrBuffer, uv) + texture(bloom, uv)', ['sceneColor', 'sceneHighlights']],
    ['sampler2D photo', 'texture(photo, uv)', ['texture']],
    ['sampler2D depthMap', 'texture(depthMap, uv)', ['shadowMap']],
    ['sampler2D depthMap; uniform float far', 'far * texture(depthMap, uv)', ['sceneDepth', 'far']],
    ['sampler2D colorMap; uniform float side', 'texture(colorMap, gl_FragCoord.xy / side)', ['sceneColor', 'viewport']],
    ['sampler2D a; uniform float h', 'texture(a, uv + h) - texture(a, uv - h)', ['texture', 'texelSize']],
    [
      'sampler2D gPosition; uniform vec3 lightPos, viewPos',
      'texture(gPosition, uv) * distance(lightPos, viewPos)',
      ['scenePositionWorld', 'lightPositionWorld', 'cameraPosition'],
    ],
    [
      'sampler2D gPosition; uniform vec3 lightPos, samples[1]; uniform mat4 projection',
      'projection * texture(gPosition, uv) * distance(lightPos, samples[0])',
      ['scenePosition', 'lightPosition', 'sampleKernel', 'projectionMatrix'],
    ],
    [
      'samplerCube irradiance; uniform sampler2D brdfLUT',
      'texture(irradiance, uv.xyx) * texture(brdfLUT, uv)',
      ['irradianceMap', 'brdfMap'],
    ],
  ])('finds what a pass over the picture reads in %s', async (uniforms, color, roles) => {
    expect(Object.values(await rolesOf(QUAD, writing(`uniform ${uniforms};`, color)))).toEqual([
      'screenCorner',
      ...roles,
    ])
  })

  test('a sum of lookups is divided by their number, and a count starts above one', async () => {
    const color = '(texture(a, uv) + texture(a, uv * n) + texture(a, -uv)) / k'
    const fragmentShader = writing('uniform sampler2D a; uniform float k, n;', color)
    expect((await compute('shader-lab', { vertexShader: QUAD, fragmentShader })).uniformValues).toEqual({ k: 3, n: 8 })
  })

  test.each([
    ['c = sun[1].color + bulb[1].color;', ['sun[0].color', 'bulb[0].color']],
    [
      'if (sun[1].color.r > 0.0) c = sun[1].color; else if (bulb[1].color.r > 0.0) c = bulb[1].color;',
      ['sun[0].color'],
    ],
  ])('of an array for each kind of light, few shine in %s', (body, lit) => {
    const source = `struct Light { vec4 color; }; uniform Light sun[2], bulb[2]; out vec4 c; void main() { ${body} }`
    const { bindings } = link({ vertex: QUAD, geometry: '', fragment: source }, extras)
    expect(bindings.filter((one) => one.holder && one.isLit).map(({ name }) => name)).toEqual(lit)
  })

  test.each([
    ['0.4', '0.9', true],
    ['(1,', '( .5,', true],
    ['0.4', '0.40', false],
    ['0.4', '', false],
    ['0.4', '0.4.1', false],
    ['330', '33', false],
    ['= vec4', '= vec3', false],
    ['RGBA', 'RGBA 8', false],
  ])('the first task, when %s becomes %s, is done: %s', (before, after, isDone) => {
    const stop = tour['one-color']
    expect(stop.isDone({ params: { fragmentShader: stop.params.fragmentShader.replace(before, after) } })).toBe(isDone)
  })

  test('the exercise works out by hand', async () => {
    for (const {
      params: { lightPosition, matDiffuse, matShininess },
      values,
    } of await posedCases('shader-lab')) {
      const cosine = (lightPosition[2] + 4) / 5
      expectClose(
        values.phongColor,
        matDiffuse.map((share) => 0.1 + share * cosine + 0.5 * cosine ** matShininess),
      )
    }
  })
})
