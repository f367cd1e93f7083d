import type { ReactElement } from 'react'
import type { Part } from '#assets'
import { useFigure } from '#core'
import {
  AlphaBlend,
  ClearAndTestDepth,
  Draw,
  eyePosition,
  Gl,
  litProgram,
  Pass,
  twoSidedProgram,
  useOrbit,
  Viewport,
  type OrbitCamera,
} from '#stage'
import { Timeline } from '#ui'
import type { definition } from './definition'
import { fromAxisAngle, matrixOf } from './forms'
import { GimbalHandles, gimbalParts } from './Gimbals'
import { AxisAndAngle, PoseHandles, Trail } from './guides'
import { isOnGimbals } from './params'
import { subjectAt } from './subject'

const CAMERA: OrbitCamera = { target: [0, 0, 0], distance: 7, azimuth: 12, elevation: 24, fovy: 22, aspect: 1 }

/** The light goes round with the eye, since any side of the object may face it. */
function Lit({ parts, rings = [], opacity = 1 }: { parts: Part[]; rings?: Part[]; opacity?: number }): ReactElement {
  const { azimuth, elevation } = useOrbit(CAMERA)
  const lightPosition = eyePosition(CAMERA, { azimuth: azimuth - 22, elevation: 0.6 * elevation + 24, zoom: 0.4 })
  return (
    <Pass id="scene">
      <ClearAndTestDepth />
      <Draw name="object" parts={parts} program={twoSidedProgram} uniforms={{ lightPosition }} />
      <AlphaBlend />
      <Gl.Enable cap="CULL_FACE" />
      <Draw name="gimbals" parts={rings} program={litProgram} uniforms={{ lightPosition, opacity }} />
    </Pass>
  )
}

export function MainScene(): ReactElement {
  const { params, result, assets, labels, set } = useFigure<typeof definition>()
  const { matrix, gimbals } = result.pose
  const object = subjectAt(matrix, params.shape, assets)
  const rings = gimbals ? gimbalParts(gimbals) : []
  const distance = gimbals ? 10.4 : params.display === 'poses' ? 7 : 7.8
  return (
    <Viewport main description={labels.scene} camera={{ ...CAMERA, distance }}>
      <Lit parts={object} rings={rings} opacity={isOnGimbals(params) ? 1 : 0.3} />
      {isOnGimbals(params) ? (
        <GimbalHandles angles={gimbals!} />
      ) : (
        <>
          <Trail />
          {params.display === 'axis' && <AxisAndAngle />}
          {params.display === 'quaternions' && <PoseHandles end="to" noseOnly />}
          <Timeline
            label="t"
            prefix="t = "
            at={params.t}
            to={1}
            step={0.01}
            stride={0.05}
            seconds={4}
            onChange={(t) => set({ t })}
          />
        </>
      )}
    </Viewport>
  )
}

/** The first or the last pose. It turns with the main picture. */
export function EndScene({ end }: { end: 'from' | 'to' }): ReactElement {
  const { params, assets, labels } = useFigure<typeof definition>()
  return (
    <Viewport title={labels[end]} description={labels[`${end}Scene`]} camera={CAMERA}>
      <Lit parts={subjectAt(matrixOf(fromAxisAngle(params[end])), params.shape, assets)} />
      <PoseHandles end={end} />
    </Viewport>
  )
}
