import { sweep, type Vec2 } from '#math'
import { heightAt, type Field } from './fields'

/** The view ray's (s, t) once it is this share of the depth under the polygon. */
export type ViewRay = (share: number) => Vec2

/** Equal steps until one is under the surface, then halvings of that last step. Returns every share tried. */
export function reliefSearch(
  ray: ViewRay,
  surface: (st: Vec2) => number,
  steps: number,
  refinements: number,
  last = 1,
) {
  const tried: number[] = []
  const isUnder = (share: number): boolean => (tried.push(share), surface(ray(share)) >= 1 - share)
  let step = 1
  while (!isUnder((last * step) / steps) && step < steps) step++
  let above = (last * (step - 1)) / steps
  let under = (last * step) / steps
  const linearCount = tried.length
  for (let round = 0; round < refinements; round++) {
    const middle = (above + under) / 2
    if (isUnder(middle)) under = middle
    else above = middle
  }
  return { share: under, linear: tried.slice(0, linearCount), binary: tried.slice(linearCount) }
}

/** Relief mapping that stops at the patch's edge. A ray that gets there above the surface has missed, and is discarded. */
export function searchWithin(ray: ViewRay, surface: (st: Vec2) => number, steps: number, refinements: number) {
  const from = ray(0)
  const toEdges = ray(1).map((to, axis) =>
    to === from[axis] ? 1 : (Number(to > from[axis]) - from[axis]) / (to - from[axis]),
  )
  const last = Math.min(1, ...toEdges)
  const found = reliefSearch(ray, surface, steps, refinements, last)
  return { ...found, isMissed: surface(ray(found.share)) < 1 - found.share }
}

/** The height of the displaced mesh: exact at its vertices, and flat across its triangles. */
export function meshHeight(field: Field, cells: number): (st: Vec2) => number {
  return ([s, t]) => {
    const column = Math.floor(s * cells)
    const row = Math.floor(t * cells)
    const a = s * cells - column
    const b = t * cells - row
    const corner = (right: number, up: number): number =>
      heightAt(field, [(column + right) / cells, (row + up) / cells])
    // Each cell is split from its bottom left to its top right.
    return (
      (1 - Math.max(a, b)) * corner(0, 0) +
      Math.abs(a - b) * (a > b ? corner(1, 0) : corner(0, 1)) +
      Math.min(a, b) * corner(1, 1)
    )
  }
}

export const isOnPatch = (st: Vec2): boolean => st.every((value) => value >= 0 && value <= 1)

/** How finely a ray is followed to stand for the true answer. */
export const EXACTLY = [1024, 16] as const

export const profileAlong = (from: Vec2, heading: Vec2, range: Vec2, surface: (st: Vec2) => number): Vec2[] =>
  sweep(range, 200, (distance) => [
    distance,
    surface([from[0] + distance * heading[0], from[1] + distance * heading[1]]),
  ])
