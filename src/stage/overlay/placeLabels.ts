import { clamp, type Vec2 } from '../../math/tuples'

interface Box {
  x: number
  y: number
  width: number
  height: number
}

export const SIDES = {
  right: [1, 0],
  left: [-1, 0],
  above: [0, -1],
  below: [0, 1],
  'above-right': [0.75, -0.75],
  'above-left': [-0.75, -0.75],
  'below-right': [0.75, 0.75],
  'below-left': [-0.75, 0.75],
} satisfies Record<string, Vec2>

export type Side = keyof typeof SIDES

function overlap(a: Box, b: Box): number {
  const across = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x) + 2
  const down = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y) + 2
  return across > 0 && down > 0 ? across * down : 0
}

/** The box of an inset that lies over this picture, in the picture's own layout pixels. */
function insetOver(picture: HTMLElement): Box[] {
  const inset = picture.closest('.gfx-pictures')?.querySelector('.gfx-inset')
  if (!inset || inset.contains(picture)) return []
  const own = picture.getBoundingClientRect()
  const { x, y, width, height } = inset.getBoundingClientRect()
  const zoom = own.width / picture.offsetWidth || 1
  return [{ x: (x - own.x) / zoom, y: (y - own.y) / zoom, width: width / zoom, height: height / zoom }]
}

/** Puts each label on the first side of its anchor where it covers no handle, no overlay and no earlier label. */
function place(picture: HTMLElement): void {
  const { clientWidth, clientHeight } = picture
  const taken: Box[] = [...picture.querySelectorAll<HTMLElement>('.gfx-grip, .gfx-mark, .gfx-ring, .gfx-corner')].map(
    (element) => ({
      x: element.offsetLeft,
      y: element.offsetTop,
      width: element.offsetWidth,
      height: element.offsetHeight,
    }),
  )
  taken.push(...insetOver(picture))
  const labels = [...picture.querySelectorAll<HTMLElement>('.gfx-label')]
  const sizes = labels.map((label) => ({ width: label.offsetWidth, height: label.offsetHeight }))

  labels.forEach((label, index) => {
    const { width, height } = sizes[index]
    const [x, y, gap] = label.dataset.anchor!.split(' ').map(Number)
    const sides = [SIDES[label.dataset.side as Side], ...Object.values(SIDES)]
    const candidates = [0, 1, 2].flatMap((ring) =>
      sides.map(([right, down]) => {
        const reach = (gap + ring) * height
        const box = {
          x: clamp(x + right * reach + ((Math.sign(right) - 1) * width) / 2, 2, clientWidth - width - 2),
          y: clamp(y + down * reach + ((Math.sign(down) - 1) * height) / 2, 2, clientHeight - height - 2),
          width,
          height,
        }
        return { box, covered: taken.reduce((sum, other) => sum + overlap(box, other), 0) }
      }),
    )
    const { box } = candidates.reduce((best, next) => (next.covered < best.covered ? next : best))
    taken.push(box)
    label.style.left = `${(100 * Math.round(box.x)) / clientWidth}%`
    label.style.top = `${(100 * Math.round(box.y)) / clientHeight}%`
  })
}

const waiting = new Set<HTMLElement>()

/** However many labels ask, a picture is laid out once, before the browser paints. */
export function placeLabelsSoon(picture: HTMLElement): void {
  if (waiting.has(picture)) return
  waiting.add(picture)
  queueMicrotask(() => {
    waiting.delete(picture)
    place(picture)
  })
}
