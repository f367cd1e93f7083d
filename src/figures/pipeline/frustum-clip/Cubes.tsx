import { useMemo, type ReactElement } from 'react'
import { BoxGeometry, Matrix4, Vector3 } from 'three'
import { COLORS, part } from '#assets'
import { useFigure } from '#core'
import { mix } from '#math'
import { ClearAndTestDepth, Draw, litProgram, Pass } from '#stage'
import type { definition } from './definition'

/** Where the cubes stand, as shares of the way from near to far. */
const DEPTHS = [0.09, 0.45, 0.88]

/** A row of cubes that are equal in eye space, so that the warp shows in what it does to them. */
export function Cubes({ fromClip }: { fromClip: Matrix4 }): ReactElement {
  const { params, result } = useFigure<typeof definition>()
  const projection = result.drawnProjection
  const { cubes } = params
  const parts = useMemo(() => {
    const toEye = projection.clone().invert()
    const [low, high, far] = [new Vector3(-1, -1, -1), new Vector3(1, 1, -1), new Vector3(0, 0, 1)].map((ndc) =>
      ndc.applyMatrix4(toEye),
    )
    const side = Math.min(0.3 * (high.x - low.x), 0.3 * (high.y - low.y), 0.17 * (low.z - far.z))
    const warp = new Matrix4().multiplyMatrices(fromClip, projection)
    return (cubes ? DEPTHS : []).map((share) => {
      const [z] = mix([low.z], [far.z], share)
      const geometry = new BoxGeometry(side, side, side)
        .translate(high.x - 0.6 * side, low.y + 0.55 * side, z)
        .applyMatrix4(warp)
      geometry.computeVertexNormals()
      return part(geometry, COLORS.gold)
    })
  }, [cubes, projection, fromClip])
  return (
    <Pass id="cubes" aid>
      <ClearAndTestDepth />
      <Draw name="cubes" parts={parts} program={litProgram} uniforms={{ lightPosition: [4, 8, 5], opacity: 1 }} />
    </Pass>
  )
}
