import { message } from '../../text/messages'

export const MAX_BYTES = 100 * 1024 * 1024
const MAX_TRIANGLES = 2_000_000
const MAX_SIDE = 8192

export function checkBytes(count: number): void {
  if (count > MAX_BYTES) throw new Error(message('tooManyBytes'))
}

export function checkTriangles(count: number): void {
  if (count > MAX_TRIANGLES) throw new Error(message('tooManyTriangles'))
}

export function checkPixels(width: number, height: number): void {
  if (Math.max(width, height) > MAX_SIDE) throw new Error(message('tooManyPixels', { width, height }))
}

export function checkLength(expected: number, actual: number): void {
  if (actual < expected) throw new Error(message('cutOff', { detail: message('expectedBytes', { expected, actual }) }))
}

export const missingEnd = (end: string): Error =>
  new Error(message('cutOff', { detail: message('missingEnd', { end }) }))
