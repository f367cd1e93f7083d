import type { Problem } from '../../i18n/phrases'
import { toLinear } from '../../math/color'
import type { Vec2, Vec3 } from '../../math/tuples'
import { decodeText, eachLine, toNumber } from './decodeText'
import { asProblem } from './faults'
import { material, type ImageSource, type Material, type ReadContext } from './RawMesh'

/** `scale` and `offset` apply to its texture coordinates. */
export type ObjMaterial = Material & { scale?: Vec2; offset?: Vec2 }

/** How many values follow each option of a map, at most. */
const OPTIONS: Record<string, number | undefined> = { '-s': 3, '-o': 3, '-t': 3, '-mm': 2 }

function readMap(words: string[], folder: string): Pick<ObjMaterial, 'image' | 'scale' | 'offset'> {
  const options = new Map<string, string[]>()
  let at = 0
  while (/^-[a-z]+$/i.test(words[at] ?? '') && at + 2 < words.length) {
    const name = words[at++].toLowerCase()
    const values = [words[at++]]
    while (values.length < (OPTIONS[name] ?? 1) && at + 1 < words.length && Number.isFinite(toNumber(words[at])))
      values.push(words[at++])
    options.set(name, values)
  }
  const pair = (name: string, absent: number): Vec2 | undefined => {
    const values = options.get(name)?.map(toNumber)
    return values && ([0, 1].map((axis) => (Number.isFinite(values[axis]) ? values[axis] : absent)) as Vec2)
  }
  const wrap: ImageSource['wrap'] = options.get('-clamp')?.[0] === 'on' ? ['clamp', 'clamp'] : undefined
  const file = unquoted(words.slice(at))
  return { image: file ? { uri: folder + file, wrap } : undefined, scale: pair('-s', 1), offset: pair('-o', 0) }
}

const unquoted = (words: string[]): string => words.join(' ').replace(/^"(.*)"$/, '$1')

/** Spaces may part several libraries, or belong to one name. */
const libraryNames = (words: string[]): string[] =>
  words.every((word) => /\.mtl"?$/i.test(word)) ? words.map((word) => unquoted([word])) : [unquoted(words)]

/** The diffuse colours and images of the libraries that `mtllib` lines name. One that fails is only a note. */
export async function readMtl(
  lines: string[][],
  context: ReadContext,
): Promise<{ byName: Map<string, ObjMaterial>; failures: Problem[] }> {
  const byName = new Map<string, ObjMaterial>()
  const failures: Problem[] = []
  for (const uri of new Set(lines.flatMap(libraryNames))) {
    let current: ObjMaterial = material()
    const visit = ([keyword, ...words]: string[]): void => {
      keyword = keyword.toLowerCase()
      if (keyword === 'newmtl') byName.set(words.join(' '), (current = material()))
      if (keyword === 'map_kd') Object.assign(current, readMap(words, uri.replace(/[^\\/]*$/, '')))
      if (keyword !== 'kd' || words.length === 0) return
      const [red, green = red, blue = red] = words.map(toNumber)
      const full = Math.max(red, green, blue) > 2 ? 255 : 1
      if (Number.isFinite(red + green + blue)) current.color = toLinear([red / full, green / full, blue / full] as Vec3)
    }
    try {
      await eachLine(decodeText(await context.sideFile(uri)), { signal: context.signal }, visit)
    } catch (error) {
      failures.push(asProblem(error))
    }
  }
  for (const one of byName.values()) Object.assign(one, material(one.color, one.image))
  return { byName, failures }
}
