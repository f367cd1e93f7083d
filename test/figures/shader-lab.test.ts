import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { params } from '../../src/figures/pipeline/shader-lab/params'
import { translate } from '../../src/figures/pipeline/shader-lab/translate'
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
      'float[](1.0, 2.0); for (int a = 0; a < 2; a++) {} a[1] = a[0] > 0.0 ? 1.0 : 0.5;',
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
    ['in Data { vec3 n; } data;', '', 'Data', 'feature'],
    ['uniform mat4 normalMatrix;', 'normalMatrix[0];', 'normalMatrix', 'type'],
    ['uniform vec3 lights[4];', 'lights[0];', 'lights', 'uniform'],
    ['#include "noise.glsl"', '', '#include', 'feature'],
  ])('names what it cannot translate: %s', async (globals, body, name, reason) => {
    const { untranslated } = await compute('shader-lab', { fragmentShader: fragment(globals, body) })
    expect(untranslated).toEqual([{ stage: 'fragment', line: 2, name, reason }])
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

  test('any half-typed shader translates without throwing', () => {
    const source = params.fragmentShader.default
    fc.assert(
      fc.property(
        fc.nat(source.length),
        fc.nat(40),
        fc.constantFrom('', '{', '}', '(', ')', '/*', ';', '#', '=', '[', 'uniform '),
        (at, cut, typed) => {
          expect(translate(source.slice(0, at) + typed + source.slice(at + cut), 'fragment').code).toContain(
            '#line 1\n',
          )
        },
      ),
      { numRuns: 1000 },
    )
    expect(translate(`void main() { ${'('.repeat(40_000)}`, 'vertex').obstacles).toEqual([])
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
