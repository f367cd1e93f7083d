import type { Picture } from '#assets'
import { FACES } from './lookUp'

type Context = CanvasRenderingContext2D

function box(
  context: Context,
  color: string | CanvasGradient,
  x: number,
  y: number,
  width: number,
  height: number,
): void {
  context.fillStyle = color
  context.fillRect(x, y, width, height)
}

function disc(context: Context, color: string, x: number, y: number, radius: number): void {
  context.fillStyle = color
  context.beginPath()
  context.arc(x, y, radius, 0, 2 * Math.PI)
  context.fill()
}

function wall(context: Context, color: string): void {
  box(context, color, 0, 0, 100, 100)
  box(context, '#f4efe4', 0, 0, 100, 3)
  box(context, '#f4efe4', 0, 80, 100, 20)
  for (let panel = 0; panel < 6; panel++) box(context, '#ddd5c4', 3 + panel * 16.2, 84, 13, 11)
}

function bookcase(context: Context): void {
  wall(context, '#d98a6c')
  box(context, '#5d4636', 20, 38, 60, 62)
  for (let shelf = 0; shelf < 4; shelf++) {
    box(context, '#35271e', 22, 40 + shelf * 15, 56, 13)
    for (let book = 0; book < 13; book++) {
      const height = 8 + ((book * 7 + shelf * 3) % 5)
      box(
        context,
        ['#e9c46a', '#5aa79b', '#efe6d5', '#c8553d', '#7488d6'][(book * book + shelf * 2 + book * shelf) % 5],
        22.5 + book * 4.25,
        53 + shelf * 15 - height,
        3.6,
        height,
      )
    }
  }
}

function paintings(context: Context): void {
  wall(context, '#7db8a4')
  ;['#d9714e', '#e3b341', '#44599c'].forEach((color, index) => {
    const x = 12 + index * 27
    box(context, '#3b3128', x, 40, 22, 28)
    box(context, '#f7f3ea', x + 1.2, 41.2, 19.6, 25.6)
    disc(context, color, x + 11, 54, 7 - index * 1.2)
  })
}

function ceiling(context: Context): void {
  box(context, '#e4e1da', 0, 0, 100, 100)
  for (const at of [0, 32, 64, 96]) {
    box(context, '#bfae94', at, 0, 4, 100)
    box(context, '#bfae94', 0, at, 100, 4)
  }
  disc(context, '#f2d98a', 50, 50, 11)
  disc(context, '#fffdf2', 50, 50, 9)
}

function tiles(context: Context): void {
  for (let tile = 0; tile < 64; tile++) {
    const column = tile % 8
    const row = tile >> 3
    box(context, (column + row) % 2 ? '#6c7486' : '#d9d4c8', column * 12.5, row * 12.5, 12.6, 12.6)
  }
}

function door(context: Context): void {
  wall(context, '#e8c872')
  box(context, '#f4efe4', 35, 38, 30, 62)
  box(context, '#a8432f', 37.5, 40.5, 25, 59.5)
  for (const x of [40.5, 51.5]) for (const y of [44, 73]) box(context, '#8d3626', x, y, 8, 23)
  disc(context, '#f2d98a', 60, 70, 1.4)
}

function windows(context: Context): void {
  wall(context, '#8c9fd4')
  const view = context.createLinearGradient(0, 36, 0, 74)
  for (const [at, color] of [
    [0, '#6db3ea'],
    [0.72, '#eaf6fb'],
    [0.73, '#8fbf7a'],
    [1, '#5c9a5e'],
  ] as const)
    view.addColorStop(at, color)
  for (const x of [9, 38, 67]) {
    box(context, '#fbf9f3', x, 35, 24, 40)
    for (const across of [1.5, 12.6]) for (const down of [36.5, 55.6]) box(context, view, x + across, down, 9.9, 17.9)
  }
}

/** In the order of FACES. Each paints a square of 100 units, as seen from inside. */
const SURFACES = [bookcase, paintings, ceiling, tiles, door, windows]

/** The room's six surfaces, three across and two down, each with the name of its direction. */
export const room: Picture = {
  name: 'room',
  width: 1536,
  height: 1024,
  paint(context, width) {
    const scale = width / 300
    SURFACES.forEach((paintSurface, face) => {
      context.setTransform(scale, 0, 0, scale, (face % 3) * 100 * scale, Math.floor(face / 3) * 100 * scale)
      paintSurface(context)
      const corners = context.createRadialGradient(50, 50, 30, 50, 50, 75)
      corners.addColorStop(0, '#1b223000')
      corners.addColorStop(1, '#1b223048')
      box(context, corners, 0, 0, 100, 100)
      disc(context, '#1b2230', 50, 24, 9)
      Object.assign(context, {
        font: 'bold 10px sans-serif',
        textAlign: 'center',
        textBaseline: 'middle',
        fillStyle: '#fff',
      })
      context.fillText(FACES[face].label, 50, 24.5)
    })
  },
}
