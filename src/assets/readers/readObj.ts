import { Problem } from '../../i18n/phrases'
import { eachLine, notANumber, toIndex, toNumber } from './decodeText'
import { Fault, Skipped } from './faults'
import { checkTriangles } from './limits'
import { linearColors, type RawMesh, type ReadContext } from './RawMesh'
import { readMtl, type ObjMaterial } from './readMtl'
import { triangulate } from './triangulate'

const badIndex = (index: number, count: number, items: 'vertices' | 'textureCoordinates', line: number): Problem =>
  new Problem('badObjIndex', { line, index, count, items: new Problem(items) })

/** The lines of an OBJ. A vertex that cannot be read keeps its place, as NaN, so that later indices stay right. */
class ObjLines {
  readonly positions: number[] = []
  readonly normals: number[] = []
  readonly uvs: number[] = []
  readonly colors: number[] = []
  /** Per face: its line, material and corner count, then a position, texture and normal index per corner. */
  readonly faces: number[] = []
  readonly materialNames: string[] = []
  readonly libraries: string[][] = []
  readonly skipped = new Skipped()
  isObj = false
  private triangleCount = 0

  readonly visit = (words: string[], line: number): void => {
    switch (words[0].toLowerCase()) {
      case 'v':
        return this.readVertex(words, line)
      case 'vt':
        return this.readNumbers(words.length === 2 ? [...words, '0'] : words, 2, line, this.uvs)
      case 'vn':
        // Exporters write "nan" for the normal of a collapsed face. A zero normal is replaced later.
        return void this.normals.push(...[1, 2, 3].map((at) => toNumber(words[at] ?? '0') || 0))
      case 'f':
        return this.readFace(words, line)
      case 'usemtl':
        return void this.materialNames.push(words.slice(1).join(' '))
      case 'mtllib':
        if (words.length > 1) this.libraries.push(words.slice(1))
    }
  }

  private readNumbers(words: string[], count: number, line: number, into: number[]): void {
    let bad = 0
    for (let at = 1; at <= count; at++) {
      const value = at < words.length ? toNumber(words[at]) : NaN
      if (!Number.isFinite(value)) bad ||= at
      into.push(value)
    }
    if (!bad) return
    into.fill(NaN, -count)
    const tooFew = (): Problem => new Problem('tooFewNumbers', { line, keyword: words[0], count })
    this.skipped.add(bad < words.length ? () => notANumber(words[bad], line) : tooFew, line)
  }

  private readVertex(words: string[], line: number): void {
    this.isObj = true
    this.readNumbers(words, 3, line, this.positions)
    const color = words.length >= 7 ? words.slice(4, 7).map(toNumber) : undefined
    if (!color?.every(Number.isFinite)) return
    while (this.colors.length < this.positions.length - 3) this.colors.push(NaN)
    this.colors.push(...color)
  }

  private readFace(words: string[], line: number): void {
    const { faces, skipped } = this
    this.isObj = true
    if (words.length < 4) return skipped.add(() => new Fault('fewCorners', { line }), line)
    checkTriangles((this.triangleCount += words.length - 3))
    const start = faces.length
    faces.push(line, this.materialNames.length - 1, words.length - 1)
    for (let corner = 1; corner < words.length; corner++) {
      const [position, uv, normal] = words[corner].includes('/') ? words[corner].split('/') : [words[corner]]
      const count = this.positions.length / 3
      const index = toIndex(position, words)
      if (!index || index < -count) {
        faces.length = start
        const notAnIndex = (): Problem => new Fault('notAnIndex', { line, word: words[corner].slice(0, 40) })
        return skipped.add(Number.isNaN(index) ? notAnIndex : () => badIndex(index, count, 'vertices', line), line)
      }
      // A negative index counts back from the latest entry. Some exporters write 0 for "none".
      const resolve = (own: number, countSoFar: number): number => (own < 0 ? countSoFar + own : own > 0 ? own - 1 : -1)
      faces.push(
        resolve(index, count),
        uv ? resolve(toIndex(uv, words), this.uvs.length / 2) : -1,
        normal ? resolve(toIndex(normal, words), this.normals.length / 3) : -1,
      )
    }
  }
}

/** Wavefront OBJ. three's OBJLoader is not used: it silently misreads many files as people really save them. */
export async function readObj(text: string, context: ReadContext): Promise<RawMesh> {
  const lines = new ObjLines()
  await eachLine(text, context, lines.visit)
  if (!lines.isObj) throw new Problem('notAMesh')
  const { positions, normals, uvs, colors, faces, materialNames, skipped } = lines
  const { byName, failures } = await readMtl(materialNames.length > 0 ? lines.libraries : [], context)
  const used = materialNames.map((name) => byName.get(name))

  const uvCount = uvs.length / 2
  const indices: number[] = []
  const faceSizes: number[] = []
  const uvIndices: number[] = []
  const normalIndices: number[] = []
  const materials: (ObjMaterial | undefined)[] = []
  let lostUv: Problem | undefined
  const uvIndexOf = (index: number, look: ObjMaterial | undefined, line: number): number => {
    if (index >= uvCount && uvCount > 0)
      lostUv ??= new Fault('lostUvs', { cause: badIndex(index + 1, uvCount, 'textureCoordinates', line) })
    if (index < 0 || index >= uvCount || Number.isNaN(uvs[2 * index])) return -1
    if (!look?.scale && !look?.offset) return index
    const { scale = [1, 1], offset = [0, 0] } = look
    return uvs.push(uvs[2 * index] * scale[0] + offset[0], uvs[2 * index + 1] * scale[1] + offset[1]) / 2 - 1
  }

  for (let at = 0; at < faces.length; at += 3 + 3 * faces[at + 2]) {
    const line = faces[at]
    const look = faces[at + 1] < 0 ? undefined : used[faces[at + 1]]
    const first = at + 3
    const polygon: number[] = []
    for (let corner = 0; corner < faces[at + 2]; corner++) polygon.push(faces[first + 3 * corner])
    const bad = polygon.find((index) => !Number.isFinite(positions[3 * index]))
    if (bad !== undefined) {
      const beyond = (): Problem => badIndex(bad + 1, positions.length / 3, 'vertices', line)
      skipped.add(3 * bad < positions.length ? () => new Problem('notFinite') : beyond, line)
      continue
    }
    for (const corner of triangulate(polygon, positions)) {
      const normal = faces[first + 3 * corner + 2]
      indices.push(polygon[corner])
      uvIndices.push(uvIndexOf(faces[first + 3 * corner + 1], look, line))
      normalIndices.push(normal * 3 < normals.length ? normal : -1)
    }
    faceSizes.push(polygon.length)
    while (materials.length < indices.length / 3) materials.push(look)
  }

  const notes = skipped.notes(indices.length > 0)
  // Unread vertices move onto a good one, so that they do not stretch the bounds.
  for (let at = 0; at < positions.length; at++)
    if (Number.isNaN(positions[at])) positions[at] = positions[3 * indices[0] + (at % 3)]
  const colorIndices = (): number[] => indices.map((index) => (colors[3 * index] >= 0 ? index : -1))
  return {
    positions: { values: positions, indices },
    faceSizes,
    uvs: { values: uvs, indices: uvIndices },
    normals: { values: normals, indices: normalIndices },
    colors: colors.length > 0 ? { values: linearColors(colors), indices: colorIndices() } : undefined,
    materials,
    notes: lostUv ? [...notes, lostUv] : notes,
    lookNotes: failures,
  }
}
