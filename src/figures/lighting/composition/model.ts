import { rememberLastOn, type Vec2 } from '#math'
import { leadingLinesOf } from './lines'
import { STAGING, type Params } from './params'
import { inPicture, stage, SUBJECTS } from './scene'
import { sketchOf } from './sketch'
import { balanceOf, cellWeights } from './weight'

const nearestThird = (share: number): number => (share < 0.5 ? 1 / 3 : 2 / 3)

export const model = rememberLastOn(STAGING, (params: Params) => {
  const scene = stage(params)
  const sketch = sketchOf(scene)
  const cells = cellWeights(sketch)
  const whole = balanceOf(sketch, cells)
  // The subjects, and then all else.
  const parts = [...SUBJECTS, undefined].map((one) => balanceOf(sketch, cells, (cell) => sketch.subjects[cell] === one))
  const treePoint = inPicture(scene, scene.shapes[0].centre)
  const crossing = treePoint && (treePoint.map(nearestThird) as Vec2)
  return {
    scene,
    sketch,
    cells,
    crossing,
    treePoint,
    thirdsDistance: treePoint && crossing && Math.hypot(treePoint[0] - crossing[0], treePoint[1] - crossing[1]),
    leadingLines: leadingLinesOf(sketch).map((ends) => ends.flat()),
    positiveShare: sketch.subjects.filter(Boolean).length / cells.length,
    weights: parts.map(({ weight }) => weight / (whole.weight || 1)),
    centres: parts.map(({ centre }) => centre),
    balancePoint: whole.centre,
  }
})

export type Result = ReturnType<typeof model>
