import type { ReactElement } from 'react'
import { Vector3, type Matrix4 } from 'three'
import { Label } from '../overlay/Label'
import { Arrow } from './shapes'

interface AxesProps {
  /** From the frame to the scene: by default the scene's own axes. */
  matrix?: Matrix4
  length: number
  head?: number
  unlabelled?: boolean
}

/** The x, y and z arrows of a coordinate frame. */
export function Axes({ matrix, length, head = length / 9, unlabelled }: AxesProps): ReactElement {
  const placed = (point: Vector3): Vector3 => (matrix ? point.applyMatrix4(matrix) : point)
  const axes = (['x', 'y', 'z'] as const).map((axis, index) => ({
    axis,
    tip: placed(new Vector3().setComponent(index, length)),
  }))
  return (
    <>
      {axes.map(({ axis, tip }) => (
        <Arrow key={axis} from={placed(new Vector3())} to={tip} tone={axis} width={1.5} head={head} />
      ))}
      {!unlabelled &&
        axes.map(({ axis, tip }) => (
          <Label key={axis} quiet at={tip} tone={axis} side={axis === 'y' ? 'right' : 'below'}>
            {axis}
          </Label>
        ))}
    </>
  )
}
