import { Problem } from '../../i18n/phrases'
import { decodeText, notANumber, toNumber, viewOf } from './decodeText'
import { checkTriangles, missingEnd } from './limits'
import { Polygons, stripTriangles } from './polygons'
import { linearColors, material, type Channel, type RawMesh } from './RawMesh'

interface Element {
  name: string
  count: number
  properties: { name: string; type: string; lengthType?: string }[]
}

type Columns = Record<string, number[] | undefined>

/** The next number of the body, or undefined at its end. */
type Next = (type: string) => number | undefined

// prettier-ignore
const TYPES: Record<string, 'Int8' | 'Uint8' | 'Int16' | 'Uint16' | 'Int32' | 'Uint32' | 'Float32' | 'Float64' | undefined> = {
  char: 'Int8', uchar: 'Uint8', short: 'Int16', ushort: 'Uint16', int: 'Int32', uint: 'Uint32', float: 'Float32', double: 'Float64',
  int8: 'Int8', uint8: 'Uint8', int16: 'Int16', uint16: 'Uint16', int32: 'Int32', uint32: 'Uint32', float32: 'Float32', float64: 'Float64',
}

function readHeader(header: string): Element[] {
  const elements: Element[] = []
  for (const line of header.toLowerCase().split(/[\r\n]+/)) {
    const [keyword, ...words] = line.trim().split(/\s+/)
    if (keyword === 'element') elements.push({ name: words[0], count: Number(words[1]), properties: [] })
    if (keyword !== 'property') continue
    const [name, type, lengthType] = words.reverse()
    if (!Object.hasOwn(TYPES, type) || (lengthType && !Object.hasOwn(TYPES, lengthType)))
      throw new Problem('cutOff', { detail: line.slice(0, 80) })
    elements.at(-1)?.properties.push({ name, type, lengthType })
  }
  return elements
}

function textNumbers(text: string, from: number): Next {
  const words = Object.assign(/\S+/g, { lastIndex: from })
  return () => {
    const match = words.exec(text)
    if (!match) return undefined
    const value = toNumber(match[0])
    // Scanners write "nan" for a normal or a quality that they lack.
    if (Number.isFinite(value) || /^[-+]?(nan|inf)/i.test(match[0])) return value
    // Lines are counted only for the message, which keeps reading linear.
    throw notANumber(match[0], text.slice(0, match.index).split(/\r\n?|\n/).length)
  }
}

function binaryNumbers(view: DataView, from: number, isLittleEndian: boolean): Next {
  let at = from
  return (type) => {
    const name = TYPES[type]!
    const size = name.endsWith('8') ? 1 : Number(name.slice(-2)) / 8
    return (at += size) > view.byteLength ? undefined : view[`get${name}`](at - size, isLittleEndian)
  }
}

/** One column per property. A list's column holds each length followed by its items. */
function readColumns({ name, count, properties }: Element, next: Next): Columns {
  const columns = properties.map((): number[] => [])
  for (let row = 0; row < count && properties.length > 0; row++) {
    const take = (type: string, column: number[]): number => {
      const value = next(type)
      if (value !== undefined) return (column[column.length] = value)
      throw new Problem('cutOff', {
        detail: new Problem('expectedItems', { expected: count, element: name, actual: row }),
      })
    }
    properties.forEach(({ type, lengthType }, index) => {
      for (let left = lengthType ? take(lengthType, columns[index]) : 1; left > 0; left--) take(type, columns[index])
    })
  }
  return Object.fromEntries(properties.map((property, index) => [property.name, columns[index]]))
}

function readElements(bytes: Uint8Array): { header: string; elements: Element[]; columns: Map<string, Columns> } {
  const start = decodeText(bytes.subarray(0, 65536))
  const format = /^\s*format\s+(\w+)/im.exec(start)?.[1].toLowerCase() ?? 'ascii'
  // In a binary file, offsets in the header must count bytes.
  const text = format === 'ascii' ? decodeText(bytes) : new TextDecoder('latin1').decode(bytes.subarray(0, 65536))
  const end = /^[ \t]*end_header[ \t]*(\r\n?|\n|$)/im.exec(text)
  if (!end) throw missingEnd('end_header')
  const header = text.slice(0, end.index)
  // Where lines end in CR alone, a line feed is the body's first byte.
  const bodyAt = end.index + end[0].length - (end[1] === '\r\n' && !header.includes('\n') ? 1 : 0)
  const elements = readHeader(header)
  checkTriangles(elements.find(({ name }) => name === 'face')?.count ?? 0)
  const next =
    format === 'ascii' ? textNumbers(text, bodyAt) : binaryNumbers(viewOf(bytes), bodyAt, format.includes('little'))
  const columns = new Map(elements.map((element) => [element.name, readColumns(element, next)]))
  return { header: start.slice(0, start.search(/end_header/i)), elements, columns }
}

