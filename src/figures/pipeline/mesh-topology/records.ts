import { faceOf, nextCorner, previousCorner, type ConnectedMesh } from '#math'

export const faceAcross = ({ twinOf }: ConnectedMesh, half: number): number =>
  twinOf[half] < 0 ? -1 : faceOf(twinOf[half])

/** An edge's record: its ends, its two faces, and the edges before and after it around each face. */
export function wingedEdge(mesh: ConnectedMesh, edge: number): number[] {
  const { indices, firstHalf, twinOf, edgeOf } = mesh
  const left = firstHalf[edge]
  const wings = [left, twinOf[left]].flatMap((half) =>
    half < 0 ? [-1, -1] : [edgeOf[previousCorner(half)], edgeOf[nextCorner(half)]],
  )
  return [indices[left], indices[nextCorner(left)], faceOf(left), faceAcross(mesh, left), ...wings]
}
