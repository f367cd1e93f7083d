import { Vector3 } from 'three'
import type { RayScene } from '../assets/rayScene'
import { surfacesOf } from '../assets/raySurfaces'
import { lensOf } from '../assets/rayTransport'
import { lengthOf, plus } from '../math/triples'
import type { OrbitCamera } from './camera'
import { sketchBounds } from './raySketch'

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

/** The whole scene, from a little to the side of its camera and above it. */
export function overview(scene: RayScene): OrbitCamera {
  const bounds = sketchBounds(surfacesOf(scene), true)
  const distance = 1.72 * Math.max(1, bounds.getSize(new Vector3()).length())
  return {
    target: bounds.getCenter(new Vector3()).toArray(),
    distance,
    azimuth: sceneOrbit(scene).azimuth + 20,
    elevation: 12,
    aspect: 1.1,
  }
}
