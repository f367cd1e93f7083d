import { edgesOf, endOf, facesOf, halfBetween, loopFrom, meshFrom, verticesOf, type Mesh } from './halfEdges'
import { applyMask, edgeMask, faceMask, vertexMask, type Scheme } from './masks'
import { moveVertex } from './operations'

/** One level. Old vertices keep their numbers; the edge points come next, and then any face points. */
export function* subdivide(mesh: Mesh, scheme: Scheme): Generator<void, Mesh> {
  const edgePoint = (half: number): number => mesh.leaving.length + (half >> 1)
  const facePoint = (face: number): number => edgePoint(mesh.from.length) + face
  const count = facePoint(scheme === 'loop' ? 0 : mesh.side.length)
  const moved = { ...mesh, positions: Array<number>(3 * count).fill(0) }
  const faces: number[][] = []

  for (const face of facesOf(mesh)) {
    const halves = loopFrom(mesh, mesh.side[face])
    if (scheme === 'loop') faces.push(halves.map(edgePoint))
    else moveVertex(moved, facePoint(face), applyMask(mesh, faceMask(mesh, face)))
    for (const half of halves) {
      const corner = [edgePoint(mesh.previous[half]), mesh.from[half], edgePoint(half)]
      faces.push(scheme === 'loop' ? corner : [...corner, facePoint(face)])
    }
    if (face % 1000 === 0) yield
  }
  for (const half of edgesOf(mesh)) {
    moveVertex(moved, edgePoint(half), applyMask(mesh, edgeMask(mesh, half, scheme)))
    if (half % 1000 === 0) yield
  }
  for (const vertex of verticesOf(mesh)) {
    moveVertex(moved, vertex, applyMask(mesh, vertexMask(mesh, vertex, scheme)))
    if (vertex % 1000 === 0) yield
  }

  const finer = yield* meshFrom(moved.positions, faces)
  for (const half of edgesOf(mesh).filter((one) => mesh.isCrease[one >> 1]))
    for (const end of [mesh.from[half], endOf(mesh, half)])
      finer.isCrease[halfBetween(finer, edgePoint(half), end)! >> 1] = true
  return finer
}
