// What the stages hold, as geometry in clip space with sRGB colours.
import { BufferGeometry, Float32BufferAttribute } from 'three'
import { part, type Part } from '#assets'
import { mix, toSrgb, type Vec2, type Vec3 } from '#math'
import { fanOf, type Fragment, type Primitive } from './drawCall'
import { HALF } from './Pose'
import type { Vertex } from './shaders'

function shape(positions: number[], colors: number[], mode?: Part['mode']): Part[] {
  if (positions.length === 0) return []
  const geometry = new BufferGeometry()
    .setAttribute('position', new Float32BufferAttribute(positions, 4))
    .setAttribute('color', new Float32BufferAttribute(colors, 3))
  return [{ ...part(geometry), mode }]
}

export const dots = (vertices: Vertex[], mode: Part['mode'] = 'points'): Part[] =>
  shape(
    vertices.flatMap(({ clip }) => clip),
    vertices.flatMap(({ color }) => toSrgb(color)),
    mode,
  )

export const cornersOf = (primitives: Primitive[]): Vertex[] =>
  primitives.flatMap(({ corners }) => fanOf(corners).flat())

export const facets = (primitives: Primitive[]): Part[] => dots(cornersOf(primitives), 'triangles')

/** A cube's triangles, the near face first. Bits 0, 1 and 2 of a corner select right, top and far. */
const CUBE = '013032 157173 237276 402426 451410 546567'.match(/\d/g)!.map(Number)
/** More fragments than this are drawn as squares. */
const MOST_CUBES = 6000

/** A little cube for each fragment, behind its pixel and at its depth. */
export function cubes(fragments: Fragment[], [width, height]: Vec2, colorOf: (fragment: Fragment) => Vec3): Part[] {
  const corners = fragments.length > MOST_CUBES ? CUBE.slice(0, 6) : CUBE
  const thickness = (3 * HALF[1]) / HALF[2] / height
  const positions: number[] = []
  const colors: number[] = []
  for (const fragment of fragments) {
    const [x, y] = fragment.pixel
    const color = colorOf(fragment)
    for (const corner of corners) {
      const z = 2 * fragment.depth - 1 + (corner >> 2) * thickness
      positions.push((2 * (x + (corner & 1))) / width - 1, (2 * (y + ((corner >> 1) & 1))) / height - 1, z, 1)
      colors.push(...color)
    }
  }
  return shape(positions, colors)
}

export const shaded = ({ color }: Fragment): Vec3 => toSrgb(color)

/** Before the fragment shader there is no colour. Neighbouring triangles get different greys. */
export const unshaded = ({ primitive: { source } }: Fragment): Vec3 =>
  mix<Vec3>([0.56, 0.6, 0.69], [0.76, 0.79, 0.86], (source * 0.618) % 1)
