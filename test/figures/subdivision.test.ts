import { describe, expect, test } from 'vitest'
import { builtInModel } from '../../src/assets/models/builtInModels'
import { compute } from '../../src/catalog'
import { build } from '../../src/figures/geometry/subdivision/build'
import * as halfEdges from '../../src/figures/geometry/subdivision/halfEdges'
import { OPERATIONS } from '../../src/figures/geometry/subdivision/operations'
import { polygonsOf } from '../../src/figures/geometry/subdivision/polygons'
import { randomStream } from '../../src/math/sampling'
import { expectClose } from '../support/close.ts'

const at = (params) => compute('subdivision', params)
const countsOf = async (params) => {
  const { vertexCount, edgeCount, faceCount } = await at(params)
  return [vertexCount, edgeCount, faceCount]
}
const file = (lines, name = 'mesh.obj') => new File([lines.replaceAll('; ', '\n')], name)
const TETRAHEDRON = 'v 1 1 1; v 1 -1 -1; v -1 1 -1; v -1 -1 1; f 1 2 3; f 1 3 4; f 1 4 2; f 2 4 3'

function built(name, settings) {
  const polygons = polygonsOf(builtInModel(name), settings.scheme === 'loop')
  const steps = build({ polygons, scheme: 'catmull-clark', levels: 0, creaseAngle: 180, edits: [], ...settings })
  for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value
}

/** Every rule of the structure that the mesh breaks. */
function faultsOf(mesh) {
  const { from, next, previous, face, side, leaving } = mesh
  const halves = [...from.keys()].filter((half) => from[half] >= 0)
  const rules = {
    links: halves.every((half) => previous[next[half]] === half && from[next[half]] === from[half ^ 1]),
    faces: halves.every(
      (half) => face[next[half]] === face[half] && (face[half] < 0 || face[side[face[half]]] === face[half]),
    ),
    leaving: leaving.every((half, vertex) => half < 0 || from[half] === vertex),
    noDoubleEdge: new Set(halves.map((half) => `${from[half]} ${from[half ^ 1]}`)).size === halves.length,
    oneFanEach:
      halfEdges.verticesOf(mesh).flatMap((vertex) => halfEdges.spokesOf(mesh, vertex)).length === halves.length,
    simpleFaces: halfEdges
      .facesOf(mesh)
      .map((one) => halfEdges.cornersOf(mesh, one))
      .every((corners) => corners.length > 2 && new Set(corners).size === corners.length),
  }
  return Object.keys(rules).filter((rule) => !rules[rule])
}

