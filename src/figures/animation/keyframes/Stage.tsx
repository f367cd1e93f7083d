import type { ReactElement } from 'react'
import { CircleGeometry, SphereGeometry } from 'three'
import { COLORS, floor, part, type Part } from '#assets'
import { useFigure } from '#core'
import { sweep, type Vec3 } from '#math'
import {
  AlphaBlend,
  ClearAndTestDepth,
  Draw,
  flatProgram,
  Gl,
  Lines,
  litProgram,
  Pass,
  Viewport,
  type OrbitCamera,
} from '#stage'
import { Timeline } from '#ui'
import type { definition } from './definition'
import type { Moment } from './model'
import { RADIUS, squashed } from './squash'

const CAMERA: OrbitCamera = { target: [0, 1.4, 0], distance: 10.2, azimuth: 0, elevation: 19, fovy: 26, aspect: 1.6 }
const LIGHT: Vec3 = [-3, 8, 7]
const TRACK = 5.4
const HIGHEST = 2.6
const GHOSTS = 28
const sphere = new SphereGeometry(RADIUS, 32, 16)
const coarseSphere = new SphereGeometry(RADIUS, 20, 10)
const disc = new CircleGeometry(RADIUS, 32).rotateX(-Math.PI / 2)
const FLOOR = floor(TRACK + 1.1, 1.9)

/** A ball whose height is the keyed value. It moves to the right at a steady pace, so that its ghosts stand apart. */
export function Stage(): ReactElement {
  const { params, result, labels, stop, set } = useFigure<typeof definition>()
  const { span, momentAt, curve } = result
  const values = params.keys.map(([, value]) => value)
  const ground = params.squash ? 0 : Math.min(0, ...values)
  const unit = Math.min(1, HIGHEST / Math.max(1e-9, Math.max(...values) - ground))

  function poseOf({ time, value, velocity }: Moment): { at: Vec3; scale: Vec3 } {
    const height = unit * (value - ground)
    const { foot, tall, wide } = params.squash ? squashed(height, unit * velocity) : { foot: height, tall: 1, wide: 1 }
    const share = Math.min(1, Math.max(0, (time - span[0]) / (span[1] - span[0])))
    return { at: [TRACK * (share - 0.5), foot + RADIUS * tall, 0], scale: [wide, tall, wide] }
  }
  const ghost = (time: number, color: string, opacity: number): Part => ({
    ...part(coarseSphere, color, poseOf(momentAt(time))),
    uniforms: { opacity },
  })
  const showsBetween = params.ghosts && stop !== 'poses'
  const between = showsBetween ? sweep(span, GHOSTS, (time) => ghost(time, COLORS.blue, 0.17)) : []
  const poses = params.ghosts ? params.keys.map(([time]) => ghost(time, COLORS.gold, showsBetween ? 0.6 : 1)) : []
  const now = poseOf(result)
  const shadow = part(disc, undefined, { at: [now.at[0], 0.004, 0], scale: now.scale[0] * (1.1 + 0.1 * now.at[1]) })

  return (
    <Viewport main description={labels.scene} camera={CAMERA}>
      <Pass id="scene">
        <ClearAndTestDepth cull />
        <Draw name="floor" parts={[FLOOR]} program={litProgram} uniforms={{ lightPosition: LIGHT, opacity: 1 }} />
        <AlphaBlend />
        <Gl.DepthMask write={false} />
        <Draw
          name="shadow"
          parts={stop === 'poses' ? [] : [shadow]}
          program={flatProgram}
          uniforms={{ flatColor: [0.2, 0.17, 0.15, 0.5 / (1 + Math.abs(now.at[1]))] }}
        />
        <Draw name="ghosts" parts={[...between, ...poses]} program={litProgram} uniforms={{ lightPosition: LIGHT }} />
        <Gl.DepthMask write />
        {stop !== 'poses' && (
          <Draw
            name="ball"
            parts={[part(sphere, '#3f6fe0', now)]}
            program={litProgram}
            uniforms={{ lightPosition: LIGHT, opacity: 1 }}
          />
        )}
      </Pass>
      {showsBetween && (
        <Lines points={curve.map((moment) => poseOf(moment).at)} join="strip" width={1.5} opacity={0.5} hidden="gone" />
      )}
      <Timeline
        label={labels.time}
        at={params.time}
        from={span[0]}
        to={span[1]}
        step={0.01}
        stride={(span[1] - span[0]) / GHOSTS}
        seconds={Math.min(8, Math.max(2, span[1] - span[0]))}
        onChange={(time) => set({ time })}
      />
    </Viewport>
  )
}
