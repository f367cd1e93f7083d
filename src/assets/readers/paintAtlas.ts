import type { Picture } from '../types'
import { atlasColumns, type Cell } from './layOutAtlas'
import type { ImageSource, Wrap } from './RawMesh'

const SIDE = 2048
/** Beyond this, a tile would be a few texels wide. */
const MOST_TILES = 64

/** A stretch of a cell along one axis, and the stretch of the image that fills it. Both run from 0 to 1. */
interface Span {
  to: [number, number]
  from: [number, number]
}

function spans(min: number, max: number, wrap: Wrap, texel: number): Span[] {
  if (wrap !== 'clamp') max = Math.min(max, min + MOST_TILES)
  const span = (start: number, end: number, from: Span['from']): Span => ({
    to: [(start - min) / (max - min), (end - min) / (max - min)],
    from,
  })
  if (wrap === 'clamp') return [span(min, 0, [0, texel]), span(0, 1, [0, 1]), span(1, max, [1 - texel, 1])]
  return Array.from({ length: Math.ceil(max) - Math.floor(min) }, (_, at) => {
    const tile = Math.floor(min) + at
    return wrap === 'mirror' && tile % 2 ? span(tile + 1, tile, [0, 1]) : span(tile, tile + 1, [0, 1])
  })
}

const canvasOf = (width: number, height: number): CanvasRenderingContext2D =>
  Object.assign(document.createElement('canvas'), { width, height }).getContext('2d', { willReadFrequently: true })!

/** Paints with t running up, from the context's origin. Edges lie on whole pixels, so that no seam shows. */
function paintCell(context: CanvasRenderingContext2D, { image, min, max }: Cell, picture: Picture, side: number): void {
  const [width, height] = [0, 1].map((axis) => Math.max(1, Math.ceil(side / (max[axis] - min[axis]))))
  const tile = canvasOf(width, height)
  tile.setTransform(1, 0, 0, -1, 0, height)
  picture.paint(tile, width, height)
  const [across, up] = [width, height].map((size, axis) =>
    spans(min[axis], max[axis], image!.wrap?.[axis] ?? 'repeat', 1 / size).map(({ to, from }) => {
      const [start, end] = to.map((share) => Math.round(share * side))
      return { start, length: end - start, source: from[0] * size, sourceLength: (from[1] - from[0]) * size }
    }),
  )
  for (const x of across)
    for (const y of up) {
      context.save()
      context.transform(x.length, 0, 0, y.length, x.start, y.start)
      context.drawImage(tile.canvas, x.source, y.source, x.sourceLength, y.sourceLength, 0, 0, 1, 1)
      context.restore()
    }
}

/** The images are read one by one, so that only one is in memory at full size. One that fails leaves its cell white. */
export async function paintAtlas(
  cells: Cell[],
  read: (image: ImageSource) => Promise<Picture | undefined>,
): Promise<Picture> {
  const columns = atlasColumns(cells)
  const side = Math.max(1, Math.floor(SIDE / columns))
  const size = side * columns
  const atlas = canvasOf(size, size)
  atlas.fillStyle = '#fff'
  atlas.fillRect(0, 0, size, size)
  for (const [index, cell] of cells.entries()) {
    const picture = cell.image && (await read(cell.image))
    if (!picture) continue
    atlas.save()
    atlas.setTransform(1, 0, 0, -1, (index % columns) * side, size - Math.floor(index / columns) * side)
    atlas.beginPath()
    atlas.rect(0, 0, side, side)
    atlas.clip()
    paintCell(atlas, cell, picture, side)
    atlas.restore()
  }
  const paint: Picture['paint'] = (context, width, height) => context.drawImage(atlas.canvas, 0, 0, width, height)
  return { name: 'atlas', width: size, height: size, paint }
}
