import type { Marking } from '#core'
import { lengthOf } from '#math'
import type { Result } from './model'
import type { Params } from './params'

/** Only those of the shape on show are relevant. */
const needs = [
  'origin',
  'direction',
  'shape',
  'center',
  'radius',
  'plane',
  'segment',
  'triangle',
  'box',
  'polygon',
  'planes',
]

export const marking: Marking<Params, Result> = {
  hit: { needs },
  outcome: { needs },
  discriminant: { needs },
  barycentric: { needs: [...needs, 'method'] },
  interval: { needs },
  crossings: { needs, kind: 'count' },
  t: {
    needs,
    mistakes: {
      exit: ({ values: { test } }) =>
        test.kind === 'sphere' ? test.roots[1] : test.kind === 'spans' ? test.far : undefined,
      distance: ({ values: { t, ray } }) => t && t * lengthOf(ray.d),
    },
  },
  point: { needs, kind: 'point' },
  normal: { needs, kind: 'direction' },
}
