import { PerspectiveCamera, Ray, Vector3, type Camera } from 'three'
import { radians, type Vec2, type Vec3 } from '../../math/tuples'
import { vec3, type Point } from '../../math/vectors'
import type { Orbit } from './owner'

/** A camera that the reader can turn about its target. Angles are in degrees; azimuth 0 looks down −z. */
export interface OrbitCamera {
  /** Viewports with the same name turn together. Stored in share links. By default `main`. */
  name?: string
  target: Vec3
  distance: number
  azimuth: number
  elevation: number
  /** By default 32. */
  fovy?: number
  /** The shape that the scene was framed for; a narrower viewport widens its angle to match. By default 4:3. */
  aspect?: number
}

export const orbitName = (spec: OrbitCamera): string => spec.name ?? 'main'

export function eyePosition(spec: OrbitCamera, { azimuth, elevation, zoom, target = spec.target }: Orbit): Vector3 {
  return new Vector3()
    .setFromSphericalCoords(spec.distance / zoom, radians(90 - elevation), radians(azimuth))
    .add(vec3(target))
}

export function orbitingCamera(spec: OrbitCamera, orbit: Orbit, aspect: number): PerspectiveCamera {
  const distance = spec.distance / orbit.zoom
  const camera = new PerspectiveCamera(spec.fovy ?? 32, aspect, distance / 20, distance + spec.distance * 6)
  camera.zoom = Math.min(1, aspect / (spec.aspect ?? 4 / 3))
  camera.position.copy(eyePosition(spec, orbit))
  camera.lookAt(...(orbit.target ?? spec.target))
  camera.updateProjectionMatrix()
  camera.updateMatrixWorld()
  return camera
}

/** A camera at `eye` that just fits a ball of this radius around `target`. */
export function cameraAt(eye: Point, target: Point, radius: number, aspect = 1): PerspectiveCamera {
  const distance = Math.max(vec3(eye).distanceTo(vec3(target)), 1e-3)
  const fovy = (2 * Math.asin(Math.min(radius / distance, 0.9)) * 180) / Math.PI
  const camera = new PerspectiveCamera(
    fovy,
    aspect,
    Math.max(distance - 2 * radius, distance / 20),
    distance + 8 * radius,
  )
  camera.zoom = Math.min(1, aspect)
  camera.position.copy(vec3(eye))
  camera.lookAt(vec3(target))
  camera.updateProjectionMatrix()
  camera.updateMatrixWorld()
  return camera
}

/** Converts between the scene and a viewport's CSS pixels, counted from its top left. */
export class Projection {
  constructor(
    readonly camera: Camera,
    readonly width: number,
    readonly height: number,
    /** How many times larger than at its smallest the figure's type is. Lines and dots grow by as much. */
    readonly scale = 1,
  ) {}

  /** Undefined behind the eye. */
  toScreen(point: Point): Vec2 | undefined {
    const inEye = vec3(point).applyMatrix4(this.camera.matrixWorldInverse)
    if (this.camera instanceof PerspectiveCamera && inEye.z >= 0) return undefined
    const { x, y } = inEye.applyMatrix4(this.camera.projectionMatrix)
    return isFinite(x + y) ? [((x + 1) / 2) * this.width, ((1 - y) / 2) * this.height] : undefined
  }

  /** Starts on the near plane. */
  rayThrough([x, y]: Vec2): Ray {
    const [near, beyond] = [-1, 0].map((z) =>
      new Vector3((2 * x) / this.width - 1, 1 - (2 * y) / this.height, z).unproject(this.camera),
    )
    return new Ray(near, beyond.sub(near).normalize())
  }

  /** As CSS, in percentages, which stay right when paper gives the picture another size. */
  placeOf([x, y]: Vec2): { left: string; top: string } {
    return { left: `${(100 * x) / this.width}%`, top: `${(100 * y) / this.height}%` }
  }

  contains([x, y]: Vec2): boolean {
    return x >= 0 && x <= this.width && y >= 0 && y <= this.height
  }
}
