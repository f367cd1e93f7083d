import { Problem } from '../../i18n/phrases'
import { Fault } from './faults'

const MAX_BYTES = 100 * 1024 * 1024
const MAX_TRIANGLES = 2_000_000
const MAX_SIDE = 8192
const MAX_OBJECTS = 100_000

export function checkBytes(count: number): void {
  if (count > MAX_BYTES) throw new Problem('tooManyBytes')
}

/** For what a compressed file says that it holds. */
export function checkUnpacked(count: number): void {
  if (count > MAX_BYTES) throw new Fault('expandsTooFar')
}

export function checkObjects(count: number): void {
  if (count > MAX_OBJECTS) throw new Fault('tooManyObjects')
}

export function checkTriangles(count: number): void {
  if (count > MAX_TRIANGLES) throw new Problem('tooManyTriangles')
}

export function checkPixels(width: number, height: number): void {
  if (Math.max(width, height) > MAX_SIDE) throw new Problem('tooManyPixels', { width, height })
}

export function checkLength(expected: number, actual: number): void {
  if (actual < expected) throw new Problem('cutOff', { detail: new Problem('expectedBytes', { expected, actual }) })
}

export const missingEnd = (end: string): Error => new Problem('cutOff', { detail: new Problem('missingEnd', { end }) })
