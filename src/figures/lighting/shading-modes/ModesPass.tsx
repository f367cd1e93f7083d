import type { ReactElement } from 'react'
import { OrthographicCamera } from 'three'
import { part } from '#assets'
import { useFigure } from '#core'
import type { Vec3 } from '#math'
import { ClearAndTestDepth, Draw, Gl, Pass } from '#stage'
import type { definition } from './definition'
import fragment from './modes.frag.glsl'
import vertex from './modes.vert.glsl'
import { MODES, type Mode, type Params } from './params'

const program = { name: 'modes', vertex, fragment, constants: ['usesHalfway'] }

/** A pixel is its intensity times this, with no sRGB encoding. */
export const TINT: Vec3 = [0.62, 0.8, 1]

export function cellsOf(mode: Params['mode']): { mode: Mode; centre: Vec3 }[] {
  if (mode !== 'all') return [{ mode, centre: [0, 0, 0] }]
  return MODES.map((one, index) => ({ mode: one, centre: [index % 2 ? 1.3 : -1.3, index < 2 ? 1.27 : -1.07, 0] }))
}

const cameraOf = (halfHeight: number) => (aspect: number) => {
  const half = halfHeight * Math.max(1, 1.1 / aspect)
  return new OrthographicCamera(-half * aspect, half * aspect, half, -half, -3, 3)
}

export const CAMERA_FOR_ALL = cameraOf(2.45)
export const CAMERA_FOR_ONE = cameraOf(1.28)

export function ModesPass(): ReactElement {
  const { params, result } = useFigure<typeof definition>()
  const { mode, lightPosition, ka, kd, ks, shininess } = params
  const parts = cellsOf(mode).map((cell) => ({
    ...part(result.geometry, undefined, result.turn.clone().setPosition(...cell.centre)),
    uniforms: { mode: MODES.indexOf(cell.mode) },
  }))
  const usesHalfway = params.specularModel === 'blinn'
  const uniforms = { lightPosition, reflectance: [ka, kd, ks], shininess, usesHalfway, tint: TINT }
  return (
    <Pass id="shade">
      <ClearAndTestDepth cull />
      <Gl.Enable cap="POLYGON_OFFSET_FILL" />
      <Gl.PolygonOffset factor={1} units={2} />
      <Draw name="meshes" parts={parts} program={program} uniforms={uniforms} />
    </Pass>
  )
}
