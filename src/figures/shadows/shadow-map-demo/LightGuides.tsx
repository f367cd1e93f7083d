import type { ReactElement } from 'react'
import { PerspectiveCamera, Vector3 } from 'three'
import { cubeCorners, cubeEdges, vec3, type Point } from '#math'
import { Arrow, Lines, Polygon } from '#stage'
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
  const ring = [0, 1, 3, 2]
  const axis = light.getWorldDirection(new Vector3())
  const across = (point: Point): Vector3 => vec3(point).sub(light.position).projectOnPlane(axis)
  // A spot light is drawn as a small pyramid, a directional one as parallel arrows.
  const image = ring.map((index) => light.position.clone().lerp(corners[index], IMAGE_DISTANCE / light.near))
  const tails = ring.map((index) => across(corners[index]).setLength(0.3).add(light.position))
  const source = isSpot ? light.position : across(probe).add(light.position)
  const faint = isSpot ? ring.flatMap((index, at) => [image[at], corners[index + 4]]) : cubeEdges(corners)
  return (
    <>
      {isSpot && <Polygon points={image} tone="light" opacity={0.18} />}
      {isSpot && (
        <Lines
          points={image.flatMap((corner, at) => [light.position, corner, corner, image[(at + 1) % 4]])}
          tone="light"
          width={1.5}
        />
      )}
      {!isSpot &&
        tails.map((tail, at) => <Arrow key={at} from={tail} to={tail.clone().add(axis)} tone="light" width={1.5} />)}
      <Lines points={faint} tone="light" width={1.5} opacity={0.22} hidden="gone" />
      <Lines points={[source, blockedAt ?? probe]} tone="light" width={3} />
      {blockedAt && <Lines points={[blockedAt, probe]} tone="light" dashed hidden="shown" />}
    </>
  )
}
