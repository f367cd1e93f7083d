import type { ReactElement } from 'react'
import { Box3, Matrix4, type PerspectiveCamera, type WebGLRenderTarget } from 'three'
import { boundsOf, type Part } from '#assets'
import { useFigure } from '#core'
import { boxCorners, plus, radians, scaled, type Vec3 } from '#math'
import { cameraAt, DepthTest, Draw, flatProgram, Gl, Pass, surfaceProgram, type Uniforms } from '#stage'
import type { definition } from './definition'
import { REFERENCE_DISTANCE, type Light } from './model'
import { LIGHTS, type Link } from './params'
import fragment from './studio.frag.glsl'

const program = surfaceProgram('studio', fragment, ['lightCount', 'shadowedCount', 'isGlossy', 'hasFalloff', 'hasHaze'])

export const TILE = 512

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

/** The corners of a box in the light's map that holds all the casters, with a margin of a texel or two. */
function casterBox(light: Light, casters: Part[]): number[] {
  const camera = shadowCamera(light)
  const corners = casters.flatMap((one) => boxCorners(boundsOf([one])))
  for (const corner of corners) corner.applyMatrix4(camera.matrixWorldInverse)
  if (corners.some(({ z }) => z > -camera.near)) return [0, 0, 1, 1]
  const { min, max } = new Box3()
    .setFromPoints(corners.map((corner) => corner.applyMatrix4(camera.projectionMatrix)))
    .expandByScalar(4 / TILE)
  return [min.x, min.y, max.x, max.y].map((ndc) => (ndc + 1) / 2)
}

/** The shader's arrays, which have room for all six lights. */
function lightUniforms(lights: Light[], casters: Part[]): Uniforms {
  const padded = (size: number, of: (light: Light) => number[]): number[] => [
    ...lights.flatMap(of),
    ...Array<number>(size * (6 - lights.length)).fill(0),
  ]
  return {
    lightCount: lights.length,
    shadowedCount: lights.filter(({ castsShadows }) => castsShadows).length,
    hasFalloff: lights.some(({ falloff }) => falloff !== 0),
    places: padded(4, ({ position, radius }) => [...position, radius]),
    colors: padded(4, ({ color, intensity, falloff }) => [...scaled(color, intensity), falloff]),
    lenses: padded(4, (light) => {
      const { near, far, fov } = shadowCamera(light)
      return [near, far, Math.tan(radians(fov / 2)), LIGHTS.indexOf(light.name)]
    }),
    casterBoxes: padded(4, (light) => (light.castsShadows ? casterBox(light, casters) : [0, 0, 0, 0])),
    shadowMatrices: padded(16, (light) => {
      const { projectionMatrix, matrixWorldInverse } = shadowCamera(light)
      return projectionMatrix.multiply(matrixWorldInverse).elements
    }),
  }
}

/** The eyes are a part of the subject. */
const reaches = ({ link }: Light, group: Link): boolean =>
  link === 'all' || link === group || (link === 'subject' && group === 'eyes')

/** Haze scatters a share of every light towards the camera. */
const glowOf = (lights: Light[]): Vec3 =>
  lights.reduce<Vec3>((sum, { color, intensity }) => plus(sum, color, 0.12 * intensity), [0, 0, 0])

interface LitProps {
  lights: Light[]
  atlas: WebGLRenderTarget
  ambient: number
  /** In the left half, a constant replaces every light but the first. */
  compare?: boolean
}

/** Each group of the set is drawn with its own lights alone, so that no pixel spends time on the others. */
function LitSet({ lights, atlas, ambient, compare }: LitProps): ReactElement {
  const { params, result } = useFigure<typeof definition>()
  const parts = Object.entries(result.parts.groups).flatMap(([group, members]) => {
    const linked = lights
      .filter((light) => reaches(light, group as Link))
      .sort((a, b) => Number(b.castsShadows) - Number(a.castsShadows))
    const own = {
      ...lightUniforms(linked, result.parts.casters),
      keptLight: linked.indexOf(lights[0]),
      isGlossy: group === 'eyes',
    }
    return members.map((one) => ({ ...one, uniforms: own }))
  })
  const uniforms = {
    ambient,
    haze: params.haze,
    hasHaze: params.haze > 0,
    hazeGlow: glowOf(lights),
    keptGlow: glowOf(lights.slice(0, 1)),
    ambientLeftOf: compare ? 0.5 : 0,
    // About what the replaced lights give to the subject.
    replacement: 0.6 * lights.slice(1).reduce((sum, { reading }) => sum + reading, 0),
    referenceDistance: REFERENCE_DISTANCE,
    shadowAtlas: atlas.depthTexture,
  }
  return <Draw name="studio" parts={parts} program={program} uniforms={uniforms} />
}

export function StudioPasses(lit: LitProps): ReactElement {
  const { lights, atlas } = lit
  return (
    <>
      {lights.map((light) => light.castsShadows && <ShadowPass key={light.name} light={light} atlas={atlas} />)}
      <Pass id="shade">
        <Gl.ClearColor color={[0, 0, 0, 1]} />
        <Gl.Clear color depth />
        <DepthTest cull />
        <LitSet {...lit} />
      </Pass>
    </>
  )
}
