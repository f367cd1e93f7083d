import { builtInModel, welded, type Model } from '#assets'

/** A model's faces, one after another, with the number of corners of each. */
export interface Polygons {
  positions: Float32Array
  corners: Uint32Array
  sizes: number[]
}

/** three's shapes list each quad as two triangles in a row. */
function quadSizes(indices: Uint32Array): number[] {
  const sizes: number[] = []
  for (let at = 0; at < indices.length; at += 3 * (sizes.at(-1)! - 2))
    sizes.push(at + 3 < indices.length && new Set(indices.subarray(at, at + 6)).size === 4 ? 4 : 3)
  return sizes
}

/** The outline of the triangles that one polygon was cut into, unless they have no simple one. */
function outlineOf(triangles: number[]): number[] | undefined {
  const edges = triangles.map((from, at) => [from, triangles[at % 3 === 2 ? at - 2 : at + 1]])
  const all = new Set(edges.map(String))
  const next = new Map(edges.filter(([from, to]) => !all.has(`${to},${from}`)) as [number, number][])
  const outline = [triangles[0]]
  while (outline.length < next.size) outline.push(next.get(outline.at(-1)!) ?? outline[0])
  return new Set(outline).size === triangles.length / 3 + 2 ? outline : undefined
}

function recover(model: Model, asTriangles: boolean): Polygons {
  const { topology } = model
  const { positions, indices } = welded(topology)
  const isOfQuads = builtInModel(model.name)?.topology === topology
  const given = asTriangles ? undefined : isOfQuads ? quadSizes(topology.indices) : topology.faceSizes
  const corners: number[] = []
  const sizes: number[] = []
  const add = (face: number[]): void => {
    sizes.push(face.length)
    for (const corner of face) corners.push(corner)
  }
  for (let face = 0, at = 0; at < indices.length; face++) {
    const end = at + 3 * ((given?.[face] ?? 3) - 2)
    const triangles: number[][] = []
    // Welding leaves some triangles, such as those at a pole, with no area.
    for (; at < end; at += 3)
      if (new Set(indices.subarray(at, at + 3)).size === 3) triangles.push([...indices.subarray(at, at + 3)])
    const outline = triangles.length > 1 ? outlineOf(triangles.flat()) : undefined
    if (outline) add(outline)
    else triangles.forEach(add)
  }
  return { positions, corners: new Uint32Array(corners), sizes }
}

const known = new WeakMap<Model['topology'], Polygons[]>()

/** The faces as the model's file lists them, or else cut into triangles. */
export function polygonsOf(model: Model, asTriangles: boolean): Polygons {
  if (!known.has(model.topology)) known.set(model.topology, [])
  return (known.get(model.topology)![Number(asTriangles)] ??= recover(model, asTriangles))
}
