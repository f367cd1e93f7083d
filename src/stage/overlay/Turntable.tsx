import { useCallback, useRef, type ReactElement } from 'react'
import type { PerspectiveCamera } from 'three'
import { clamp, round, type Vec2 } from '../../math/tuples'
import { orbitingCamera, type OrbitCamera } from '../viewport/camera'
import { useOrbitGestures } from '../viewport/useOrbitGestures'

/** A point of view that is kept in params, for figures whose values depend on where the eye is. In degrees. */
export interface Viewpoint {
  azimuth: number
  elevation: number
}

/** `framing` must keep its identity between renders. */
export function useViewpointCamera(
  framing: Omit<OrbitCamera, keyof Viewpoint>,
  { azimuth, elevation }: Viewpoint,
): (aspect: number) => PerspectiveCamera {
  return useCallback(
    (aspect) => {
      const camera = orbitingCamera({ ...framing, azimuth, elevation }, { azimuth, elevation, zoom: 1 }, aspect)
      camera.userData.distanceRange = [0.6 * framing.distance, 2 * framing.distance]
      return camera
    },
    [framing, azimuth, elevation],
  )
}

interface TurntableProps {
  from: Viewpoint
  elevations?: Vec2
  onTurn(to: Viewpoint): void
}

/** Lets a drag on the picture change a viewpoint. By keyboard, the params' own sliders do that. */
export function Turntable({ from, elevations = [-85, 85], onTurn }: TurntableProps): ReactElement {
  const ref = useRef<HTMLDivElement>(null)
  const gestures = useOrbitGestures(ref, {
    orbit: { azimuth: from.azimuth, elevation: from.elevation, zoom: 1 },
    onOrbit: ({ azimuth, elevation }) =>
      onTurn({
        azimuth: round(azimuth - 360 * Math.round(azimuth / 360), 0),
        elevation: round(clamp(elevation, ...elevations), 0),
      }),
  })
  return <div ref={ref} className="gfx-canvas" data-gesture="orbit" {...gestures} />
}
