import type { ReactElement } from 'react'
import { BoxGeometry } from 'three'
import { COLORS, part } from '#assets'
import { useFigure } from '#core'
import { fromHex, minus, mix, unit, type Vec3 } from '#math'
import { AlphaBlend, ClearAndTestDepth, DepthTest, Draw, Gl, Pass, sheet, surfaceProgram, usePalette } from '#stage'
import type { definition } from './definition'
import { extentOf } from './field'
import { OPERATIONS, type Shape } from './params'
import sliceShader from './slice.frag.glsl'
import { NEAR_ENOUGH } from './sphereTrace'
import traceShader from './sphereTrace.frag.glsl'

const sliceProgram = surfaceProgram('slice', sliceShader, ['operation'])
const traceProgram = surfaceProgram('sphereTrace', traceShader, ['operation'])
const unitBox = new BoxGeometry()

export const TO_LIGHT = unit([0.45, 0.65, 0.62])
/** Half the width and height of the slice where it is drawn through the solid. */
export const SHEET = [2.1, 1.45]

const uniformsOf = ({ operation, radius, separation, smoothness }: Shape): object => ({
  operation: OPERATIONS.indexOf(operation),
  radius,
  separation,
  smoothness,
})

interface SliceProps {
  /** The scale of the view: 1 for spheres of about unit size. */
  zoom: number
  strength?: number
  /** A translucent sheet through the solid, rather than the whole picture. */
  isInSpace?: boolean
}

export function SlicePass({ zoom, strength = 1, isInSpace }: SliceProps): ReactElement {
  const { params } = useFigure<typeof definition>()
  const { stage, ink, light } = usePalette()
  const sliceZ = params.probe[2]
  const [across, up] = (isInSpace ? SHEET : [30, 30]).map((half) => half * zoom)
  const plane = sheet([-across, across], [-up, up])
  if (isInSpace) plane.matrix.setPosition(-across, -up, sliceZ)
  const colors = { paper: stage, ink, inside: fromHex(COLORS.teal), outside: light }
  const look = { sliceZ, spacing: 2 ** Math.round(Math.log2(zoom)) / 4, strength, opacity: isInSpace ? 0.5 : 1 }
  return (
    <Pass id="slice" aid={isInSpace}>
      {isInSpace && <DepthTest />}
      {isInSpace && <AlphaBlend />}
      <Draw
        name="slice"
        parts={[plane]}
        program={sliceProgram}
        uniforms={{ ...uniformsOf(params), ...colors, ...look }}
      />
    </Pass>
  )
}

export function TracePass(): ReactElement {
  const { params } = useFigure<typeof definition>()
  const { radius, maxSteps, display } = params
  const { result, stage } = usePalette()
  const ranges = extentOf(params)
  const [boxLow, boxHigh] = [0, 1].map((end) => ranges.map((range) => range[end] + (end - 0.5) * 0.05 * radius) as Vec3)
  const box = part(unitBox, COLORS.teal, { at: mix(boxLow, boxHigh, 0.5), scale: minus(boxHigh, boxLow) })
  const limits = display === 'tracing' ? { maxSteps, unfinished: result } : { maxSteps: 128, unfinished: stage }
  const uniforms = {
    ...uniformsOf(params),
    ...limits,
    boxLow,
    boxHigh,
    toLight: TO_LIGHT,
    epsilon: NEAR_ENOUGH * radius,
  }
  return (
    <Pass id="trace">
      <ClearAndTestDepth cull />
      <Gl.CullFace mode="FRONT" />
      <Draw name="boundingBox" parts={[box]} program={traceProgram} uniforms={uniforms} cost={limits.maxSteps} />
    </Pass>
  )
}
