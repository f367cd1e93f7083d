import type { LoadOptions } from '../types'
import { Problem } from '../../i18n/phrases'
import { eachLine, readDecimal, viewOf } from './decodeText'
import { checkLength, checkTriangles, missingEnd } from './limits'
import type { RawMesh } from './RawMesh'
import { weld } from './weld'

const HEADER_BYTES = 84
const TRIANGLE_BYTES = 50

/** STL repeats each vertex for every triangle. Its face normals are often wrong, and are ignored. */
function fromSoup(soup: ArrayLike<number>): RawMesh {
  return { positions: weld(soup) }
}

/** Many binary files also start with "solid", so the length is what tells. */
export function hasBinaryStlLength(bytes: Uint8Array): boolean {
  return (
    bytes.length >= HEADER_BYTES && HEADER_BYTES + TRIANGLE_BYTES * viewOf(bytes).getUint32(80, true) === bytes.length
  )
}

export function readBinaryStl(bytes: Uint8Array): RawMesh {
  checkLength(HEADER_BYTES, bytes.length)
  const view = viewOf(bytes)
  const count = view.getUint32(80, true)
  checkTriangles(count)
  checkLength(HEADER_BYTES + TRIANGLE_BYTES * count, bytes.length)
  const soup = new Float32Array(count * 9)
  for (let at = 0; at < soup.length; at++) {
    soup[at] = view.getFloat32(HEADER_BYTES + TRIANGLE_BYTES * Math.floor(at / 9) + 12 + 4 * (at % 9), true)
  }
  return fromSoup(soup)
}

export async function readTextStl(text: string, options: LoadOptions): Promise<RawMesh> {
  const soup: number[] = []
  let lastKeyword = ''
  await eachLine(text, options, (words, line) => {
    if (/^[a-z]+$/i.test(words[0]))
      lastKeyword = (/^end$/i.test(words[0]) ? words.slice(0, 2).join('') : words[0]).toLowerCase()
    if (lastKeyword !== 'vertex') return
    if (words.length < 4) throw new Problem('tooFewNumbers', { line, keyword: words[0], count: 3 })
    checkTriangles(soup.push(...words.slice(1, 4).map((word) => readDecimal(word, line))) / 9)
  })
  if (lastKeyword !== 'endsolid') throw missingEnd('endsolid')
  if (soup.length % 9) throw missingEnd('vertex')
  return fromSoup(soup)
}
