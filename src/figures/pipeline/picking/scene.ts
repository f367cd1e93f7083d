import { PerspectiveCamera } from 'three'
import { ball, block, builtInModel, COLORS, floor, part, subject, type Assets, type Part } from '#assets'
import type { Vec3 } from '#math'
import type { Params } from './params'

export interface Pickable extends Part {
  name: 'model' | 'ring' | 'ball' | 'box' | 'table'
  /** The name stack while it is drawn: the table's number, then its own if it stands on the table. */
  names: number[]
  /** From 0 to 255. Any distinct colours would do; these can also be told apart by eye. */
  idColor: Vec3
}

export function sceneOf(assets: Assets): Pickable[] {
  const ring = part(builtInModel('torus')!.geometry, COLORS.gold, { at: [-1.45, 0.62, 0.9], turn: 15, scale: 0.62 })
  return [
    { ...floor(5, 4), name: 'table', names: [1], idColor: [64, 64, 64] },
    { ...block(COLORS.teal, [0.85, 0, -1.3], [1.3, 1.9, 0.6], -15), name: 'box', names: [1, 2], idColor: [0, 255, 0] },
    { ...subject(assets, [0.1, 0, 0.2], 2.5, 1.5, -10), name: 'model', names: [1, 3], idColor: [255, 0, 0] },
    { ...ring, name: 'ring', names: [1, 4], idColor: [255, 255, 0] },
    { ...ball(COLORS.blue, [1.45, 0, 1.2], 0.42), name: 'ball', names: [1, 5], idColor: [0, 0, 255] },
  ]
}

export function cameraOf({ eyePosition, target, fovy, near, far, windowSize }: Params): PerspectiveCamera {
  const camera = new PerspectiveCamera(fovy, windowSize[0] / windowSize[1], near, far)
  camera.position.set(...eyePosition)
  camera.lookAt(...target)
  camera.updateMatrixWorld()
  return camera
}
