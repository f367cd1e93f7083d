import type { Marking } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const MOST_TURNED = 6

// The model works out both topics, whichever has its controls in view.
const OF_MESH = { needs: ['model', 'weld'], listsHidden: true }
const stream = ({ drawCall }: Params): string[] => [
  'primitive',
  ...(drawCall === 'elements' ? ['indices'] : ['first', 'count']),
]

/** A triangle is the same from whichever corner it starts. */
function everyStart(triangles: number[][]): number[][][] {
  if (triangles.length > MOST_TURNED || triangles[0]?.length !== 3) return []
  return triangles.reduce<number[][][]>(
    (lists, [a, b, c]) =>
      lists.flatMap((list) => [
        [...list, [a, b, c]],
        [...list, [b, c, a]],
        [...list, [c, a, b]],
      ]),
    [[]],
  )
}

export const marking: Marking<Params, Result> = {
  vertexCount: { needs: ['model'], listsHidden: true },
  triangleCount: { needs: ['model'], listsHidden: true },
  surfaceArea: { needs: ['model'], listsHidden: true },
  eulerCharacteristic: { needs: ['counts'], kind: 'count' },
  genus: { ...OF_MESH, needs: [...OF_MESH.needs, 'counts'], kind: 'count' },
  boundaryEdges: { ...OF_MESH, kind: 'count' },
  manifold: OF_MESH,
  valence: { ...OF_MESH, needs: [...OF_MESH.needs, 'face', 'corner'], kind: 'count' },
  primitiveCount: { needs: stream, listsHidden: true },
  primitives: {
    needs: stream,
    listsHidden: true,
    kind: 'count',
    equivalents: ({ values }) => everyStart(values.primitives),
    mistakes: {
      notSwapped: ({ params, values }) =>
        params.primitive === 'TRIANGLE_STRIP'
          ? values.primitives.map((_, at) => values.stream.slice(at, at + 3))
          : undefined,
    },
  },
  frontFacing: { needs: (params) => [...stream(params), 'vertices', 'frontFace'], listsHidden: true },
}
