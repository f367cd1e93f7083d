import type { Vec2 } from '../../math/tuples'
import type { Raster } from './Raster'

type FloatRaster = Raster<Float32Array>

/** The cell of each face, seen from inside: right, left, up, down, ahead and behind. */
interface Layout {
  columns: number
  cells: Vec2[]
  /** In an upright cross, the face behind hangs below the rest, upside down. */
  isUpright?: boolean
}

// prettier-ignore
const LAYOUTS: (Layout & { rows: number })[] = [
  { columns: 4, rows: 3, cells: [[2, 1], [0, 1], [1, 0], [1, 2], [1, 1], [3, 1]] },
  { columns: 4, rows: 3, cells: [[3, 1], [1, 1], [2, 0], [2, 2], [2, 1], [0, 1]] },
  { columns: 3, rows: 4, cells: [[2, 1], [0, 1], [1, 0], [1, 2], [1, 1], [1, 3]], isUpright: true },
  { columns: 6, rows: 1, cells: [[0, 0], [1, 0], [2, 0], [3, 0], [4, 0], [5, 0]] },
]

const fits = (width: number, height: number, columns: number, rows: number): boolean =>
  Math.abs(width / columns / (height / rows) - 1) < 0.01

export const mayBeCross = (width: number, height: number): boolean =>
  LAYOUTS.some(({ columns, rows }) => fits(width, height, columns, rows))

/** A cross has one flat colour in all the cells that it does not use, which tells it from a photograph of its shape. */
function layoutOf({ width, height, data }: FloatRaster): Layout | undefined {
  return LAYOUTS.find(({ columns, rows, cells }) => {
    if (!fits(width, height, columns, rows)) return false
    let ground: number | undefined
    for (let cell = 0; cell < columns * rows; cell++) {
      const column = cell % columns
      const row = Math.floor(cell / columns)
      if (cells.some(([x, y]) => x === column && y === row)) continue
      for (const across of [0.25, 0.5, 0.75])
        for (const down of [0.25, 0.5, 0.75]) {
          const at =
            4 * (Math.floor(((row + down) * height) / rows) * width + Math.floor(((column + across) * width) / columns))
          ground ??= at
          if ([0, 1, 2].some((part) => Math.abs(data[at + part] - data[ground! + part]) > 0.04)) return false
        }
    }
    return true
  })
}

/** The latitude-longitude panorama of a cube map that is laid out as a cross or a strip. Colours run from 0 to 1 or beyond. */
export function crossToPanorama(cross: FloatRaster): FloatRaster | undefined {
  const layout = layoutOf(cross)
  if (!layout) return undefined
  const side = cross.width / layout.columns
  const height = Math.min(1024, Math.max(256, 2 * Math.round(side)))
  const width = 2 * height
  const data = new Float32Array(4 * width * height)

  /** `right` and `down` run from −1 to 1 over the face. Filtering stays inside it. */
  function copy(to: number, face: number, right: number, down: number): void {
    const [column, row] = layout!.cells[face]
    const turn = face === 5 && layout!.isUpright ? -1 : 1
    const place = (cell: number, offset: number): number =>
      Math.max(
        Math.ceil(cell * side),
        Math.min(Math.floor((cell + 1) * side) - 1, (cell + (turn * offset + 1) / 2) * side - 0.5),
      )
    const x = place(column, right)
    const y = Math.min(place(row, down), cross.height - 1)
    for (let corner = 0; corner < 4; corner++) {
      const weight = (corner & 1 ? x % 1 : 1 - (x % 1)) * (corner & 2 ? y % 1 : 1 - (y % 1))
      const from = 4 * ((Math.floor(y) + (corner >> 1)) * cross.width + Math.floor(x) + (corner & 1))
      if (weight > 0) for (let part = 0; part < 4; part++) data[to + part] += weight * cross.data[from + part]
    }
  }

  for (let column = 0; column < width; column++) {
    const longitude = 2 * Math.PI * ((column + 0.5) / width - 0.5)
    const right = Math.sin(longitude)
    const ahead = Math.cos(longitude)
    for (let row = 0; row < height; row++) {
      const up = Math.tan(Math.PI * (0.5 - (row + 0.5) / height))
      const to = 4 * (row * width + column)
      const most = Math.max(Math.abs(right), Math.abs(up), Math.abs(ahead))
      if (most === Math.abs(up)) copy(to, up > 0 ? 2 : 3, right / most, ahead / up)
      else if (most === Math.abs(right)) copy(to, right > 0 ? 0 : 1, -ahead / right, -up / most)
      else copy(to, ahead > 0 ? 4 : 5, right / ahead, -up / most)
    }
  }
  return { width, height, data }
}
