import { useMemo, type ReactElement } from 'react'
import { surfaceTexture } from '#assets'
import { useFigure, useFigureState } from '#core'
import type { Vec3 } from '#math'
import { ClearAndTestDepth, Draw, Pass, Turntable, useViewpointCamera, Viewport, type Program } from '#stage'
import { Pictures } from '#ui'
import type { definition } from './definition'
import { Guides } from './Guides'
import fragment from './mapped.frag.glsl'
import vertex from './mapped.vert.glsl'
import { params as specs } from './params'
import { TextureSpace, Working } from './TextureSpace'

const program: Program = {
  name: 'mapped',
  vertex,
  fragment,
  constants: ['mapping', 'objectMapping', 'perVertex', 'lighting'],
}
const LENS = { target: [0, 0, 0] as Vec3, fovy: 30, aspect: 1.15 }

export function View(): ReactElement {
  const { params, result, assets, labels, set } = useFigure<typeof definition>()
  const isAsking = useFigureState((state) => state.isAsking)
  const image = surfaceTexture(assets.texture)!
  const framing = useMemo(() => ({ ...LENS, distance: result.distance }), [result.distance])
  const camera = useViewpointCamera(framing, params)
  const { object, radius, height, centroid, eye, worldToSpace, triangle } = result
  const uniforms = {
    ...params,
    image,
    radius,
    height,
    centre: centroid,
    eye,
    worldToSpace,
    seamZ: params.seam === '+z' ? 1 : -1,
    mapping: specs.mapping.options.indexOf(params.mapping),
    objectMapping: specs.objectMapping.options.indexOf(params.objectMapping),
    perVertex: triangle.length > 0,
  }
  return (
    <>
      <Pictures>
        <Viewport main description={labels.scene} camera={camera}>
          <Pass id="draw">
            <ClearAndTestDepth />
            <Draw name="object" parts={[object]} program={program} uniforms={uniforms} />
          </Pass>
          <Turntable from={params} onTurn={set} />
          <Guides />
        </Viewport>
        {!isAsking && <TextureSpace image={image} />}
      </Pictures>
      <Working />
    </>
  )
}
