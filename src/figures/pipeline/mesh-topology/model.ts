import { Triangle } from 'three'
import { welded, type Assets, type Model } from '#assets'
import { connect, type ConnectedMesh } from '#math'
import { assemble } from './assembly'
import type { Params } from './params'

function areaOf({ positions, indices }: Model['topology']): number {
  const triangle = new Triangle()
  let sum = 0
  for (let corner = 0; corner < indices.length; corner += 3) {
    triangle.a.fromArray(positions, 3 * indices[corner])
    triangle.b.fromArray(positions, 3 * indices[corner + 1])
    triangle.c.fromArray(positions, 3 * indices[corner + 2])
    sum += triangle.getArea()
  }
  return sum
}

/** Choosing another face must not analyse the mesh again. */
const analyses = new WeakMap<Model, { area: number; meshes: ConnectedMesh[] }>()

function analyse(source: Model, weld: boolean): { area: number; mesh: ConnectedMesh } {
  const known = analyses.get(source) ?? { area: areaOf(source.topology), meshes: [] }
  analyses.set(source, known)
  return {
    area: known.area,
    mesh: (known.meshes[Number(weld)] ??= connect(weld ? welded(source.topology) : source.topology)),
  }
}

export function model(params: Params, assets: Assets) {
  const { topology } = assets.model!
  const { area, mesh } = analyse(assets.model!, params.weld)
  const { counts, boundaryEdges } = mesh
  const V = mesh.positions.length / 3
  const E = counts.edges
  const F = mesh.indices.length / 3
  const face = Math.min(params.face, F - 1)
  const half = 3 * face + params.corner
  const eulerCharacteristic = counts.vertices - counts.edges + counts.faces
  const manifold = mesh.crowdedEdges + mesh.pinchedVertices === 0
  return {
    ...assemble(params),
    ...{ mesh, face, half, counts, eulerCharacteristic, boundaryEdges, manifold },
    vertexCount: topology.positions.length / 3,
    triangleCount: F,
    surfaceArea: area,
    genus: manifold && boundaryEdges + mesh.flipped === 0 && E > 0 ? mesh.pieces - eulerCharacteristic / 2 : null,
    valence: mesh.valences[mesh.indices[half]],
    // Four bytes for each coordinate and each index.
    bytes: {
      explicit: 36 * F,
      indexed: 12 * V + 12 * F,
      adjacency: 12 * V + 24 * F,
      'winged-edge': 16 * V + 32 * E + 4 * F,
    },
  }
}

export type Result = ReturnType<typeof model>
