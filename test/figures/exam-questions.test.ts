// Cases posed directly, as an exam would, against answers worked on paper.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { setupFromProps } from '../../src/core/state/setup'
import { definitions } from '../../src/figures/list'
import { readStack } from '../../src/figures/pipeline/transform-stack/notation'
import { Problem } from '../../src/i18n/phrases'
import { expectClose } from '../support/close.ts'

const { SQRT1_2 } = Math

test.each([
  ['texture-mapping', { mapping: 'planes', point: '2 3 4' }, { coordinates: [1.5, 1], point: [2, 3, 4] }],
  ['texture-mapping', { mapping: 'sphere', objectMapping: 'centroid', point: '3 3 0' }, { coordinates: [0.75, 0.75] }],
  [
    'phong-model',
    { point: '2 0 0', normal: '0 5 0', lightPosition: '-1 4 0', eyePosition: '2 7 0', kd: 0.5, ks: '1', shininess: 2 },
    { normal: [0, 1, 0], reflected: [0.6, 0.8, 0], diffuse: [0.4, 0.4, 0.4], specular: [0.64, 0.64, 0.64] },
  ],
  ['texture-filter', { probe: '0.3 0.3' }, { fractions: [0.9, 0.9] }],
  ['texture-filter', { probe: '0.3 0.3', textureSize: 4 }, { fractions: [0.7, 0.7] }],
  ['texture-filter', { probe: '0.3 0.3', textureSize: 16 }, { fractions: [0.3, 0.3] }],
  ['refraction', { indices: '1 √2', incidence: 45 }, { refracted: [0.5, -Math.sqrt(0.75), 0] }],
  ['refraction', { indices: '1 √2', incidence: 30, fromInside: true }, { refracted: [SQRT1_2, SQRT1_2, 0] }],
  ['ray-intersection', { origin: '-3 0.6 0', direction: '2 0 0', radius: 1 }, { normal: [-0.8, 0.6, 0] }],
  ['ray-intersection', { shape: 'box', origin: '0 5 0', direction: '0.1 -2 0' }, { normal: [0, 1, 0] }],
  ['ray-intersection', { shape: 'box', origin: '0 0 0', direction: '0 0.1 -2' }, { normal: [0, 0, -1] }],
  ['ray-intersection', { shape: 'polyhedron', origin: '0 -5 0', direction: '0 1 0' }, { normal: [0, -1, 0] }],
  [
    'ray-intersection',
    { shape: 'triangle', triangle: '0 0 0 2 0 0 0 2 0', origin: '0.5 0.5 3', direction: '0 0 -1' },
    { normal: [0, 0, 1] },
  ],
  [
    'ray-intersection',
    { shape: 'segment', segment: '1 -1 1 1', origin: '0 0 0', direction: '1 0 0' },
    { normal: [-1, 0, 0] },
  ],
  ['coordinate-spaces', { vertex: '2 4 6', w: 2, scale: '1 1 1', rotation: 0 }, { world: [4, 6, 4, 2] }],
  ['coordinate-spaces', { boundingRadius: 2 }, { fittingFovy: (360 / Math.PI) * Math.asin(2 / Math.sqrt(17)) }],
  ['coordinate-spaces', { camera: 'euler', distance: 5, boundingRadius: 3, aspect: 0.75 }, { fittingFovy: 90 }],
  ['rasterizer', { triangle: '0 0 4 0 0 4', point: '1 2' }, { barycentric: [0.25, 0.25, 0.5], depth: 0.575 }],
  ['rasterizer', { triangle: '0 0 4 0 0 4', point: '-2 1' }, { barycentric: [1.25, -0.5, 0.25] }],
  [
    'mipmap-lambda',
    { textureSides: '20 6' },
    {
      levelCount: 5,
      levelSizes: [
        [20, 6],
        [10, 3],
        [5, 1],
        [2, 1],
        [1, 1],
      ],
    },
  ],
])('%s with %j', async (id, params, answers) => {
  const values = await compute(id, params)
  for (const [name, answer] of Object.entries(answers))
    expectClose([values[name]].flat(2), [answer].flat(2), 1e-9, name)
})

test('a param that is given is never ignored, unless the page or a saved link says otherwise', () => {
  const paramsOf = (id, props) =>
    setupFromProps(
      definitions.find((one) => one.id === id),
      props,
    ).params
  const saved = (figure, params) => `1.${Buffer.from(JSON.stringify({ figure, params })).toString('base64url')}`
  expect(paramsOf('shading-modes', { model: 'torus' }).shape).toBe('model')
  expect(paramsOf('shading-modes', { model: 'torus', shape: 'sphere' }).shape).toBe('sphere')
  expect(paramsOf('texture-filter', { state: saved('texture-filter', { textureSize: 16 }) }).resample).toBe(false)
})

