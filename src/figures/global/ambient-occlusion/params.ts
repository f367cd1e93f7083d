import * as v from 'valibot'
import { param, type ParamsOf } from '#core'
import { labelPhrase, Problem } from '#i18n'
import type { Vec3, Vec4 } from '#math'
import { text } from './text'

/** As many as occlusion.frag.glsl holds. */
export const MOST_SPHERES = 16

const coordinate = v.pipe(v.number(), v.minValue(-100), v.maxValue(100))
const schema = v.pipe(
  v.array(v.strictTuple([coordinate, coordinate, coordinate, v.pipe(coordinate, v.minValue(0.01))])),
  v.maxLength(MOST_SPHERES),
)

function checkSpheres(data: unknown): Vec4[] {
  if (v.is(schema, data)) return data
  throw new Problem(labelPhrase(text.labels, 'badSpheres', { most: MOST_SPHERES }))
}

const SPHERES: Vec4[] = [
  [-0.35, 0.9, -0.5, 0.9],
  [1.15, 0.6, -0.25, 0.6],
  [-1.3, 0.42, 0.45, 0.42],
  [1.55, 0.3, 0.68, 0.3],
  [0.78, 1.52, -0.45, 0.4],
]

export const params = {
  method: param.choice('rays', ['rays', 'form-factors', 'constant']),
  rays: param.integer(32, { min: 1, max: 512, stops: [4, 16, 32, 128] }),
  sampling: param.choice('cosine', ['uniform', 'cosine']),
  falloff: param.choice('none', ['none', 'cutoff', 'linear']),
  distance: param.number(1, { min: 0.01, max: 1000, slider: [0.1, 4], step: 0.05 }),
  probe: param.vector<Vec3>([0.3, 0, 0.62]),
  seed: param.integer(1, { min: 0, max: 1e9, slider: [1, 20] }),
  spheres: param.data(SPHERES, checkSpheres),
}

export type Params = ParamsOf<typeof params>