/** The first of these spellings that the element has, as one list. */
function interleave(element: Columns, ...spellings: string[]): number[] | undefined {
  const columns = spellings
    .map((names) => names.split(' ').map((name) => element[name]))
    .find((all) => all.every(Boolean))
  if (!columns) return undefined
  const values: number[] = []
  for (let row = 0; row < columns[0]!.length; row++) for (const column of columns) values.push(column![row])
  return values
}

function* listsIn(column: number[] = []): Generator<number[], undefined> {
  for (let at = 0; at < column.length;) {
    const length = Math.max(0, Math.ceil(column[at++])) || 0
    yield column.slice(at, (at += length))
  }
}

function* strips(column: number[] | undefined): Generator<number[]> {
  for (const list of listsIn(column))
    for (let start = 0, end; start < list.length; start = end + 1) {
      end = list.indexOf(-1, start)
      if (end < 0) end = list.length
      yield list.slice(start, end)
    }
}

/** Stanford PLY. three's PLYLoader is not used: it drops faces of five or more corners and accepts cut-off files. */
export function readPly(bytes: Uint8Array): RawMesh {
  const { header, elements, columns } = readElements(bytes)
  const [vertex, face, tristrips] = ['vertex', 'face', 'tristrips'].map((name) => columns.get(name) ?? {})
  const colorsOf = (name: string): Float32Array | undefined => {
    const colors = interleave(
      columns.get(name) ?? {},
      'red green blue',
      'diffuse_red diffuse_green diffuse_blue',
      'r g b',
    )
    const red = elements.find((one) => one.name === name)?.properties.find((one) => /(red|^r)$/.test(one.name))
    const isWide = red && TYPES[red.type] === 'Uint16' && colors?.some((value) => value > 255)
    return colors && linearColors(colors, isWide ? 65535 : undefined)
  }

  const positions = interleave(vertex, 'x y z') ?? []
  const polygons = new Polygons(positions)
  const { indices } = polygons
  /** For each corner: its face, and its own texture coordinates. Strips have neither. */
  const faceIndices: number[] = []
  const cornerUvs = { values: [] as number[], indices: [] as number[] }
  const texcoords = listsIn(face.texcoord)
  let row = 0
  for (const polygon of listsIn(face.vertex_indices ?? face.vertex_index)) {
    const own = texcoords.next().value
    for (const corner of polygons.add(polygon)) {
      faceIndices.push(row)
      const hasOwn = own?.length === 2 * polygon.length
      cornerUvs.indices.push(hasOwn ? cornerUvs.values.push(own[2 * corner], own[2 * corner + 1]) / 2 - 1 : -1)
    }
    row++
  }
  for (const strip of strips(tristrips.vertex_indices ?? tristrips.vertex_index))
    for (const places of stripTriangles(strip)) polygons.add(places.map((at) => strip[at]))

  const perVertex = (values: ArrayLike<number> | undefined): Channel | undefined => values && { values, indices }
  const uvs =
    cornerUvs.values.length > 0
      ? cornerUvs
      : perVertex(interleave(vertex, 's t', 'u v', 'texture_u texture_v', 'texture_s texture_t'))
  const vertexColors = colorsOf('vertex')
  const faceColors = colorsOf('face')
  // MeshLab writes one colour on all the vertices of a mesh that is painted by face.
  const isByFace = faceColors && !vertexColors?.some((value, at) => value !== vertexColors[at % 3])
  const images = [...header.matchAll(/^[ \t]*comment[ \t]+TextureFile[ \t]+(.+)/gim)].map(([, uri]) =>
    material(undefined, { uri: uri.trim() }),
  )
  const imageOf = (_: unknown, triangle: number) => images[face.texnumber?.[faceIndices[3 * triangle]] ?? 0]
  return {
    positions: { values: positions, indices },
    faceSizes: polygons.sizes,
    normals: perVertex(interleave(vertex, 'nx ny nz', 'normal_x normal_y normal_z')),
    uvs,
    colors: isByFace ? { values: faceColors, indices: faceIndices } : perVertex(vertexColors),
    materials: uvs && images.length > 0 ? Array.from({ length: indices.length / 3 }, imageOf) : undefined,
    notes: polygons.notes(),
  }
}
