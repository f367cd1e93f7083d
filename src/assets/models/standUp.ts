import type { Assets, Model } from '../types'

const stood = new WeakMap<Model, Model>()

/** The assets, with the model's z axis turned to point up if `modelUp` is `z`. Its own coordinates stay the file's. */
export function standUp<T extends Assets>(assets: T, modelUp: unknown): T {
  const { model } = assets
  if (!model || modelUp !== 'z') return assets
  if (!stood.has(model)) {
    // Made from the model's own matrix, since the frame imports this file and must do without three.
    const turn = model.fit.clone().set(1, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1)
    stood.set(model, { ...model, fit: turn.multiply(model.fit) })
  }
  return { ...assets, model: stood.get(model) }
}
