import { param, readRows, Unreadable, type ParamsOf } from '#core'
import { labelPhrase } from '#i18n'
import type { Rows, Vec2 } from '#math'
import { text } from './text'

export const KERNELS = [
  'identity',
  'box',
  'gaussian',
  'sharpen',
  'sobel',
  'sobel-x',
  'sobel-y',
  'laplacian',
  'emboss',
  'median',
] as const
export type KernelName = (typeof KERNELS)[number]

/** The shader's arrays hold this many a side. */
export const LARGEST_KERNEL = 9
const LARGEST_PATCH = 15
const LARGEST_NUMBER = 1e6

function gridOf(data: unknown, mostPerSide: number, complaint: 'badKernel' | 'badPatch'): Rows {
  const refusal = new Unreadable(labelPhrase(text.labels, complaint, { names: KERNELS.join(', '), most: mostPerSide }))
  let rows: Rows
  try {
    rows = readRows(data)
  } catch {
    throw refusal
  }
  const sides = [rows.length, rows[0]?.length]
  const isGrid = rows.every((row) => row.length === sides[1] && row.every((one) => Math.abs(one) <= LARGEST_NUMBER))
  const hasCentre = complaint === 'badPatch' || sides.every((side) => side % 2 === 1)
  if (!isGrid || !hasCentre || !sides.every((side) => side >= 1 && side <= mostPerSide)) throw refusal
  return rows
}

const checkKernel = (data: unknown): KernelName | Rows =>
  KERNELS.find((name) => typeof data === 'string' && name === data.trim().toLowerCase()) ??
  gridOf(data, LARGEST_KERNEL, 'badKernel')

const checkPatch = (data: unknown): Rows | null =>
  data === null || (typeof data === 'string' && /^\s*(none|null)?\s*$/i.test(data))
    ? null
    : gridOf(data, LARGEST_PATCH, 'badPatch')

export const params = {
  kernel: param.data<KernelName | Rows>('box', checkKernel, KERNELS),
  kernelSize: param.integer(3, { min: 1, max: LARGEST_KERNEL, stops: [3, 5, 7, 9] }),
  flipped: param.boolean(true),
  twoPasses: param.boolean(false),
  border: param.choice('clamp', ['clamp', 'zero', 'wrap', 'mirror']),
  display: param.choice('wipe', ['wipe', 'before', 'after', 'spectrum']),
  probe: param.vector<Vec2>([0.5, 0.5], { min: 0, max: 1 }),
  noise: param.number(0, { min: 0, max: 1, slider: [0, 0.5], step: 0.01 }),
  resolution: param.integer(96, { min: 16, max: 256, stops: [48, 96, 192] }),
  patch: param.data<Rows | null>(null, checkPatch),
  texture: param.texture('none'),
}

export type Params = ParamsOf<typeof params>
