import type { ReactElement } from 'react'
import { PerspectiveCamera } from 'three'
import { cubeCorners, cubeEdges, vec3, type Point } from '../../../math/vectors'
import { Lines } from '../../../stage/Lines'
import { Polygon } from '../../../stage/shapes'
import type { LightCamera } from './lightCamera'

/** How far from the light its image plane is drawn. The true near plane would hide the scene. */
const IMAGE_DISTANCE = 1

/** The light's frustum, and its ray to the probe: dashed beyond whatever blocks it. */
export function LightGuides({
  light,
  probe,
  blockedAt,
}: {
  light: LightCamera
  probe: Point
  blockedAt?: Point
}): ReactElement {
  const corners = cubeCorners(light.matrixWorld.clone().multiply(light.projectionMatrixInverse))
  const isSpot = light instanceof PerspectiveCamera
  const image = [0, 1, 3, 2].map((index) =>
    isSpot ? light.position.clone().lerp(corners[index], IMAGE_DISTANCE / light.near) : corners[index],
  )
  const source = isSpot
    ? light.position
    : vec3(probe).applyMatrix4(light.matrixWorldInverse).setZ(0).applyMatrix4(light.matrixWorld)
  const sides = [0, 1, 3, 2].flatMap((index, at) => [image[at], corners[index + 4]])
  return (
    <>
      <Polygon points={image} tone="light" opacity={isSpot ? 0.18 : 0.05} />
      {isSpot && <Lines points={image.flatMap((corner) => [light.position, corner])} tone="light" width={1.5} />}
      <Lines points={image} join="loop" tone="light" width={1.5} />
      <Lines points={isSpot ? sides : cubeEdges(corners)} tone="light" width={1.5} opacity={0.22} hidden="gone" />
      <Lines points={[source, blockedAt ?? probe]} tone="light" width={3} />
      {blockedAt && <Lines points={[blockedAt, probe]} tone="light" dashed hidden="shown" />}
    </>
  )
}
