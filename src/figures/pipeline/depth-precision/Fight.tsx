import type { ReactElement } from 'react'
import { Matrix4, OrthographicCamera, PerspectiveCamera, PlaneGeometry, Vector3, type Camera } from 'three'
import { part } from '#assets'
import { useFigure } from '#core'
import { acrossNormal } from '#math'
import { ClearAndTestDepth, Draw, Gl, Label, Pass, surfaceProgram, Uniform, Viewport } from '#stage'
import type { definition } from './definition'
import { HALF_HEIGHT, ROWS } from './model'
import panel from './panel.frag.glsl'

const program = surfaceProgram('panel', panel)
/** As in any real scene, wall and poster are cut into different triangles, and so round differently. */
const coarse = new PlaneGeometry(1, 1, 1, 1)
const fine = new PlaneGeometry(1, 1, 7, 5)

/** A poster just in front of a wall. */
export function Fight(): ReactElement {
  const { params, result, labels, stop } = useFigure<typeof definition>()
  const { near, far, eyeZ } = params
  const { distance, lean, largest } = result
  const half = -eyeZ * HALF_HEIGHT
  const camera = (aspect: number): Camera =>
    params.projection === 'perspective'
      ? new PerspectiveCamera((360 / Math.PI) * Math.atan(HALF_HEIGHT), aspect, near, far)
      : new OrthographicCamera(-half * aspect, half * aspect, half, -half, near, far)
  const normal = new Vector3(...lean, 1).normalize()
  const { right, up } = acrossNormal(normal)
  const placed = (behind: number, width: number, height: number): Matrix4 =>
    new Matrix4()
      .makeBasis(right, up, normal)
      .scale(new Vector3(width, height, 1).multiplyScalar(distance))
      .setPosition(0, 0, -distance - behind)
  const wall = [part(coarse, undefined, placed(params.gap, 0.7, 0.39))]
  const poster = [part(fine, undefined, placed(0, 0.52, 0.29))]
  const offset = [params.offsetFactor, params.offsetUnits]
  return (
    <Viewport
      main
      title={stop ? undefined : labels.sceneTitle}
      description={labels.scene}
      camera={camera}
      rows={ROWS}
      aspect={1.3}
    >
      <Pass id="draw">
        <ClearAndTestDepth />
        <Gl.DepthFunc func="LESS" />
        <Draw
          name="wall"
          parts={wall}
          program={program}
          uniforms={{ largest, isPoster: false, polygonOffset: [0, 0] }}
        />
        <Uniform name="polygonOffset" value={offset} shown={`vec2(${offset.join(', ')})`} otherwise={[0, 0]} />
        <Draw name="poster" parts={poster} program={program} uniforms={{ largest, isPoster: true }} />
      </Pass>
      {stop !== 'question' && (
        <Label dot at={[0, 0, eyeZ]} tone="probe">
          P
        </Label>
      )}
    </Viewport>
  )
}
