// One draw call, stage by stage. What each stage puts out is kept, and knows what it came from.
import { CLIP_PLANES, clipPolygon, divideByW, dot, edgeFunction, mix, testEdges } from '#math'
import type { Vec2, Vec3, Vec4 } from '#math'
import { addressesOf, readAt, type Buffers } from './buffers'
import { checkPixelTests, checkTriangles } from './limits'
import type { Params } from './params'
import { fragmentShader, geometryShader, interpolate, tessellationShader, vertexShader } from './shaders'
import type { Uniforms, Vertex } from './shaders'

/** A triangle, or the convex polygon that clipping left of one. */
export interface Primitive {
  corners: Vertex[]
  /** Which triangle of the index buffer it goes back to. */
  source: number
  parent?: Primitive
}

export interface Fragment {
  pixel: Vec2
  depth: number
  primitive: Primitive
  normal: Vec3
  surfaceColor: Vec3
  /** The fragment shader's output. */
  color: Vec3
}

const PLANES = Object.values(CLIP_PLANES)

export const isInside = (clip: Vec4): boolean => clip[3] > 0 && PLANES.every((plane) => dot(plane, clip) >= 0)

const cutEdge = (from: Vertex, to: Vertex, t: number): Vertex => ({
  clip: mix(from.clip, to.clip, t),
  eye: mix(from.eye, to.eye, t),
  normal: mix(from.normal, to.normal, t),
  color: mix(from.color, to.color, t),
})

function clipToVolume(triangle: Primitive): Primitive[] {
  if (triangle.corners.every(({ clip }) => isInside(clip))) return [triangle]
  const corners = PLANES.reduce(
    (rest, plane) => clipPolygon(rest, ({ clip }) => dot(plane, clip), cutEdge),
    triangle.corners,
  )
  return corners.length > 0 ? [{ ...triangle, corners, parent: triangle }] : []
}

/** The divide and the viewport: x and y in pixels, and depth from 0 to 1. */
export function toWindow(clip: Vec4, [width, height]: Vec2): Vec3 {
  const [x, y, z] = divideByW(clip)
  return [((x + 1) / 2) * width, ((y + 1) / 2) * height, (z + 1) / 2]
}

export const fanOf = <T>(corners: T[]): T[][] =>
  corners.slice(2).map((corner, index) => [corners[0], corners[index + 1], corner])

const onScreen = (corners: Vertex[], size: Vec2): Vec2[] =>
  corners.map(({ clip }) => toWindow(clip, size).slice(0, 2) as Vec2)

/** Whether its corners go anticlockwise on the screen. */
const facesFront = ({ corners }: Primitive, size: Vec2): boolean =>
  fanOf(onScreen(corners, size)).reduce((area, [a, b, c]) => area + edgeFunction(a, b, c), 0) > 0

/** The first and last column, and the first and last row, whose centres lie within the points' bounds. */
const boundsOf = (points: Vec2[]): Vec2[] =>
  [0, 1].map((axis) => {
    const along = points.map((point) => point[axis] - 0.5)
    return [Math.ceil(Math.min(...along)) + 0, Math.floor(Math.max(...along))]
  })

function rasterize(primitives: Primitive[], size: Vec2, uniforms: Uniforms): Fragment[] {
  const triangles = primitives.flatMap((primitive) =>
    fanOf(primitive.corners).map((corners) => {
      const points = onScreen(corners, size)
      return { primitive, corners, points, bounds: boundsOf(points) }
    }),
  )
  checkPixelTests(triangles.reduce((sum, { bounds: [x, y] }) => sum + (x[1] - x[0] + 1) * (y[1] - y[0] + 1), 0))

  const fragments: Fragment[] = []
  for (const { primitive, corners, points, bounds } of triangles) {
    const [[left, right], [bottom, top]] = bounds
    const depths = corners.map(({ clip }) => toWindow(clip, size)[2])
    for (let y = bottom; y <= top; y++)
      for (let x = left; x <= right; x++) {
        const { covered, weights } = testEdges(points, [x + 0.5, y + 0.5], 'top-left')
        if (!covered) continue
        // Depth is linear on the screen. All else is linear in space, so its weights are corrected by w.
        const overW = weights!.map((weight, corner) => weight / corners[corner].clip[3])
        const corrected = overW.map((weight) => weight / (overW[0] + overW[1] + overW[2])) as Vec3
        const normal = interpolate(corners, 'normal', corrected)
        const surfaceColor = interpolate(corners, 'color', corrected)
        const color = fragmentShader(normal, surfaceColor, uniforms)
        fragments.push({ pixel: [x, y], depth: dot(weights!, depths), primitive, normal, surfaceColor, color })
      }
  }
  return fragments
}

/** The fragment that each pixel ends up with, by y · width + x. */
function writeFragments(fragments: Fragment[], [width]: Vec2, depthTest: boolean): Map<number, Fragment> {
  const framebuffer = new Map<number, Fragment>()
  for (const fragment of fragments) {
    const place = fragment.pixel[1] * width + fragment.pixel[0]
    if (!depthTest || fragment.depth < (framebuffer.get(place)?.depth ?? 1)) framebuffer.set(place, fragment)
  }
  return framebuffer
}

const through = (primitives: Primitive[], shader: (corners: Vertex[]) => Vertex[][]): Primitive[] =>
  primitives.flatMap((parent) => shader(parent.corners).map((corners) => ({ ...parent, corners, parent })))

export function drawElements(buffers: Buffers, uniforms: Uniforms, size: Vec2, state: Params) {
  const { stride, offsets, tessellation, geometryShader: kind } = state
  const triangleCount = buffers.indices.length / 3
  checkTriangles(triangleCount * tessellation ** 2 * (kind === 'spikes' ? 3 : 1))

  const inputs = Array.from({ length: buffers.vertexCount }, (_, vertex) =>
    addressesOf(vertex, stride, offsets).map((address) => readAt(buffers, address)),
  )
  const vertices = inputs.map((attributes) => vertexShader(attributes, uniforms))
  const assembled = Array.from({ length: triangleCount }, (_, source): Primitive => ({
    source,
    corners: [0, 1, 2].map((corner) => vertices[buffers.indices[3 * source + corner]]),
  }))
  const tessellated =
    tessellation > 1 ? through(assembled, (corners) => tessellationShader(corners, tessellation, uniforms)) : assembled
  const emitted =
    kind === 'none' ? tessellated : through(tessellated, (corners) => geometryShader(corners, kind, uniforms))
  const clipped = emitted.flatMap(clipToVolume)
  const kept = state.cull ? clipped.filter((primitive) => facesFront(primitive, size)) : clipped
  const fragments = rasterize(kept, size, uniforms)
  const framebuffer = writeFragments(fragments, size, state.depthTest)

  const insideCount = emitted.filter(({ corners }) => corners.every(({ clip }) => isInside(clip))).length
  return {
    ...{ buffers, uniforms, size, inputs, vertices, assembled, tessellated, emitted },
    ...{ clipped, insideCount, kept, fragments, framebuffer },
  }
}

export type DrawCall = ReturnType<typeof drawElements>
