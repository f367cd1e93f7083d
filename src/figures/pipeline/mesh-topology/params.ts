import { param, type ParamsOf } from '#core'
import { message, Problem, quote } from '#i18n'
import type { Vec2 } from '#math'

export const VERTEX_COUNT = 8
const MOST_INDICES = 48

export function readIndices(typed: string, name = 'indices'): number[] {
  const words = typed.split(/[\s,;()[\]{}]+/).filter(Boolean)
  const bad = words.findIndex((word) => !/^\d+$/.test(word) || Number(word) >= VERTEX_COUNT)
  if (bad >= 0) {
    const expected = message('aWholeNumber', { min: 0, max: VERTEX_COUNT - 1 })
    throw new Problem('badEntry', { where: `${name}[${bad}]`, found: quote(words[bad]), expected })
  }
  if (words.length > MOST_INDICES)
    throw new Problem(
      message('badEntry', { where: `${name}.length`, found: words.length, expected: `≤ ${MOST_INDICES}` }),
    )
  return words.map(Number)
}

export const params = {
  topic: param.choice('tables', ['tables', 'assembly']),
  model: param.model('cube'),
  modelUp: param.modelUp(),
  table: param.choice('indexed', ['explicit', 'indexed', 'adjacency', 'winged-edge']),
  face: param.integer(8, { min: 0, max: 2e6, slider: [0, 11] }),
  corner: param.integer(2, { min: 0, max: 2, stops: [0, 1, 2] }),
  weld: param.boolean(true),
  primitive: param.choice('TRIANGLE_STRIP', [
    'POINTS',
    'LINES',
    'LINE_STRIP',
    'LINE_LOOP',
    'TRIANGLES',
    'TRIANGLE_STRIP',
    'TRIANGLE_FAN',
  ]),
  drawCall: param.choice('arrays', ['arrays', 'elements']),
  first: param.integer(0, { min: 0, max: VERTEX_COUNT - 1 }),
  count: param.integer(VERTEX_COUNT, { min: 0, max: VERTEX_COUNT }),
  indices: param.text('3 5 4 2 0 1', { check: readIndices }),
  cullFace: param.choice('none', ['none', 'BACK', 'FRONT']),
  frontFace: param.choice('CCW', ['CCW', 'CW']),
  // prettier-ignore
  vertices: param.points<Vec2[]>([[0, 3], [0.5, 0.4], [2, 3.8], [2.6, 1], [4.2, 3.7], [4.9, 0.6], [6.2, 3.2], [7, 0.2]]),
}

export type Params = ParamsOf<typeof params>
