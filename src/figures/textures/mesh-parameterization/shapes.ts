import { BufferAttribute, BufferGeometry, PlaneGeometry } from 'three'
import { welded, type Model } from '#assets'
import { labelPhrase, Problem } from '#i18n'
import { lengthOf, type Topology } from '#math'
import { face, head } from './head'
import type { Params } from './params'
import { text } from './text'
import { areaVector } from './triangles'

export const MOST_TRIANGLES = 20_000
/** A triangle smaller than this has no angles to speak of. */
const LEAST_AREA = 1e-11

/** A sheet that is bent and not stretched, so it is developable. */
function scroll(): Topology {
  const { attributes, index } = new PlaneGeometry(2, 1.6, 60, 12)
  const { position } = attributes
  for (let vertex = 0; vertex < position.count; vertex++) {
    const along = position.getX(vertex)
    const curl = 5.2 * along
    const radius = 0.5 - 0.2 * Math.abs(along)
    position.setX(vertex, Math.sign(along) * 0.5 - Math.sign(along) * radius * Math.cos(curl) + 0.2 * along)
    position.setZ(vertex, radius * Math.sin(curl))
  }
  return { positions: position.array as Float32Array, indices: Uint32Array.from(index!.array) }
}

/** One free vertex among four pinned ones: small enough to work by hand. */
const tent = (): Topology => ({
  positions: Float32Array.of(0, 1, 0, -0.8, 0, 0, 0, -1, 0, 1, 0, 0, -0.2, 0.3, 0.7),
  indices: Uint32Array.of(4, 0, 1, 4, 1, 2, 4, 2, 3, 4, 3, 0),
})

function fromModel({ name, topology, fit }: Model): Topology {
  const count = topology.indices.length / 3
  if (count > MOST_TRIANGLES)
    throw new Problem(labelPhrase(text.labels, 'tooLarge', { name, count, most: MOST_TRIANGLES }))
  const mesh = welded(topology)
  new BufferAttribute(mesh.positions, 3).applyMatrix4(fit)
  const indices = mesh.indices.filter((_, corner) => lengthOf(areaVector(mesh, Math.floor(corner / 3))) > LEAST_AREA)
  if (indices.length === 0) throw new Problem(labelPhrase(text.labels, 'noArea', { name }))
  return { positions: mesh.positions, indices }
}

export const geometryOf = ({ positions, indices }: Topology): BufferGeometry =>
  new BufferGeometry()
    .setAttribute('position', new BufferAttribute(positions, 3))
    .setIndex(new BufferAttribute(indices, 1))

const BUILT_IN = { face, head, scroll, tent }
const made = new WeakMap<object, Topology>()

/** The mesh to lay flat, within −1…1. The same shape is always the same object. */
export function meshOf(shape: Params['shape'], model: Model): Topology {
  const source = shape === 'model' ? model : BUILT_IN[shape]
  if (!made.has(source)) made.set(source, typeof source === 'function' ? source() : fromModel(source))
  return made.get(source)!
}
