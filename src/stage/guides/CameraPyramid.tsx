import type { ReactElement } from 'react'
import { Vector3, type PerspectiveCamera } from 'three'
import { radians } from '../../math/tuples'
import { squareAround } from '../../math/outlines'
import { Lines, type LineLook } from './Lines'
import { Polygon } from './shapes'

interface CameraPyramidProps extends LineLook {
  camera: PerspectiveCamera
  /** How far in front of the camera its base is. A negative depth puts it behind. */
  depth: number
  /** The opacity of the base. */
  fill?: number
}

/** A camera's field of view. */
export function CameraPyramid({ camera, depth, fill = 0, tone = 'eye', ...look }: CameraPyramidProps): ReactElement {
  const base = squareAround([0, 0], depth * Math.tan(radians(camera.fov / 2))).map(([x, y]) =>
    new Vector3(x * camera.aspect, y, -depth).applyMatrix4(camera.matrixWorld),
  )
  const edges = base.flatMap((corner, at) => [camera.position, corner, ...(fill ? [corner, base[(at + 1) % 4]] : [])])
  return (
    <>
      {fill > 0 && <Polygon points={base} tone={tone} opacity={fill} />}
      <Lines points={edges} tone={tone} width={1.5} {...look} />
    </>
  )
}
