import type { ReactElement } from 'react'
import { Matrix4, type PerspectiveCamera, type WebGLRenderTarget } from 'three'
import { useFigure } from '#core'
import { radians, scaled } from '#math'
import { cameraAt, DepthTest, Draw, flatProgram, Gl, Pass, surfaceProgram, type Uniforms } from '#stage'
import type { definition } from './definition'
import { REFERENCE_DISTANCE, type Light } from './model'
import { LIGHTS, LINKS } from './params'
import fragment from './studio.frag.glsl'

const program = surfaceProgram('studio', fragment)

export const TILE = 640

const shadowCamera = ({ position }: Light): PerspectiveCamera => cameraAt(position, [0, -0.35, 0], 2.3)

/** A light draws the casters' depth into its own tile of the atlas. */
function ShadowPass({ light, atlas }: { light: Light; atlas: WebGLRenderTarget }): ReactElement {
  const { casters } = useFigure<typeof definition>().result.parts
  const index = LIGHTS.indexOf(light.name)
  const column = index % 3
  const row = Math.floor(index / 3)
  const camera = shadowCamera(light)
  camera.projectionMatrix.premultiply(
    new Matrix4().makeScale(1 / 3, 1 / 2, 1).setPosition((2 * column - 2) / 3, row - 0.5, 0),
  )
  return (
    <Pass id="shadows" aid target={atlas} targetIs="reused" tile={light.name}>
      <Gl.Enable cap="DEPTH_TEST" />
      <Gl.Enable cap="SCISSOR_TEST" />
      <Gl.ColorMask write={false} />
      <Gl.Scissor box={[column * TILE, row * TILE, TILE, TILE]} />
      <Gl.Clear depth />
      <Draw
        name="casters"
        parts={casters}
        program={flatProgram}
        uniforms={{ flatColor: [0, 0, 0, 1] }}
        camera={camera}
      />
    </Pass>
  )
}

/** The shader's arrays, which have room for all six lights. */
function lightUniforms(lights: Light[]): Uniforms {
  const padded = (size: number, of: (light: Light) => number[]): number[] => [
    ...lights.flatMap(of),
    ...Array<number>(size * (6 - lights.length)).fill(0),
  ]
  return {
    lightCount: lights.length,
    places: padded(4, ({ position, radius }) => [...position, radius]),
    colors: padded(4, ({ color, intensity, falloff }) => [...scaled(color, intensity), falloff]),
    lenses: padded(4, (light) => {
      const { near, far, fov } = shadowCamera(light)
      return [near, far, Math.tan(radians(fov / 2)), light.castsShadows ? LIGHTS.indexOf(light.name) : -1]
    }),
    shadowMatrices: padded(16, (light) => {
      const { projectionMatrix, matrixWorldInverse } = shadowCamera(light)
      return projectionMatrix.multiply(matrixWorldInverse).elements
    }),
    links: padded(1, ({ link }) => [LINKS.indexOf(link)]),
    referenceDistance: REFERENCE_DISTANCE,
    // About what the replaced lights give to a face.
    replacement: 0.6 * lights.slice(1).reduce((sum, { reading }) => sum + reading, 0),
  }
}

export const ClearToBlack = (): ReactElement => (
  <>
    <Gl.ClearColor color={[0, 0, 0, 1]} />
    <Gl.Clear color depth />
  </>
)

interface StudioPassesProps {
  lights: Light[]
  atlas: WebGLRenderTarget
  ambient?: number
  compare?: boolean
}

export function StudioPasses({ lights, atlas, ambient = 0, compare }: StudioPassesProps): ReactElement {
  const { params, result } = useFigure<typeof definition>()
  const { casters, backdrop } = result.parts
  const air = { ambient, haze: params.haze, ambientLeftOf: compare ? 0.5 : 0 }
  const uniforms = { ...lightUniforms(lights), ...air, shadowAtlas: atlas.depthTexture }
  return (
    <>
      {lights.map((light) => light.castsShadows && <ShadowPass key={light.name} light={light} atlas={atlas} />)}
      <Pass id="shade">
        <ClearToBlack />
        <DepthTest cull />
        <Draw name="studio" parts={[...casters, ...backdrop]} program={program} uniforms={uniforms} />
      </Pass>
    </>
  )
}
