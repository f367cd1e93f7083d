import type { Tour } from '#core'
import type { model } from './model'
import type { Params } from './params'

const blendsAll = ({ draws }: ReturnType<typeof model>): boolean => draws.every(({ fate }) => fate === 'blended')

export const tour: Tour<Params, ReturnType<typeof model>> = {
  layers: { shows: [] },
  blend: {
    step: 3,
    shows: ['numbers', 'steps'],
    isDone: ({ step, values }) => step === `layer:${values.drawOrder.at(-1)}`,
  },
  'depth-write': { params: { order: 'cab' }, controls: ['depthMask'], isDone: ({ values }) => blendsAll(values) },
  order: { preset: 'wrong-order', controls: ['order'], isDone: ({ values }) => blendsAll(values) && values.matches },
  sorting: { params: { order: 'cba', depthMask: false }, isDone: ({ values }) => !values.matches },
  additive: {
    preset: 'additive',
    controls: ['order'],
    shows: [],
    isDone: ({ values }) => values.drawOrder.join('') !== 'CBA',
  },
}
