import type { ReactElement } from 'react'
import type { Texture } from 'three'
import { useFigure } from '#core'
import { fromRows } from '#math'
import { ClearAndTestDepth, Draw, Pass, Uniform, type Program } from '#stage'
import type { definition } from './definition'
import fragment from './project.frag.glsl'
import vertex from './project.vert.glsl'

const program: Program = { name: 'project', vertex, fragment }

export function ProjectorPass({ image }: { image: Texture }): ReactElement {
  const { params, result } = useFigure<typeof definition>()
  const { parts, projector, textureMatrix } = result
  const withoutBias = projector.projectionMatrix.clone().multiply(projector.matrixWorldInverse)
  const uniforms = {
    image,
    projectorPosition: params.projectorPosition,
    dividePerVertex: params.divide === 'vertex',
    showCoordinates: params.display === 'coordinates',
  }
  return (
    <Pass id="project">
      <ClearAndTestDepth />
      <Uniform name="textureMatrix" value={fromRows(textureMatrix)} shown="B * P * V" otherwise={withoutBias} />
      <Uniform name="testQ" value={true} otherwise={false} param="testQ" />
      <Draw name="scene" parts={parts} program={program} uniforms={uniforms} />
    </Pass>
  )
}
