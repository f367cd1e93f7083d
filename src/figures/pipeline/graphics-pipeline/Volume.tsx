import type { ReactElement } from 'react'
import { BufferGeometry, Float32BufferAttribute, type Texture } from 'three'
import { part } from '#assets'
import { useFigure } from '#core'
import { fill } from '#i18n'
import { cubeEdges, homogeneous, mix, type Vec3 } from '#math'
import { AlphaBlend, DepthTest, Draw, Gl, Label, Lines, Pass, Polygon } from '#stage'
import type { definition } from './definition'
import vertex from './held.vert.glsl'
import type { Pose } from './Pose'
import fragment from './screen.frag.glsl'
import { hasReached, type Stage } from './stages'

const program = { name: 'screen', vertex, fragment }
/** It shows on the stage in either theme, and on the fragments. */
const GRID = [0.38, 0.42, 0.5]
const nearFace = [
  part(
    new BufferGeometry()
      .setAttribute('position', new Float32BufferAttribute([-1, -1, -1, 1, -1, -1, -1, 1, -1, 1, 1, -1], 3))
      .setAttribute('color', new Float32BufferAttribute([0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0], 3))
      .setIndex([0, 1, 3, 0, 3, 2]),
  ),
]

/** The camera's frustum, which the divide makes a box. Its near face is then the screen. */
export function Volume(props: { stage: Stage; pose: Pose; framebuffer: Texture }): ReactElement {
  const { stage, pose, framebuffer } = props
  const { result, labels } = useFigure<typeof definition>()
  const { volume, warp, flat, fromClip } = pose
  const [width, height] = result.viewportSize
  const eye = warp < 0.2 && pose.place(homogeneous(result.call.uniforms.projection, [0, 0, 0]))
  const uniforms = {
    ...{ fromClip, framebuffer, dotSize: 0 },
    imageOpacity: stage === 'tests' ? 1 : 0,
    gridColor: [...GRID, warp * (stage === 'tests' ? 0.16 : 0.3)],
    centreOpacity: stage === 'raster' ? 0.75 * flat : 0,
  }
  const between = (a: number, b: number): Vec3 => mix(volume[a].toArray(), volume[b].toArray(), 0.5)
  return (
    <>
      <Pass id="screen" aid>
        <DepthTest />
        <Gl.DepthMask write={stage === 'tests'} />
        <AlphaBlend />
        {warp > 0 && <Draw name="screen" parts={nearFace} {...{ program, uniforms }} />}
      </Pass>
      <Lines points={cubeEdges(volume)} tone="eye" width={2} opacity={0.5} hidden="gone" />
      <Polygon points={[0, 1, 5, 4].map((corner) => volume[corner])} tone="eye" opacity={0.07} />
      {eye && (
        <>
          <Lines points={volume.slice(0, 4).flatMap((corner) => [eye, corner])} tone="eye" width={1.5} opacity={0.3} />
          <Label dot at={eye} tone="eye" side="above">
            {labels.camera}
          </Label>
        </>
      )}
      {hasReached(stage, 'viewport') && flat < 0.5 && (
        <>
          <Label quiet at={between(0, 1)} tone="muted" side="below-left">
            {fill(labels.screen, { width, height })}
          </Label>
          <Label quiet at={between(1, 5)} tone="muted" side="below-right">
            {labels.depthAxis}
          </Label>
        </>
      )}
    </>
  )
}