describe('subdivision', () => {
  test('the cube is six quads, and its corner moves to 5/9 on the way to 1/2', async () => {
    expect(await countsOf({ levels: 0 })).toEqual([8, 12, 6])
    expect(await countsOf({ levels: 1 })).toEqual([26, 48, 24])
    expect(await countsOf({ levels: 2, scheme: 'loop' })).toEqual([98, 288, 192])
    expectClose((await at({ levels: 1 })).point, [5 / 9, 5 / 9, 5 / 9])
    expectClose((await at({ levels: 5 })).point, [0.5, 0.5, 0.5], 1e-4)
  })

  test('Loop’s β is 3/16 at valence 3 and 1/16 at 6, and an OBJ’s triangles stay triangles', async () => {
    const { beta, point } = await at({ scheme: 'loop', levels: 1, model: file(TETRAHEDRON), probe: [1, 1, 1] })
    expectClose([beta, point], [3 / 16, 0.25, 0.25, 0.25])
    expectClose((await at({ preset: 'loop' })).beta, 1 / 16)
    expect(await countsOf({ levels: 1, model: file(TETRAHEDRON) })).toEqual([14, 24, 12])
  })

  test('a regular mesh of either scheme keeps a parabola, raised by a quarter of a step squared', async () => {
    const vertices = Array.from(
      { length: 25 },
      (_, at) => `v ${(at % 5) - 2} ${((at % 5) - 2) ** 2} ${Math.floor(at / 5) - 2}`,
    )
    const faces = [...Array(20).keys()]
      .filter((at) => at % 5 < 4)
      .map((at) => `f ${at + 1} ${at + 2} ${at + 7} ${at + 6}`)
    const model = file([...vertices, ...faces].join('\n'))
    for (const scheme of ['catmull-clark', 'loop'])
      expectClose((await at({ model, scheme, levels: 2, probe: [0, -1, 0] })).point, [0, 1 / 4 + 1 / 16, 0])
  })

  test('the polygons of an OBJ and an OFF are kept, concave or not', async () => {
    const points = ['0 0 0', '2 0 0', '1 0.5 0', '2 2 0', '0 2 0', '-1 2 0', '-1 0 0']
    const obj = file(`${points.map((point) => `v ${point}`).join('\n')}; f 1 2 3 4 5; f 1 5 6 7`)
    const off = file(`OFF; 7 2 0; ${points.join('\n')}; 5 0 1 2 3 4; 4 0 4 5 6`, 'mesh.off')
    for (const model of [obj, off]) {
      expect(await countsOf({ model, levels: 0 })).toEqual([7, 8, 2])
      expect(await countsOf({ model, levels: 1 })).toEqual([17, 25, 9])
    }
  })

  test('a crease and a boundary are B-spline curves, and a corner stays', async () => {
    for (const edits of ['open 1 4', 'crease 0 1; crease 1 4; crease 4 5; crease 5 0'])
      expectClose((await at({ edits, levels: 2 })).point, [11 / 16, 1, 11 / 16])
    expectClose((await at({ creaseAngle: 45 })).point, [1, 1, 1])
  })

  test('a split adds 1 vertex, 3 edges and 2 faces, a collapse takes them away, and a flip does neither', async () => {
    const after = (edits) => countsOf({ scheme: 'loop', levels: 0, edits })
    expect(await after('split 0 7')).toEqual([9, 21, 14])
    expect(await after('collapse 0 7')).toEqual([7, 15, 10])
    expect(await after('flip 0 7')).toEqual([8, 18, 12])
    expect((await at({ scheme: 'loop', edits: 'flip 0 7' })).valence).toBe(3)
    await expect(at({ model: file(TETRAHEDRON), edits: 'collapse 0 1; flip 0 1' })).rejects.toThrow(
      'Not possible here: collapse 0 1\nNot possible here: flip 0 1',
    )
  })

  test.each(['catmull-clark', 'loop'])('random edits leave a sound structure (%s)', (scheme) => {
    const random = randomStream(5)
    const pick = (items) => items[Math.floor(random() * items.length)]
    for (let run = 0; run < 30; run++) {
      const { cage } = built(run % 3 ? 'cube' : 'plane', { scheme })
      for (let edit = 0; edit < 60; edit++) {
        const kind = pick(['flip', 'flip', 'split', 'collapse', 'collapse', 'open'])
        const half = pick(halfEdges.edgesOf(cage)) ^ pick([0, 1])
        if (OPERATIONS[kind].isAllowed(cage, half)) OPERATIONS[kind].run(cage, half)
        expect(faultsOf(cage), `${kind} in run ${run}`).toEqual([])
      }
    }
  })

  test('quadrics find the cube in 768 triangles, and keep a torus truer than edge lengths do', () => {
    const simplified = (name, settings) =>
      built(name, { display: 'simplify', collapseBy: 'quadric', ...settings }).drawing
    const cube = simplified('cube', { levels: 3, creaseAngle: 45, targetFaces: 12 })
    expectClose(cube.positions.map(Math.abs), Array(108).fill(1), 1e-6)
    const [byQuadric, byLength] = ['quadric', 'length'].map((collapseBy) => {
      const { edges, counts } = simplified('torus', { targetFaces: 300, collapseBy })
      expect(counts).toMatchObject({ vertexCount: 150, edgeCount: 450, faceCount: 300 })
      const middles = edges.map((end, index) => end.map((one, axis) => (one + edges[index ^ 1][axis]) / 2))
      return middles.reduce((sum, [x, y, z]) => sum + Math.abs(Math.hypot(Math.hypot(x, y) - 0.7, z) - 0.3), 0)
    })
    expect(byQuadric).toBeLessThan(0.5 * byLength)
  })

  test('a mesh that is not a surface is cut where it must be', async () => {
    const model = file('v 0 0 0; v 1 0 0; v 0 1 0; v 0 -1 0; v 0 0 1; f 1 2 3; f 2 1 4; f 1 2 5')
    expect(await countsOf({ model, levels: 0 })).toEqual([7, 8, 3])
    for (const name of ['teapot', 'sphere', 'cylinder']) expect(faultsOf(built(name, {}).cage), name).toEqual([])
  })

  test('too many levels or faces, and an unreadable edit, are refused by name', async () => {
    await expect(at({ levels: 7 })).rejects.toThrow(/levels.*6/)
    await expect(at({ model: 'torus', levels: 6 })).rejects.toThrow(
      '5505024 faces, and the limit is 200000. Set levels to 3',
    )
    await expect(at({ edits: 'flip 0 1; twist 2' })).rejects.toThrow('“twist 2”')
  })
})
