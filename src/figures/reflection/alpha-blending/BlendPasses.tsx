import { Fragment, type ReactElement } from 'react'
import { CircleGeometry, type OrthographicCamera } from 'three'
import { part } from '#assets'
import { useFigure } from '#core'
import {
  DepthTest,
  Draw,
  DrawScreen,
  flatCamera,
  Gl,
  Pass,
  screenProgram,
  surfaceProgram,
  usePalette,
  useTarget,
} from '#stage'
import type { definition } from './definition'
import layerFragment from './layer.frag.glsl'
import { CENTRES, drawOrder, NAMES, RADIUS } from './layers'
import { blendFactors, isOpaque } from './model'
import present from './present.frag.glsl'

const layerProgram = surfaceProgram('layer', layerFragment)
const presentProgram = screenProgram('present', present)
const disc = new CircleGeometry(RADIUS, 96)

/** It sees from z = 0 to z = −1, so a layer's window depth is just −z. */
export function layerCamera(aspect: number): OrthographicCamera {
  const camera = Object.assign(flatCamera([-1.1, 1.1], [-1.05, 1.15])(aspect), { near: 0, far: 1 })
  camera.updateProjectionMatrix()
  camera.userData.distanceRange = [0, 1]
  return camera
}

/** The layers go into a target, since the screen has no alpha to blend with. An aid shows it after `step`. */
export function BlendPasses(): ReactElement {
  const { params, step } = useFigure<typeof definition>()
  const { layers, depths, premultiplied } = params
  const [src, dst, srcAlpha, dstAlpha] = blendFactors(params)
  const target = useTarget('layers')
  const shown = { image: target.texture, depthMap: target.depthTexture, background: usePalette().stage }
  const show = (
    <Pass id={step} aid>
      <DepthTest />
      <Gl.DepthFunc func="ALWAYS" />
      <DrawScreen program={presentProgram} uniforms={shown} />
    </Pass>
  )
  return (
    <>
      <Pass id="clear" target={target} targetIs="screen-sized">
        <Gl.ClearColor color={params.clearColor} />
        <Gl.Clear color depth />
      </Pass>
      {step === 'clear' && show}
      {drawOrder(params).map((layer, turn) => (
        <Fragment key={turn}>
          <Pass id={`layer:${NAMES[layer]}`} target={target} targetIs="screen-sized">
            <Gl.Enable cap="DEPTH_TEST" param="depthTest" />
            <Gl.DepthMask write={params.depthMask || isOpaque(layers[layer])} />
            <Gl.Enable cap="BLEND" />
            {params.separateAlpha ? (
              <Gl.BlendFuncSeparate src={src} dst={dst} srcAlpha={srcAlpha} dstAlpha={dstAlpha} />
            ) : (
              <Gl.BlendFunc src={src} dst={dst} />
            )}
            <Draw
              name={`layer${NAMES[layer]}`}
              parts={[part(disc, undefined, { at: [...CENTRES[layer], -depths[layer]] })]}
              program={layerProgram}
              uniforms={{ layerColor: layers[layer], premultiplied }}
            />
          </Pass>
          {step === `layer:${NAMES[layer]}` && show}
        </Fragment>
      ))}
    </>
  )
}