describe('transform-stack', () => {
  const moved = async (transforms, dimensions = 3) =>
    (await compute('transform-stack', { transforms, dimensions, point: [1, 1, 1] })).transformedPoint

  test.each([
    ['translate(1,2, 3)', [2, 3, 4]],
    ['translate(1,5; 2)', [2.5, 3, 1]],
    ['translate 1,5 2', [2.5, 3, 1]],
    ['translate(1,5, 2,5)', [2.5, 3.5, 1]],
    ['rotate(90, 0,0,1)', [-1, 1, 1]],
    ['rotate π/2', [-1, 1, 1]],
    ['scale sqrt(4) 2*2 1', [2, 4, 1]],
    ['translate(1,2,3) scale(2)', [4, 6, 8]],
    ['T(1,2,3) * S(2,2,2)', [3, 4, 5]],
    ['M = S(2)·T(1,2,3)', [4, 6, 8]],
    ['T(1,0,0)Rx(90)', [2, -1, 1]],
    ['translate(1,2,3) * scale(2)', [3, 4, 5]],
    ['T(1,2,3); S(2,2,2)', [4, 6, 8]],
    ['glLoadIdentity();\nglTranslatef(1.0f, 2, 3); // move\nglRotated(90, 0, 0, 1);\nglScalef(2,2,2);', [-1, 4, 5]],
    [
      'glm::mat4 TG(1.0f);\nTG = glm::translate(TG, glm::vec3(1, 2, 3));\nTG = glm::rotate(TG, glm::radians(90.f), glm::vec3(0,0,1));\nTG = glm::scale(TG, glm::vec3(2.0f));',
      [-1, 4, 5],
    ],
    ['m = glm::translate(glm::vec3(1,2,3)); m = glm::scale(glm::mat4(1), glm::vec3(2)) * m;', [4, 6, 8]],
    ['auto m = glm::rotate(glm::mat4(1.0), (float)M_PI/2, glm::vec3(1,0,0));', [1, -1, 1]],
    ['glm::mat4 m = glm::mat4(1,0,0,0, 0,1,0,0, 0,0,1,0, 1,2,3,1);', [2, 3, 4]],
    ['[[1,0,0,1],[0,1,0,2],[0,0,1,3],[0,0,0,1]]', [2, 3, 4]],
    ['2 0 0\n0 0 -1\n0 1 0', [2, -1, 1]],
    ['scale 2; matrix [0 -1; 1 0]; translate 1 0', [-1, 2, 2]],
  ])('%s takes (1, 1, 1) to %j', async (transforms, point) => {
    expectClose(await moved(transforms), point, 1e-9)
    // The editor writes the stack back.
    expectClose(
      await moved(
        readStack(transforms)
          .map(({ text }) => text)
          .join('; '),
      ),
      point,
      1e-9,
    )
  })

  test('in the plane, a 3 × 3 matrix is homogeneous', async () => {
    expect(await moved('[1 0 2; 0 1 3; 0 0 1]', 2)).toEqual([3, 4])
    await expect(moved('[1 0 0; 0 1 0; 2 3 1]', 2)).rejects.toThrow('last row must be 0 0 1')
  })

  test.each([
    ['translate 1,2, 3', /1\.2 3.*1 2 3/],
    ['scale(1,5)', /1\.5.*1 5/],
    ['m = glm::rotate(m, 90.0f, glm::vec3(0,0,1));', /looks like degrees/],
    ['glTranslatef(1,2,3); glPopMatrix();', /glPopMatrix/],
    ['1 0 0 0; 0 1 0 0; 0 0 1 0; 1 2 3 1', /last column/],
    ['T(1,2,3) * Q(2)', /Q\(2\)/],
  ])('%s gets a message', (transforms, message) => expect(moved(transforms)).rejects.toThrow(message))

  test('any text is a stack or a message', () => {
    const pieces = [
      ...'TSR()[],;* \n=-.012m',
      'glm::',
      'gl',
      'rotate',
      'translate',
      'matrix',
      'mat4',
      'vec3',
      'at',
      'm = m * m;',
    ]
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 30 }), (all) => {
        try {
          return Array.isArray(readStack(all.join('')))
        } catch (error) {
          return error instanceof Problem
        }
      }),
      { numRuns: 3000 },
    )
  })
})
