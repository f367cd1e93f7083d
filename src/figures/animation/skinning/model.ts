import { Vector3, type Matrix4 } from 'three'
import { vec3, type Vec3 } from '#math'
import { placeOfWeight, restPoint, type Amounts } from './limb'
import { hasShapes, type Params } from './params'
import { bonesFor, SKINS } from './skin'

/** A ring's vertices share one weight, and so one matrix, which makes an ellipse of a circle across the limb. */
function sizeOfRing(matrix: Matrix4): { radius: number; narrowest: number } {
  const [alongY, alongZ] = [1, 2].map((axis) => new Vector3().setFromMatrixColumn(matrix, axis))
  const mean = (alongY.lengthSq() + alongZ.lengthSq()) / 2
  const spread = Math.hypot(alongY.lengthSq() - mean, alongY.dot(alongZ))
  return { radius: alongZ.length(), narrowest: Math.sqrt(Math.max(0, mean - spread)) }
}

export function model(params: Params) {
  const { method, weight, t } = params
  const bones = bonesFor(t * params.bend, t * params.twist)
  const amounts: Amounts = hasShapes(params) ? [t * params.muscle, t * params.ridges] : [0, 0]
  const matrix = SKINS[method](bones, weight)
  // P is on the side that the elbow's hinge comes out of, where bending alone takes nothing away.
  const atRest = restPoint(placeOfWeight(weight, params.blendWidth), 0, amounts)
  return {
    ...sizeOfRing(matrix),
    point: vec3(atRest).applyMatrix4(matrix).toArray(),
    restPoint: atRest.map((one) => one + 0) as Vec3,
    ...{ bones, amounts, matrix },
  }
}

export type Result = ReturnType<typeof model>
