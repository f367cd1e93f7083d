import { Vector3 } from 'three'
import type { RayScene } from '../scene/schema'
import { surfacesOf } from '../scene/surfaces'
import type { OrbitCamera } from '../../stage/viewport/camera'
import { sceneOrbit } from './orbit'
import { sketchBounds } from './sketch'

/** The whole scene, from a little to the side of its camera and above it. */
export function overview(scene: RayScene): OrbitCamera {
  const bounds = sketchBounds(surfacesOf(scene), true)
  const distance = 1.72 * Math.max(1, bounds.getSize(new Vector3()).length())
  return {
    target: bounds.getCenter(new Vector3()).toArray(),
    distance,
    azimuth: sceneOrbit(scene).azimuth + 20,
    elevation: 12,
    aspect: 1,
  }
}
