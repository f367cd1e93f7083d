import { Problem } from '../../i18n/phrases'
import { decodeText, readDecimal, viewOf } from './decodeText'
import { checkTriangles, missingEnd } from './limits'
import { linearColors, type RawMesh } from './RawMesh'
import { triangulate } from './triangulate'

interface Element {
  name: string
  count: number
  properties: { name: string; type: string; lengthType?: string }[]
}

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
    if (!TYPES[type] || (lengthType && !TYPES[lengthType])) throw new Problem('cutOff', { detail: line.slice(0, 80) })
    elements.at(-1)?.properties.push({ name, type, lengthType })
  }
  return elements
}

function textNumbers(text: string, from: number): Next {
  const words = Object.assign(/\S+/g, { lastIndex: from })
  return () => {
    const match = words.exec(text)
    if (!match) return undefined
    const plain = Number(match[0])
    if (Number.isFinite(plain)) return plain
    try {
      return readDecimal(match[0], 0)
    } catch {
      // Lines are counted only for the message, which keeps reading linear.
      return readDecimal(match[0], text.slice(0, match.index).split(/\r\n?|\n/).length)
    }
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
function readColumns({ name, count, properties }: Element, next: Next): Record<string, number[] | undefined> {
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

/** Stanford PLY. three's PLYLoader is not used: it drops faces of five or more corners and accepts cut-off files. */
export function readPly(bytes: Uint8Array): RawMesh {
  const start = decodeText(bytes.subarray(0, 65536))
  const format = /format\s+(\w+)/i.exec(start)?.[1].toLowerCase() ?? 'ascii'
  // In a binary file, offsets in the header must count bytes.
  const text = format === 'ascii' ? decodeText(bytes) : new TextDecoder('latin1').decode(bytes.subarray(0, 65536))
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n'
  const end = new RegExp(`^[ \\t]*end_header[ \\t]*(${lineEnd}|\\n|$)`, 'im').exec(text)
  if (!end) throw missingEnd('end_header')
  const bodyAt = end.index + end[0].length
  const elements = readHeader(text.slice(0, end.index))
  checkTriangles(elements.find(({ name }) => name === 'face')?.count ?? 0)
  const next =
    format === 'ascii' ? textNumbers(text, bodyAt) : binaryNumbers(viewOf(bytes), bodyAt, format.includes('little'))
  const { vertex = {}, face = {} } = Object.fromEntries(
    elements.map((element) => [element.name, readColumns(element, next)]),
  )

  const interleave = (...spellings: string[]): number[] | undefined => {
    const columns = spellings
      .map((names) => names.split(' ').map((name) => vertex[name]))
      .find((all) => all.every(Boolean))
    return columns?.[0]!.flatMap((_, row) => columns.map((column) => column![row]))
  }
  const positions = interleave('x y z') ?? []
  const lists = face.vertex_indices ?? face.vertex_index ?? []
  const indices: number[] = []
  for (let at = 0; at < lists.length; at += Math.max(0, lists[at]) + 1) {
    const polygon = lists.slice(at + 1, at + 1 + lists[at])
    const index = polygon.find((one) => !Number.isInteger(one) || one < 0 || one * 3 >= positions.length)
    if (index !== undefined) throw new Problem('badIndex', { index, count: positions.length / 3 })
    if (polygon.length >= 3) for (const corner of triangulate(polygon, positions)) indices.push(polygon[corner])
  }
  const normals = interleave('nx ny nz')
  const uvs = interleave('s t', 'u v', 'texture_u texture_v')
  const colors = interleave('red green blue')
  return {
    positions: { values: positions, indices },
    normals: normals && { values: normals, indices },
    uvs: uvs && { values: uvs, indices },
    colors: colors && linearColors(colors),
  }
}
