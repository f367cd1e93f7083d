import { describe, expect, test } from 'vitest'
import { builtInModel } from '../../src/assets/models/builtInModels'
import { compute } from '../../src/catalog'
import { welded } from '../../src/assets/models/welded'
import { wingedEdge } from '../../src/figures/pipeline/mesh-topology/records'
import { connect } from '../../src/math/connectivity'
import { expectClose } from '../support/close.ts'
import { torusObj } from '../support/gridMesh.ts'
import { posedCases } from '../support/posed.ts'

const analyse = (params) => compute('mesh-topology', params)
const POINTS = 'v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nv -1 -1 0\nv 5 5 5\n'
const withFaces = (faces) => analyse({ model: new File([POINTS + faces], 'mesh.obj') })

describe('mesh-topology', () => {
  test.each([
    ['sphere', 2, 0],
    ['cube', 2, 0],
    ['cylinder', 2, 0],
    ['torus', 0, 1],
    ['knot', 0, 1],
    ['plane', 1, null],
  ])('V − E + F of a %s is %i', async (model, eulerCharacteristic, genus) =>
    expect(await analyse({ model })).toMatchObject({ eulerCharacteristic, genus, manifold: true }),
  )

  test('counts are of the file as saved, whatever is welded', async () => {
    const saved = { vertexCount: 24, triangleCount: 12, surfaceArea: 24 }
    expect(await analyse({})).toMatchObject({
      ...saved,
      counts: { vertices: 8, edges: 18, faces: 12 },
      bytes: { explicit: 432, indexed: 240, adjacency: 384, 'winged-edge': 752 },
    })
    expect(await analyse({ weld: false })).toMatchObject({ ...saved, boundaryEdges: 24, eulerCharacteristic: 6 })
  })

  test('a torus of 100,000 triangles has its area in its own units', async () => {
    const values = await analyse({ model: torusObj(250, 200) })
    expect(values).toMatchObject({ vertexCount: 50_000, triangleCount: 100_000, genus: 1 })
    expectClose(values.surfaceArea / (4 * Math.PI ** 2 * 30 * 10), 1, 1e-3)
  })

  test('names what is wrong with a mesh', async () => {
    expect(await withFaces('f 1 3 2\nf 1 2 4\nf 2 3 4\nf 3 1 4\nf 1 1 2')).toMatchObject({
      vertexCount: 6,
      triangleCount: 5,
      genus: 0,
      valence: 3,
    })
    expect(await withFaces('f 1 2 3\nf 2 1 4\nf 1 2 5')).toMatchObject({ manifold: false, genus: null })
    expect(await withFaces('f 1 2 3\nf 1 4 5')).toMatchObject({ manifold: false, boundaryEdges: 6 })
    expect(await withFaces('f 1 2 3\nf 1 2 4\nf 2 3 4\nf 3 1 4')).toMatchObject({ manifold: true, genus: null })
  })

  test('winged edges and valences agree with a search of all faces', () => {
    const mesh = connect(welded(builtInModel('cylinder').topology))
    const faces = Array.from({ length: mesh.counts.faces }, (_, face) => [
      ...mesh.indices.subarray(3 * face, 3 * face + 3),
    ])
    const faceAlong = (from, to) =>
      faces.findIndex((face) => face.some((vertex, k) => vertex === from && face[(k + 1) % 3] === to))
    const endsOf = (edge) => new Set(wingedEdge(mesh, edge).slice(0, 2))
    for (let edge = 0; edge < mesh.counts.edges; edge++) {
      const [from, to, left, right, ...wings] = wingedEdge(mesh, edge)
      expect([left, right]).toEqual([faceAlong(from, to), faceAlong(to, from)])
      const [l, r] = [left, right].map((face) => faces[face].find((vertex) => vertex !== from && vertex !== to))
      expect(wings.map(endsOf)).toEqual(
        [
          [l, from],
          [to, l],
          [r, to],
          [from, r],
        ].map((ends) => new Set(ends)),
      )
      expect(mesh.valences[from]).toBe(faces.filter((face) => face.includes(from)).length)
    }
  })

  test('assembles points and lines, and refuses an index past the end', async () => {
    const made = async (primitive) => (await analyse({ primitive, first: 2, count: 3 })).primitives.join(' ')
    expect(await Promise.all(['POINTS', 'LINES', 'LINE_STRIP', 'LINE_LOOP'].map(made))).toEqual([
      '2 3 4',
      '2,3',
      '2,3 3,4',
      '2,3 3,4 4,2',
    ])
    await expect(analyse({ indices: [0, 1, 8] })).rejects.toThrow(
      'indices[2] is “8”, where a whole number from 0 to 7 is expected.',
    )
  })

  test('the exercise works out by hand', async () => {
    for (const { params, values } of await posedCases('mesh-topology')) {
      const [a, b, c, d, ...rest] = params.indices.split(' ').map(Number)
      expect(values.primitiveCount).toBe(rest.length + 2)
      expect(values.primitives.slice(0, 2)).toEqual([
        [a, b, c],
        params.primitive === 'TRIANGLE_FAN' ? [a, c, d] : [c, b, d],
      ])
    }
  })
})
