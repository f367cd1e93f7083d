import { Problem } from '../../i18n/phrases'
import { eachLine, readDecimal, toIndex, toNumber } from './decodeText'
import { damaged, Fault } from './faults'
import { checkTriangles } from './limits'
import { Polygons } from './polygons'
import { linearColors, type RawMesh, type ReadContext } from './RawMesh'

/** The letters before OFF say what a vertex has: texture coordinates, a colour, a normal, a fourth coordinate. */
export const OFF_KEYWORD = /^(ST)?(C)?(N)?(C)?(4)?(n)?OFF(?![a-z])/i

/** Object File Format, as Geomview, Princeton's benchmark and ModelNet write it. */
export async function readOff(text: string, context: ReadContext): Promise<RawMesh> {
  const positions: number[] = []
  const normals: number[] = []
  const uvs: number[] = []
  const vertexColors: number[] = []
  const faceColors: number[] = []
  const faceColorIndices: number[] = []
  const polygons = new Polygons(positions)
  const counts: number[] = []
  let keyword: string | undefined
  let faceCount = 0

  function readCounts(words: string[], line: number): void {
    if (keyword === undefined) {
      keyword = OFF_KEYWORD.exec(words[0])?.[0] ?? ''
      if (/binary/i.test(words[1] ?? '') || /nOFF/.test(keyword))
        throw new Fault('unreadForm', { form: words.join(' ') })
      // ModelNet has no line end after the keyword.
      words = [words[0].slice(keyword.length), ...words.slice(1)].filter(Boolean)
      keyword = keyword.toUpperCase()
    }
    for (const word of words) {
      if (!(toIndex(word, words) >= 0)) throw new Fault('notAnIndex', { line, word: word.slice(0, 40) })
      counts.push(toIndex(word, words))
    }
    checkTriangles(counts[1] ?? 0)
  }

  function readVertex(words: string[], line: number): void {
    if (words.length < 3) throw new Problem('tooFewNumbers', { line, keyword: words[0], count: 3 })
    const numbers = words.map((word) => readDecimal(word, line))
    const [x, y, z, w = 1] = numbers.splice(0, keyword!.includes('4') ? 4 : 3)
    positions.push(x / w, y / w, z / w)
    if (keyword!.includes('N')) normals.push(...numbers.splice(0, 3))
    if (keyword!.includes('ST')) uvs.push(...numbers.splice(-2))
    if (keyword!.includes('C') && numbers.length >= 3) vertexColors.push(...numbers.slice(0, 3))
  }

  function readFace(words: string[], line: number): void {
    const size = toIndex(words[0], words)
    const polygon = words.slice(1, 1 + size).map((word) => toIndex(word, words.slice(0, 1 + size)))
    const word = words[[size, ...polygon].findIndex(Number.isNaN)]?.slice(0, 40)
    if (word) return polygons.skipped.add(() => new Fault('notAnIndex', { line, word }), line)
    if (size < 3) return polygons.skipped.add(() => new Fault('fewCorners', { line }), line)
    if (polygon.length < size)
      return polygons.skipped.add(() => new Problem('tooFewNumbers', { line, keyword: words[0], count: size }), line)
    const color = words.slice(1 + size, 4 + size).map(toNumber)
    const colorIndex = color.length === 3 && color.every(Number.isFinite) ? faceColors.push(...color) / 3 - 1 : -1
    polygons.add(polygon, line).forEach(() => faceColorIndices.push(colorIndex))
  }

  await eachLine(text, context, (words, line) => {
    if (counts.length < 2) readCounts(words, line)
    else if (positions.length < 3 * counts[0]) readVertex(words, line)
    else if (faceCount++ < counts[1]) readFace(words, line)
  })
  const [expected = 1, expectedFaces] = counts
  if (positions.length < 3 * expected)
    throw damaged(new Problem('expectedItems', { expected, element: 'vertex', actual: positions.length / 3 }))
  if (faceCount < expectedFaces)
    throw damaged(new Problem('expectedItems', { expected: expectedFaces, element: 'face', actual: faceCount }))

  const { indices } = polygons
  const perVertex = (values: ArrayLike<number>, size: number) =>
    values.length === size * expected ? { values, indices } : undefined
  const perFace = faceColors.length > 0 ? { values: linearColors(faceColors), indices: faceColorIndices } : undefined
  return {
    positions: { values: positions, indices },
    faceSizes: polygons.sizes,
    normals: perVertex(normals, 3),
    uvs: perVertex(uvs, 2),
    colors: perFace ?? perVertex(linearColors(vertexColors), 3),
    notes: polygons.notes(),
  }
}
