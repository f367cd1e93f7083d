import { Problem } from '../../../i18n/phrases'
import { damaged, type Skipped } from '../faults'
import { Polygons, stripTriangles } from '../polygons'
import { linearColors, type RawMesh } from '../RawMesh'
import { below, children, numbersIn, type Collada, type XmlElement } from './xml'

/** A mesh, with the name by which each triangle asks for its material. */
export interface Geometry extends RawMesh {
  symbols: string[]
  skipped: Skipped
}

const CHANNELS = [
  { semantic: 'NORMAL', name: 'normals', size: 3 },
  { semantic: 'TEXCOORD', name: 'uvs', size: 2 },
  { semantic: 'COLOR', name: 'colors', size: 3 },
] as const

/** The first `size` numbers of each of a source's records. */
function readSource(source: XmlElement | undefined, size: number): number[] {
  const numbers = numbersIn(children(source, 'float_array', 'int_array')[0])
  const accessor = below(source, 'technique_common', 'accessor')[0]?.attributes
  const stride = Math.max(1, Math.floor(Number(accessor?.stride)) || size)
  const values: number[] = []
  for (let at = Math.max(0, Number(accessor?.offset) || 0); at + Math.min(stride, size) <= numbers.length; at += stride)
    for (let part = 0; part < size; part++) values.push(part < stride ? numbers[at + part] : 0)
  return values
}

/** Each polygon of a primitive, as its corners. A corner has `stride` indices, of which the `own`th is its vertex. */
function* polygonsOf(primitive: XmlElement, stride: number, own: number): Generator<number[][]> {
  for (const list of [...below(primitive, 'p'), ...below(primitive, 'ph', 'p')]) {
    const numbers = numbersIn(list)
    const count = Math.floor(numbers.length / stride)
    const corners = (from: number, length: number): number[][] =>
      Array.from({ length }, (_, at) => numbers.slice((from + at) * stride, (from + at + 1) * stride))
    if (primitive.name === 'triangles') for (let at = 0; at + 3 <= count; at += 3) yield corners(at, 3)
    else if (primitive.name === 'polygons') yield corners(0, count)
    else if (primitive.name === 'trifans')
      for (let at = 1; at + 1 < count; at++) yield [...corners(0, 1), ...corners(at, 2)]
    else if (primitive.name === 'tristrips') {
      const all = corners(0, count)
      for (const places of stripTriangles(all.map((corner) => corner[own]))) yield places.map((at) => all[at])
    } else {
      let at = 0
      for (const size of numbersIn(below(primitive, 'vcount')[0])) {
        if (!(size >= 0 && at + size <= count))
          throw damaged(new Problem('expectedItems', { expected: at + size, element: 'p', actual: count }))
        yield corners(at, size)
        at += size
      }
    }
  }
}

export function readGeometry(file: Collada, geometry: XmlElement): Geometry {
  const [mesh] = below(geometry, 'mesh')
  const sources = new Map(below(mesh, 'source').map((one) => [`#${one.attributes.id}`, one]))
  const sourceOf = ({ attributes }: XmlElement) =>
    sources.get(attributes.source) ?? file.find(attributes.source, 'source')
  const shared = below(mesh, 'vertices', 'input')
  const named = (inputs: XmlElement[], semantic: string) => inputs.find((one) => one.attributes.semantic === semantic)
  const offsetOf = (input: XmlElement | undefined): number => Math.max(0, Number(input?.attributes.offset) || 0)

  const position = named(shared, 'POSITION')
  const positions = readSource(position && sourceOf(position), 3)
  const polygons = new Polygons(positions)
  const symbols: string[] = []
  const channels = CHANNELS.map((kind) => ({
    ...kind,
    values: [] as number[],
    indices: [] as number[],
    /** Where each source's records lie among the values. */
    ranges: new Map<XmlElement | undefined, { first: number; count: number }>(),
  }))

  for (const primitive of children(mesh, 'triangles', 'polylist', 'polygons', 'trifans', 'tristrips')) {
    const inputs = below(primitive, 'input')
    const own = offsetOf(named(inputs, 'VERTEX'))
    const stride = inputs.reduce((most, input) => Math.max(most, offsetOf(input)), 0) + 1
    const readers = channels.map(({ semantic, size, values, indices, ranges }) => {
      const input = named(inputs, semantic) ?? named(shared, semantic)
      const source = input && sourceOf(input)
      if (!ranges.has(source)) {
        const records = readSource(source, size)
        ranges.set(source, { first: values.length / size, count: records.length / size })
        for (const value of records) values.push(value)
      }
      return { ...ranges.get(source)!, indices, offset: input && inputs.includes(input) ? offsetOf(input) : own }
    })
    for (const polygon of polygonsOf(primitive, stride, own)) {
      for (const place of polygons.add(polygon.map((corner) => corner[own] ?? NaN)))
        for (const { first, count, indices, offset } of readers) {
          const index = polygon[place][offset]
          indices.push(Number.isInteger(index) && index >= 0 && index < count ? first + index : -1)
        }
      while (symbols.length < polygons.indices.length / 3) symbols.push(primitive.attributes.material)
    }
  }
  const [normals, uvs, colors] = channels.map(({ name, values, indices }) =>
    values.length > 0 ? { values: name === 'colors' ? linearColors(values) : values, indices } : undefined,
  )
  return {
    positions: { values: positions, indices: polygons.indices },
    normals,
    uvs,
    colors,
    symbols,
    skipped: polygons.skipped,
  }
}
