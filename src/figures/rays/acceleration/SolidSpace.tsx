import { useMemo, type ReactElement } from 'react'
import { part } from '#assets'
import { useFigure } from '#core'
import {
  aboutAxis,
  clipPolygon,
  cubeEdges,
  dot3,
  lengthOf,
  mix,
  plus,
  scaled,
  tripleAt,
  unit,
  vec3,
  type Point,
  type Vec3,
} from '#math'
import { ClearAndTestDepth, Draw, Gl, Lines, litProgram, Pass, Viewport, type OrbitCamera } from '#stage'
import type { definition } from './definition'
import { cellCorners } from './lightBuffer'
import { HALF } from './params'
import { childrenOf, EVENT_TONES, type Progress } from './progress'
import { RayMarks } from './RayMarks'
import { modelMatrix } from './scenes'
import type { Tree } from './tree'

const CAMERA: OrbitCamera = { target: [-0.9, -0.1, 0], distance: 17.5, azimuth: 10, elevation: 14 }
const MOST_TRIANGLES_DRAWN = 400

const loop = (corners: Vec3[]): Vec3[] =>
  corners.flatMap((corner, index) => [corner, corners[(index + 1) % corners.length]])
const ring = (centre: Vec3, axis: Vec3, radius: number, count: number): Vec3[] =>
  Array.from({ length: count }, (_, index) => plus(centre, aboutAxis(axis, 0, index / count), radius))

/** A BSP node is drawn as its plane, cut to the scene's box and by the planes above it. */
function planeOutline(tree: Tree, node: number, entered: number[]): Vec3[] {
  if (childrenOf(tree, node).length === 0) return []
  const shapes = tree.shapes!
  const { boxes } = tree
  const normal = tripleAt(shapes, 4 * node)
  let outline = ring(scaled(normal, -shapes[4 * node + 3]), normal, 4 * HALF, 4)
  for (let at = 0; at < 6; at++)
    outline = clipPolygon(outline, (corner) => (at < 3 ? 1 : -1) * (corner[at % 3] - boxes[at]), mix)
  for (let child = node; child > 0;) {
    const parent = entered.find((other) => childrenOf(tree, other).includes(child))!
    const sign = childrenOf(tree, parent)[0] === child ? -1 : 1
    outline = clipPolygon(
      outline,
      (corner) => sign * (dot3(tripleAt(shapes, 4 * parent), corner) + shapes[4 * parent + 3]),
      mix,
    )
    child = parent
  }
  return loop(outline)
}

function outlineOf(tree: Tree, node: number, entered: number[]): Point[] {
  const { structure, shapes, boxes, light } = tree
  if (light) {
    const ends = cellCorners(node, light).map((corner) =>
      plus(light.position, unit(corner), lengthOf(light.position) + HALF),
    )
    return [...loop(ends), ...ends.flatMap((end) => [light.position, end])]
  }
  if (structure === 'bsp') return planeOutline(tree, node, entered)
  if (structure === 'spheres')
    return [0, 1, 2].flatMap((axis) =>
      loop(ring(tripleAt(shapes!, 4 * node), [0, 0, 0].with(axis, 1) as Vec3, shapes![4 * node + 3], 32)),
    )
  return cubeEdges(
    Array.from({ length: 8 }, (_, corner) =>
      vec3([0, 1, 2].map((axis) => boxes[6 * node + axis + ((corner >> axis) & 1) * 3]) as Vec3),
    ),
  )
}

export function SolidSpace({ progress }: { progress: Progress }): ReactElement {
  const { result, assets, labels } = useFigure<typeof definition>()
  const { tree, soup } = result
  const { nodes, tested, current } = progress
  const model = assets.model!
  const parts = useMemo(() => [part(model.geometry, '#c9c4ba', modelMatrix(model))], [model])
  const ofKind = (kind: string): number[] => [...nodes.keys()].filter((node) => nodes.get(node) === kind)
  const entered = ofKind('entered')
  const outlines = (some: number[]): Point[] => some.flatMap((node) => outlineOf(tree, node, entered))
  const triangle = (item: number): Vec3[] => loop([0, 3, 6].map((at) => tripleAt(soup.triangles, 9 * item + at)))
  const every = Math.ceil(tested.size / MOST_TRIANGLES_DRAWN)
  return (
    <Viewport main description={labels.solidSpace} camera={CAMERA}>
      <Pass id="model">
        <ClearAndTestDepth />
        <Gl.Enable cap="POLYGON_OFFSET_FILL" />
        <Gl.PolygonOffset factor={2} units={2} />
        <Draw name="model" parts={parts} program={litProgram} uniforms={{ lightPosition: [-6, 14, 12], opacity: 1 }} />
      </Pass>
      <Lines points={outlines(ofKind('culled'))} tone="muted" width={1.5} opacity={0.25} hidden="gone" />
      <Lines points={outlines(entered)} tone="probe" width={1.5} opacity={0.85} />
      <Lines points={[...tested].filter((_, index) => index % every === 0).flatMap(triangle)} tone="light" width={2} />
      {current && (
        <Lines
          points={'item' in current ? triangle(current.item) : outlines([current.node])}
          tone={EVENT_TONES[current.kind]}
          width={4}
          hidden="shown"
        />
      )}
      <RayMarks progress={progress} />
    </Viewport>
  )
}
