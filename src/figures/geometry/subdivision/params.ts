import { param, type ParamsOf } from '#core'
import type { Vec3 } from '#math'
import { readEdits } from './edits'

/** Each level has four times the faces of the last. A mesh that would have more than this is refused. */
export const MOST_FACES = 200_000

export const params = {
  scheme: param.choice('catmull-clark', ['catmull-clark', 'loop']),
  levels: param.integer(2, { min: 0, max: 6, slider: [0, 5] }),
  display: param.choice('surface', ['surface', 'masks', 'edit', 'simplify']),
  probe: param.vector<Vec3>([0.55, 0.4, 1]),
  edits: param.text('', { check: (source) => void readEdits(source) }),
  creaseAngle: param.number(180, { min: 0, max: 180, step: 1, unit: '°' }),
  targetFaces: param.integer(100, { min: 4, max: MOST_FACES, slider: [20, 2000] }),
  collapseBy: param.choice('quadric', ['quadric', 'length']),
  model: param.model('cube'),
  modelUp: param.modelUp(),
}

export type Params = ParamsOf<typeof params>
