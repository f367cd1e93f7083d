import type { ReactElement } from 'react'
import { Vector3, type BufferGeometry } from 'three'
import { useFigure } from '#core'
import { radians, sweep } from '#math'
import { cameraFacing, Viewport, type OrbitCamera } from '#stage'
import { Steady, Timeline } from '#ui'
import type { definition } from './definition'
import { PoseHandles, Probe, Ring, Skeleton } from './guides'
import { ELBOW } from './limb'
import { FINGERTIPS, LimbPass } from './LimbPass'
import { hasShapes } from './params'
import { bonesFor } from './skin'

const STOPS_WITHOUT_TWIST = ['rigid', 'weights', 'elbow']
const AT_REST = bonesFor(0, 0)
const SHAPE_CAMERA: OrbitCamera = {
  name: 'shapes',
  target: [2.25, 0.15, 0],
  distance: 7.7,
  azimuth: 0,
  elevation: 8,
  fovy: 20,
  aspect: 2.4,
}

interface SceneProps {
  geometry: BufferGeometry
}

/** Frames the hand all the way from `first` to `last` degrees of bend. */
function cameraFor(first: number, last: number): OrbitCamera {
  const reach = FINGERTIPS[0] - ELBOW - 0.3
  const hands = sweep(
    [radians(first), radians(last)],
    12,
    (at) => new Vector3(ELBOW + reach * Math.cos(at), reach * Math.sin(at), 0),
  )
  const upperArm = [new Vector3(0, -0.45, 0), new Vector3(ELBOW + 0.6, 0.45, 0)]
  return cameraFacing([...upperArm, ...hands], 0.8, -12, 12)
}

/** It leaves room for the rest of the timeline’s swing. */
function useCamera(): OrbitCamera {
  const { bend, t } = useFigure<typeof definition>().params
  return cameraFor(t * bend, bend)
}

export function MainScene({ geometry }: SceneProps): ReactElement {
  const { params, result, labels, stop, set } = useFigure<typeof definition>()
  const { method, display } = params
  const hasRing = stop !== 'rigid' && !hasShapes(params)
  return (
    <Steady value={useCamera()}>
      {(camera) => (
        <Viewport
          main
          title={display === 'both-methods' ? labels[method] : undefined}
          description={labels.scene}
          camera={camera}
          probe={result.point}
        >
          <LimbPass {...{ geometry, method }} bones={result.bones} amounts={result.amounts} />
          {!hasShapes(params) && <Skeleton />}
          {hasRing && <Ring method={method} />}
          {hasRing && <Probe />}
          <PoseHandles withTwist={!STOPS_WITHOUT_TWIST.includes(stop ?? '')} />
          <Timeline
            label={labels.time}
            prefix="t = "
            at={params.t}
            to={1}
            step={0.01}
            stride={0.05}
            seconds={3}
            onChange={(t) => set({ t })}
          />
        </Viewport>
      )}
    </Steady>
  )
}

/** The same pose by the method that is not chosen. */
export function OtherMethod({ geometry }: SceneProps): ReactElement {
  const { params, result, labels } = useFigure<typeof definition>()
  const method = params.method === 'linear' ? 'dual-quaternion' : 'linear'
  return (
    <Viewport title={labels[method]} description={labels.otherScene} camera={useCamera()}>
      <LimbPass {...{ geometry, method }} bones={result.bones} amounts={result.amounts} />
      <Skeleton />
      <Ring method={method} />
    </Viewport>
  )
}

/** Each blend shape as it was sculpted: in full, and at rest. */
export function Shapes({ geometry }: SceneProps): ReactElement[] {
  const { params, labels } = useFigure<typeof definition>()
  return (['muscle', 'ridges'] as const).map((name, index) => (
    <Viewport key={name} title={labels[name]} description={labels.shapeScene} camera={SHAPE_CAMERA}>
      <LimbPass geometry={geometry} method={params.method} bones={AT_REST} amounts={[1 - index, index]} />
    </Viewport>
  ))
}
