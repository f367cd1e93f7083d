import type { ReactElement } from 'react'
import { Matrix4 } from 'three'
import { COLORS, part } from '#assets'
import { useFigure } from '#core'
import { ClearAndTestDepth, Draw, Pass } from '#stage'
import fragment from './carried.frag.glsl'
import vertex from './carried.vert.glsl'
import type { definition } from './definition'
import type { Drawing } from './spaces'

const program = { name: 'carried', vertex, fragment }

type Props = Pick<Drawing, 'toWorld' | 'worldToSpace' | 'worldToClip'>

/** Draws the model in one space. With `worldToClip`, only what is inside the view volume shows. */
export function ModelPass({ toWorld, worldToSpace, worldToClip }: Props): ReactElement {
  const { geometry, fit } = useFigure<typeof definition>().assets.model!
  const parts = [part(geometry, COLORS.clay, toWorld.clone().multiply(fit))]
  const uniforms = { worldToSpace, worldToClip: worldToClip ?? new Matrix4(), isClipped: worldToClip !== undefined }
  return (
    <Pass id="window">
      <ClearAndTestDepth />
      <Draw name="model" parts={parts} program={program} uniforms={uniforms} />
    </Pass>
  )
}
