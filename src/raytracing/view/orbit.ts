import type { RayScene } from '../scene/schema'
import { lensOf } from '../cpu/transport'
import { lengthOf, plus } from '../../math/triples'
import type { OrbitCamera } from '../../stage/viewport/camera'

const degrees = (angle: number): number => (angle * 180) / Math.PI

/** The scene's own camera, as one that the reader can turn. */
export function sceneOrbit(scene: RayScene): OrbitCamera {
  const { eye, forward, up, focusDistance } = lensOf(scene)
  return {
    target: plus(eye, forward, focusDistance),
    distance: focusDistance,
    azimuth: degrees(Math.atan2(-forward[0], -forward[2])),
    elevation: Math.min(85, degrees(Math.asin(-forward[1]))),
    fovy: 2 * degrees(Math.atan(lengthOf(up))),
    aspect: 1,
  }
}
