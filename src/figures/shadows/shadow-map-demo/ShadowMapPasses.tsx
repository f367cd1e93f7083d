import type { ReactElement, ReactNode } from 'react'
import { Vector3, type WebGLRenderTarget } from 'three'
import { boundsOf, type Part } from '#assets'
import { chosenParams, type Loose } from '#core'
import type { Vec2 } from '#math'
import { ClearAndTestDepth, Draw, Gl, Pass, Passes, surfaceProgram, Uniform, useTarget, type Uniforms } from '#stage'
import depthOnly from './depthOnly.frag.glsl'
import { lightCamera, shadowMatrixOf, type LightCamera } from './lightCamera'
import { params as specs, type Params } from './params'
import shadowed from './shadowed.frag.glsl'

const depthProgram = surfaceProgram('depth', depthOnly)
const shadowProgram = surfaceProgram('shadow', shadowed, ['filterSize', 'showTexels'])

// prettier-ignore
const NAMES = [
  'bias', 'mapSize', 'filterSize', 'lightType', 'lightPosition', 'coneAngle', 'offsetFactor', 'offsetUnits', 'showTexels',
] as const
type Settings = Pick<Params, (typeof NAMES)[number]>

export type ShadowMapPassesProps = Partial<Loose<Settings>> & { children?: ReactNode }

/** What a shader needs to find a point in the map. */
export function lookUp(settings: Settings, light: LightCamera, map: WebGLRenderTarget): Uniforms {
  const toLight = light.getWorldDirection(new Vector3()).negate()
  return {
    ...settings,
    shadowMap: map.depthTexture,
    shadowMatrix: shadowMatrixOf(light),
    light: settings.lightType === 'spot' ? [...light.position, 1] : [...toLight, 0],
  }
}

export function DepthPass({
  settings,
  map,
  probe,
}: {
  settings: Settings
  map: WebGLRenderTarget
  probe?: Vec2
}): ReactElement {
  return (
    <Pass id="depth" target={map} targetIs="reused" probe={probe}>
      <Gl.Clear depth />
      <Gl.Enable cap="DEPTH_TEST" />
      <Gl.ColorMask write={false} />
      <Gl.Enable cap="POLYGON_OFFSET_FILL" />
      <Gl.PolygonOffset factor={settings.offsetFactor} units={settings.offsetUnits} />
      <Draw
        scene
        name="sceneFromLight"
        program={depthProgram}
        camera={(parts) => lightCamera(settings, boundsOf(parts))}
      />
    </Pass>
  )
}

/** The figure shares the map with its inset, probes a texel, and shows what the first pass recorded. */
export function ShadowMapPasses(
  props: ShadowMapPassesProps & { map?: WebGLRenderTarget; texel?: Vec2; aid?: ReactNode },
): ReactElement {
  const settings = chosenParams(specs, NAMES, props)
  const ownMap = useTarget('shadowMap', settings.mapSize, settings.mapSize)
  const { map = ownMap, texel, aid, children } = props
  const uniforms = (parts: Part[]): Uniforms => lookUp(settings, lightCamera(settings, boundsOf(parts)), map)
  return (
    <Passes scene={children}>
      <DepthPass settings={settings} map={map} probe={texel} />
      {aid}
      <Pass id="shade">
        <ClearAndTestDepth />
        <Uniform name="bias" value={settings.bias} otherwise={0} />
        <Draw scene name="sceneFromEye" program={shadowProgram} uniforms={uniforms} />
      </Pass>
    </Passes>
  )
}
