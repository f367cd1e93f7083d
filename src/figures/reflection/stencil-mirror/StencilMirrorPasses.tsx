import type { ReactElement, ReactNode } from 'react'
import { Matrix4 } from 'three'
import type { Part } from '#assets'
import { chosenParams, type Loose } from '#core'
import { joined, message, Problem, quote } from '#i18n'
import { fromHex, type Vec3 } from '#math'
import {
  AlphaBlend,
  ClearAndTestDepth,
  DepthTest,
  Draw,
  DrawScreen,
  fillProgram,
  flatProgram,
  Gl,
  Pass,
  Passes,
  ShowTarget,
  STENCIL_COLORS,
  StencilTest,
  surfaceProgram,
  Uniform,
  useTarget,
} from '#stage'
import { placeMirror } from './mirror'
import { mirrorParts } from './mirrorParts'
import { params as specs, type Params } from './params'
import sceneFragment from './scene.frag.glsl'
import sceneVertex from './scene.vert.glsl'
import textured from './textured.frag.glsl'

const sceneProgram = { name: 'scene', vertex: sceneVertex, fragment: sceneFragment }
const texturedProgram = surfaceProgram('textured', textured)

const IDENTITY = new Matrix4()
const KEEP_ALL = [0, 0, 0, 1]
export const GLASS = fromHex('#5fa3c9')

// prettier-ignore
const NAMES = [
  'method', 'flipWinding', 'reflectLights', 'clipPlane', 'plane', 'mirrorSize', 'opacity', 'lightPosition',
] as const
type Settings = Pick<Params, (typeof NAMES)[number]>

export type StencilMirrorPassesProps = Partial<Loose<Settings>> & { children?: ReactNode }

const WhereMarked = (): ReactElement => <StencilTest func="EQUAL" value={1} />

export function ReflectedScene({ settings, opacity = 1 }: { settings: Settings; opacity?: number }): ReactElement {
  const { plane, reflection, reflectedLight } = placeMirror(settings)
  return (
    <>
      <DepthTest cull />
      <Gl.FrontFace mode="CW" param="flipWinding" />
      <Uniform name="reflection" shown="M" value={reflection} otherwise={IDENTITY} />
      <Uniform
        name="lightPosition"
        shown="M * light"
        value={reflectedLight}
        otherwise={settings.lightPosition}
        param="reflectLights"
      />
      <Uniform
        name="clipPlane"
        shown="mirrorPlane"
        value={[...plane.normal, plane.constant]}
        otherwise={KEEP_ALL}
        param="clipPlane"
      />
      <Draw scene name="objects" program={sceneProgram} uniforms={{ opacity }} />
    </>
  )
}

export function RealScene({ lightPosition, frame }: { lightPosition: Vec3; frame: Part[] }): ReactElement {
  const uniforms = { reflection: IDENTITY, clipPlane: KEEP_ALL, lightPosition, opacity: 1 }
  return (
    <>
      <DepthTest cull />
      <Draw scene name="objects" parts={frame} program={sceneProgram} uniforms={uniforms} />
    </>
  )
}

/** In the figure, a first `step` that leaves the screen empty gets an aid that shows its work. */
export function StencilMirrorPasses(props: StencilMirrorPassesProps & { step?: string }): ReactElement {
  const settings = chosenParams(specs, NAMES, props)
  const { method, plane, mirrorSize, lightPosition } = settings
  const target = useTarget('reflectionTexture', 1, 1, { stencil: true })
  if (Math.hypot(...plane.slice(0, 3)) <= 1e-12)
    throw new Problem(joined([`plane ${quote(plane)}:`, message('zeroVector')]))

  const { glass, frame } = mirrorParts(placeMirror(settings).toWorld, mirrorSize)
  const flatColor = [...GLASS, settings.opacity]
  const drawGlass = <Draw name="mirror" parts={glass} program={flatProgram} uniforms={{ flatColor }} />
  return (
    <Passes scene={props.children} params={settings}>
      {method === 'stencil' && (
        <Pass id="mask">
          <Gl.Clear color depth stencil />
          <StencilTest func="ALWAYS" value={1} zpass="REPLACE" />
          <Gl.ColorMask write={false} />
          <Gl.Enable cap="CULL_FACE" />
          {drawGlass}
        </Pass>
      )}
      {props.step === 'mask' && (
        <Pass id="mask" aid>
          <WhereMarked />
          <DrawScreen program={fillProgram} uniforms={{ flatColor: [...fromHex(STENCIL_COLORS[1]), 1] }} />
        </Pass>
      )}
      {method === 'texture' ? (
        <>
          <Pass id="offscreen" target={target} targetIs="screen-sized">
            <Gl.Clear color depth stencil />
            <ReflectedScene settings={settings} />
          </Pass>
          {props.step === 'offscreen' && <ShowTarget id="offscreen" texture={target.texture} />}
          <Pass id="textured">
            <ClearAndTestDepth stencil cull />
            <Draw
              name="mirror"
              parts={glass}
              program={texturedProgram}
              uniforms={{ reflectedScene: target.texture, flatColor }}
            />
          </Pass>
        </>
      ) : (
        <>
          <Pass id="reflected">
            {method === 'stencil' ? <WhereMarked /> : <Gl.Clear color depth stencil />}
            <ReflectedScene settings={settings} />
          </Pass>
          <Pass id="mirror">
            <DepthTest cull />
            {/* So that the glass also covers virtual objects that an absent clip plane left in front of it. */}
            <Gl.DepthFunc func="ALWAYS" />
            <AlphaBlend />
            {drawGlass}
          </Pass>
        </>
      )}
      <Pass id="real">
        <RealScene lightPosition={lightPosition} frame={frame} />
      </Pass>
    </Passes>
  )
}
