// Passes that illustrate, and so are not listed.
import type { ReactElement } from 'react'
import { Fragment } from 'react'
import type { Camera, Texture } from 'three'
import { fromHex } from '../../math/color'
import type { Vec2 } from '../../math/tuples'
import image from '../glsl/image.frag.glsl'
import { copyProgram, fillProgram, surfaceProgram } from '../gl/programs'
import { depthGreys, STENCIL_COLORS } from '../passes/buffers'
import { sheet } from '../passes/sheet'
import { Draw, DrawScreen } from './Draw'
import { Gl } from './Gl'
import { Pass } from './Pass'
import { AlphaBlend } from './states'

const imageProgram = surfaceProgram('image', image)

/** Fills the screen with a depth texture in greys, from dark at the first distance to light at the second. */
export function ShowDepth(props: { map: Texture; camera: Camera; distances: Vec2 }): ReactElement {
  return (
    <Pass id="show-depth" aid>
      <DrawScreen {...depthGreys(props.map, props.camera, props.distances)} />
    </Pass>
  )
}

/** Copies a target's texture to the screen, as a part of the step `id`. */
export function ShowTarget({ id, texture }: { id: string; texture: Texture }): ReactElement {
  return (
    <Pass id={id} aid>
      <DrawScreen program={copyProgram} uniforms={{ image: texture }} />
    </Pass>
  )
}

/** Shows an sRGB texture to `textureCamera`. */
export function ShowTexture({ map }: { map: Texture | undefined }): ReactElement {
  return (
    <Pass id="texture" aid>
      <Gl.Clear color depth />
      <Draw name="texture" parts={[{ ...sheet([0, 1], [0, 1]), map }]} program={imageProgram} />
    </Pass>
  )
}

/** For steps that write only stencil: washes each pixel with the colour of its value, unless that is 0. */
export function TintStencil({ id }: { id: string }): ReactElement {
  return (
    <Pass id={id} aid>
      <Gl.Enable cap="STENCIL_TEST" />
      <AlphaBlend />
      {STENCIL_COLORS.slice(1).map((color, index) => (
        <Fragment key={color}>
          <Gl.StencilFunc func={index < 4 ? 'EQUAL' : 'LEQUAL'} value={index + 1} />
          <DrawScreen program={fillProgram} uniforms={{ flatColor: [...fromHex(color), 0.6] }} />
        </Fragment>
      ))}
    </Pass>
  )
}
