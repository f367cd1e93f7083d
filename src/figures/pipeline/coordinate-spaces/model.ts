import { Vector4, type Matrix4 } from 'three'
import { degrees, divideByW, facing, projectionFactors, projectionMatrix, toRows, vec3, type Vec4 } from '#math'
import { modelMatrix, viewMatrix, viewportMatrix } from './matrices'
import type { Params } from './params'

const times = (matrix: Matrix4, column: Vec4): Vec4 =>
  new Vector4(...column)
    .applyMatrix4(matrix)
    .toArray()
    .map((value) => value + 0) as Vec4

/** The sphere's outline is a cone round the line of sight, which must fit the narrower of the two angles. */
function fittingFovy({ boundingRadius, aspect, camera, distance, eyePosition, target }: Params): number | null {
  const away = camera === 'euler' ? distance : vec3(eyePosition).distanceTo(vec3(target))
  if (boundingRadius === 0 || away <= boundingRadius) return null
  return 2 * degrees(Math.atan(Math.tan(Math.asin(boundingRadius / away)) / Math.min(aspect, 1)))
}

export function model(params: Params) {
  const M = modelMatrix(params)
  const P = projectionMatrix(params).multiply(facing(params.forward))
  const { squash: Q, orthographic: O } = projectionFactors(params, params.forward)
  const W = viewportMatrix(params)
  const view = viewMatrix(params)
  const [V, cameraFault] = typeof view === 'string' ? [null, view] : [view.premultiply(facing(params.forward)), null]

  const object: Vec4 = [...params.vertex, params.w]
  const world = times(M, object)
  const eyeCoords = V && times(V, world)
  const inBox = eyeCoords && times(Q, eyeCoords)
  const clip = eyeCoords && times(P, eyeCoords)
  const ndc = clip && Math.abs(clip[3]) > 1e-12 ? divideByW(clip) : null
  return {
    ...{ M, V, P, Q, O, W, cameraFault, object, world, eyeCoords, clip, ndc },
    modelMatrix: toRows(M),
    viewMatrix: V && toRows(V),
    projectionMatrix: toRows(P),
    viewportMatrix: toRows(W),
    squashMatrix: toRows(Q),
    orthographicMatrix: toRows(O),
    squashed: inBox && Math.abs(inBox[3]) > 1e-12 ? divideByW(inBox) : null,
    window: ndc && vec3(ndc).applyMatrix4(W).toArray(),
    fittingFovy: fittingFovy(params),
    inverseW: ndc && 1 / clip![3],
    inside: ndc !== null && clip!.every((value) => Math.abs(value) <= clip![3] * (1 + 1e-12)),
  }
}

export type Result = ReturnType<typeof model>
