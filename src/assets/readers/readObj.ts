import { Problem } from '../../i18n/phrases'
import type { LoadOptions } from '../types'
import { eachLine, readDecimal } from './decodeText'
import { checkTriangles } from './limits'
import { linearColors, type RawMesh } from './RawMesh'
import { triangulate } from './triangulate'

function need(words: string[], count: number, line: number): void {
  if (words.length <= count) throw new Problem('tooFewNumbers', { line, keyword: words[0], count })
}

type Items = 'vertices' | 'textureCoordinates' | 'normals'

const badIndex = (index: number, count: number, items: Items, line: number): Error =>
  new Problem('badObjIndex', { line, index, count, items: new Problem(items) })

/** From 0, or −1 if absent. A negative index counts back from the latest entry; a positive one is checked at the end. */
function readIndex(word: string | undefined, countSoFar: number, items: Items, line: number): number {
  // Some exporters write 0 for "no texture coordinate" or "no normal".
  if (items !== 'vertices' && (!word || word === '0' || (countSoFar === 0 && word[0] === '-'))) return -1
  const index = readDecimal(word!, line)
  const resolved = index < 0 ? countSoFar + index : index - 1
  if (!Number.isInteger(index) || resolved < 0) throw badIndex(index, countSoFar, items, line)
  return resolved
}

function checkIndex(index: number, count: number, items: Items, line: number): void {
  if (index >= count) throw badIndex(index + 1, count, items, line)
}

/** Wavefront OBJ. three's OBJLoader is not used: it silently misreads many files as people really save them. */
export async function readObj(text: string, options: LoadOptions): Promise<RawMesh> {
  const positions: number[] = []
  const normals: number[] = []
  const uvs: number[] = []
  const colors: number[] = []
  /** Per face: its line and corner count, then a position, texture and normal index per corner. */
  const faces: number[] = []
  let triangleCount = 0

  await eachLine(text, options, (words, line) => {
    const read = (at: number): number => readDecimal(words[at], line)
    switch (words[0].toLowerCase()) {
      case 'v':
        need(words, 3, line)
        positions.push(read(1), read(2), read(3))
        if (words.length >= 7) colors.push(read(4), read(5), read(6))
        break
      case 'vt':
        need(words, 1, line)
        uvs.push(read(1), words.length > 2 ? read(2) : 0)
        break
      case 'vn':
        need(words, 3, line)
        // Exporters write "nan" for the normal of a collapsed face. A zero normal is replaced later.
        normals.push(...[1, 2, 3].map((at) => (/nan|#?ind|inf/i.test(words[at]) ? 0 : read(at))))
        break
      case 'f':
        need(words, 3, line)
        checkTriangles((triangleCount += words.length - 3))
        faces.push(line, words.length - 1)
        for (let corner = 1; corner < words.length; corner++) {
          const [position, uv, normal] = words[corner].split('/')
          faces.push(
            readIndex(position, positions.length / 3, 'vertices', line),
            readIndex(uv, uvs.length / 2, 'textureCoordinates', line),
            readIndex(normal, normals.length / 3, 'normals', line),
          )
        }
    }
  })
  if (positions.length + faces.length === 0) throw new Problem('notAMesh')

  const positionIndices: number[] = []
  const uvIndices: number[] = []
  const normalIndices: number[] = []
  for (let at = 0; at < faces.length; at += 2 + 3 * faces[at + 1]) {
    const line = faces[at]
    const first = at + 2
    const polygon: number[] = []
    for (let entry = first; entry < first + 3 * faces[at + 1]; entry += 3) {
      checkIndex(faces[entry], positions.length / 3, 'vertices', line)
      if (uvs.length > 0) checkIndex(faces[entry + 1], uvs.length / 2, 'textureCoordinates', line)
      polygon.push(faces[entry])
    }
    for (const corner of triangulate(polygon, positions)) {
      const normal = faces[first + 3 * corner + 2]
      positionIndices.push(polygon[corner])
      uvIndices.push(uvs.length > 0 ? faces[first + 3 * corner + 1] : -1)
      normalIndices.push(normal * 3 < normals.length ? normal : -1)
    }
  }
  return {
    positions: { values: positions, indices: positionIndices },
    uvs: { values: uvs, indices: uvIndices },
    normals: { values: normals, indices: normalIndices },
    colors: colors.length === positions.length ? linearColors(colors) : undefined,
  }
}
