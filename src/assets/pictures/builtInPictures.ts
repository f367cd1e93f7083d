import type { TEXTURE_NAMES } from '../names'
import type { Picture } from '../types'

const SIZE = 512

type Painter = (context: CanvasRenderingContext2D) => void

function eachCell(columns: number, rows: number, paint: (column: number, row: number) => void): void {
  for (let row = 0; row < rows; row++) for (let column = 0; column < columns; column++) paint(column, row)
}

/** Each paints a square of SIZE units that tiles without a seam. */
const painters: Record<(typeof TEXTURE_NAMES)[number], Painter> = {
  checker: (context) =>
    eachCell(8, 8, (column, row) => {
      context.fillStyle = (column + row) % 2 ? '#2b3446' : '#f7f5ef'
      context.fillRect(column * 64, row * 64, 64, 64)
    }),

  // Letters run along s and numbers up t, as on a chessboard, so that any flip or turn shows.
  grid: (context) => {
    context.font = 'bold 54px sans-serif'
    context.textAlign = 'center'
    context.textBaseline = 'middle'
    eachCell(4, 4, (column, row) => {
      const isDark = (column + row) % 2 === 0
      const hue = [12, 42, 168, 222][column]
      context.fillStyle = `hsl(${hue} ${isDark ? '58% 42%' : '72% 86%'})`
      context.fillRect(column * 128, row * 128, 128, 128)
      context.fillStyle = isDark ? '#fff' : `hsl(${hue} 55% 22%)`
      context.fillText(`${'ABCD'[column]}${4 - row}`, column * 128 + 64, row * 128 + 67)
    })
  },

  bricks: (context) => {
    context.fillStyle = '#ddd5c6'
    context.fillRect(0, 0, SIZE, SIZE)
    eachCell(5, 8, (column, row) => {
      const shade = ((column % 4) * 7 + row * 13 + (column % 4) * row * 5) % 11
      context.fillStyle = `hsl(${10 + shade} ${46 + shade}% ${37 + shade * 1.4}%)`
      context.beginPath()
      context.roundRect(column * 128 - (row % 2) * 64 + 4, row * 64 + 4, 120, 56, 5)
      context.fill()
    })
  },
}

const built = new Map<string, Picture>()

export function builtInPicture(name: string): Picture | undefined {
  if (!Object.hasOwn(painters, name)) return undefined
  const paint: Picture['paint'] = (context, width, height) => {
    context.save()
    context.scale(width / SIZE, height / SIZE)
    painters[name as keyof typeof painters](context)
    context.restore()
  }
  if (!built.has(name)) built.set(name, { name, width: SIZE, height: SIZE, paint })
  return built.get(name)
}
