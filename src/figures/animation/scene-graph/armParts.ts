import { CylinderGeometry, Matrix4, type BufferGeometry } from 'three'
import { COLORS, part, placement, type Part } from '#assets'
import type { Vec3 } from '#math'
import type { Tone } from '#stage'
import type { Node, Placed } from './graph'

const LINK_TONES: Tone[] = ['light', 'refracted', 'reflected', 'normal']
const LINK_COLORS = ['#f09d2e', '#2fa9d4', '#9d74e0', '#3cb089']
const STEEL = '#8793a8'

/** From the origin to x = 1, and a little thinner there. */
const beam = new CylinderGeometry(0.8, 1, 1, 20).translate(0, 0.5, 0).rotateZ(-Math.PI / 2)
const hub = new CylinderGeometry(1, 1, 2, 28).rotateX(Math.PI / 2)
const column = new CylinderGeometry(0.6, 1, 1, 28).translate(0, -0.5, 0)
const plate = new CylinderGeometry(1, 1, 1, 36)

export const toneOf = ({ kind, index }: Pick<Node, 'kind' | 'index'>): Tone =>
  kind === 'link' ? LINK_TONES[index % LINK_TONES.length] : 'eye'

/** A node's shapes, modelled about its own joint and placed by its matrix alone. `girth` is a link's radius. */
export function partsOf({ node, toWorld }: Placed, lengths: number[], girth: number): Part[] {
  const shape = (geometry: BufferGeometry, color: string, scale: Vec3, at: Vec3 = [0, 0, 0], frame = toWorld): Part =>
    part(
      geometry,
      color,
      frame
        .clone()
        .multiply(placement({ scale: girth }))
        .multiply(placement({ at, scale })),
    )
  if (node.kind === 'base')
    return [shape(column, STEEL, [1.7, 2.6, 1.7]), shape(plate, COLORS.paper, [3.6, 0.5, 3.6], [0, -2.85, 0])]
  if (node.kind === 'finger') {
    const knuckle = new Matrix4().makeRotationZ(-1.2 * Math.sign(node.angle)).setPosition(2 * girth, 0, 0)
    return [
      shape(beam, STEEL, [2, 0.38, 0.5]),
      shape(hub, STEEL, [0.38, 0.38, 0.5], [2, 0, 0]),
      shape(beam, STEEL, [1.3, 0.3, 0.4], undefined, toWorld.clone().multiply(knuckle)),
    ]
  }
  const color = LINK_COLORS[node.index % LINK_COLORS.length]
  const length = lengths[node.index] / girth
  const thick = 1 - (0.4 * node.index) / lengths.length
  return [
    shape(beam, color, [length, thick, thick]),
    shape(hub, color, [1.45 * thick, 1.45 * thick, 1.2 * thick]),
    shape(hub, COLORS.paper, [0.6 * thick, 0.6 * thick, 1.35 * thick]),
    shape(hub, color, [0.95 * thick, 0.95 * thick, 0.85 * thick], [length, 0, 0]),
  ]
}
