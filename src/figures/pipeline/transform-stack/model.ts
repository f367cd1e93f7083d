import { Matrix3, Matrix4 } from 'three'
import { toRows, vec3, type Rows } from '#math'
import { classOf, leavesPlane, matrixOf, withoutZ } from './matrices'
import { readStack } from './notation'
import type { Params } from './params'

export function model({ transforms, dimensions, point, normal }: Params) {
  const stack = readStack(transforms)
  const isFlat = dimensions === 2
  const inSpace = stack.map((transform) => matrixOf(transform, dimensions))
  const factors = inSpace.map((matrix) => (isFlat ? withoutZ(matrix) : matrix))
  const kept = <T>(items: T[]): T[] => items.filter((_, index) => !isFlat || index !== 2)
  const rowsOf = (matrix: Matrix4): Rows => kept(toRows(matrix)).map(kept)
  const [p, n] = [point, normal].map(([x, y, z]) => vec3([x, y, isFlat ? 0 : z]))

  /** All that follows from the first `count` transforms. */
  function stageAfter(count: number) {
    // Each later transform multiplies from the left.
    const product = factors.slice(0, count).reduce((soFar, next) => soFar.premultiply(next), new Matrix4())
    // A product's own determinant can miss zero by rounding; its factors' cannot.
    const determinant =
      factors
        .slice(0, count)
        .reduce((all, factor) => all * (Math.abs(factor.determinant()) < 1e-15 ? 0 : factor.determinant()), 1) + 0
    const inverse =
      determinant === 0
        ? null
        : factors.slice(0, count).reduce((soFar, next) => soFar.multiply(next.clone().invert()), new Matrix4())
    const forNormals = inverse && inverse.clone().setPosition(0, 0, 0).transpose()
    const [naive, right] = [product, forNormals].map(
      (matrix) => matrix && n.clone().applyMatrix3(new Matrix3().setFromMatrix4(matrix)),
    )
    return {
      ...{ product, determinant, naive: naive!, right },
      moved: p.clone().applyMatrix4(product),
      matrix: rowsOf(product),
      inverse: inverse && rowsOf(inverse),
      class: classOf(product, dimensions),
      transformedPoint: kept(p.clone().applyMatrix4(product).toArray()),
      normalMatrix:
        forNormals &&
        rowsOf(forNormals)
          .slice(0, -1)
          .map((row) => row.slice(0, -1)),
      transformedNormal: right && kept(right.toArray()),
      naiveNormal: kept(naive!.toArray()),
    }
  }

  const stages = Array.from({ length: stack.length + 1 }, (_, count) => stageAfter(count))
  return {
    ...stages.at(-1)!,
    stack,
    stages,
    p,
    n,
    matrices: factors.map(rowsOf),
    dropsZ: isFlat && inSpace.some(leavesPlane),
  }
}

export type Result = ReturnType<typeof model>
