import { useRef } from 'react'
import type { Vec3 } from '../../math/tuples'
import { orbitName, type OrbitCamera } from './camera'
import { useStageState, type Orbit } from './owner'

/** An orbit that does not depend on its camera, which a glide may change too. */
interface Pose {
  azimuth: number
  elevation: number
  distance: number
  target: Vec3
}

function poseBetween(from: Pose, to: Pose, share: number): Pose {
  const mix = (a: number, b: number): number => a + (b - a) * share
  const shortestTurn = to.azimuth - from.azimuth - 360 * Math.round((to.azimuth - from.azimuth) / 360)
  return {
    azimuth: from.azimuth + shortestTurn * share,
    elevation: mix(from.elevation, to.elevation),
    distance: from.distance * (to.distance / from.distance) ** share,
    target: from.target.map((start, axis) => mix(start, to.target[axis])) as Vec3,
  }
}

const FIXED: OrbitCamera = { target: [0, 0, 0], distance: 1, azimuth: 0, elevation: 0 }

/** How the camera is turned. During a glide, it is on its way from wherever it last showed. */
export function useOrbit(spec: OrbitCamera | undefined): Orbit {
  const turned = useStageState((state) => spec && state.orbits[orbitName(spec)])
  const glide = useStageState((state) => spec && state.glide)
  const { azimuth, elevation, distance, target } = spec ?? FIXED
  const orbit = turned ?? { azimuth, elevation, zoom: 1 }
  const goal = { ...orbit, distance: distance / orbit.zoom, target: orbit.target ?? target }

  const last = useRef<{ way?: object; from: Pose; shown: Pose }>(undefined)
  const from = (last.current?.way === glide?.way ? last.current?.from : last.current?.shown) ?? goal
  const shown = glide ? poseBetween(from, goal, glide.share) : goal
  last.current = spec && { way: glide?.way, from, shown }
  if (!glide) return orbit
  return { azimuth: shown.azimuth, elevation: shown.elevation, zoom: distance / shown.distance, target: shown.target }
}
