// Shaders that compile may still draw nothing of use, most often since an input has the wrong role or value.
import type { Vec3 } from '#math'
import type { Shaders } from './link'

export type Blank = 'empty' | 'dark' | 'flat' | 'dim' | 'burnt'

const FEWEST_PIXELS = 20
/** In bytes: the brightest that still looks black, and the largest difference that still looks like none. */
const DARK = 28
const ALIKE = 4
/** In bytes: a lit model has parts that are brighter than this. */
const DIM = 64

/** How a picture of RGBA bytes shows nothing, if it does. Pixels of the colour `undrawn` do not count. */
export function blankIn(bytes: Uint8Array, undrawn: Vec3, { varyings, code, bindings }: Shaders): Blank | undefined {
  const isNear = (at: number, color: ArrayLike<number>, by: number): boolean =>
    Math.abs(bytes[at] - color[0]) <= by &&
    Math.abs(bytes[at + 1] - color[1]) <= by &&
    Math.abs(bytes[at + 2] - color[2]) <= by
  const drawn: number[] = []
  for (let at = 0; at < bytes.length; at += 4) if (!isNear(at, undrawn, 0)) drawn.push(at)
  if (drawn.length < FEWEST_PIXELS) return 'empty'

  // A few stars make a whole picture, but a lone highlight does not make a lit model.
  const most = bindings.some(({ role }) => role === 'screenCorner') ? 0.999 : 0.98
  const isMostly = (color: ArrayLike<number>, by: number): boolean =>
    drawn.filter((at) => isNear(at, color, by)).length >= most * drawn.length
  // A shader that is given nothing that varies can only mean one colour.
  const canVary = varyings.length > 0 || /gl_FragCoord|gl_PointCoord/.test(code.fragment)
  const isFed = canVary || bindings.some(({ stage, isUsed }) => isUsed && stage === 'fragment')
  if (isFed && isMostly([0, 0, 0], DARK)) return 'dark'
  const samples = [0.25, 0.5, 0.75].map((share) => bytes.subarray(drawn[Math.floor(share * drawn.length)]))
  if (canVary && samples.some((color) => isMostly(color, ALIKE))) return 'flat'
  // How strong a light should be is a guess, unless it has a standard name.
  if (!bindings.some(({ role, isUsed, basis }) => isUsed && basis !== 'name' && /^(light[PDAS]|toLight)/.test(role)))
    return undefined
  if (isMostly([0, 0, 0], DIM)) return 'dim'
  return drawn.filter((at) => isNear(at, [255, 255, 255], ALIKE)).length > drawn.length / 2 ? 'burnt' : undefined
}
