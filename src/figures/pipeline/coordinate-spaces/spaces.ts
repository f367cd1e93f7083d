import { Matrix4, Vector3 } from 'three'
import { cubeCorners, divideByW, homogeneous, vec3 } from '#math'
import type { Result } from './model'
import type { Params, SpaceName } from './params'

/** Clip space, NDC and an eye space that looks along +z are left-handed, so they are drawn with z turned round. */
const FLIP_Z = new Matrix4().makeScale(1, 1, -1)

/** What to draw for a space: the matrices that carry things into it, the view volume, and the vertex. */
export function drawingOf(space: Exclude<SpaceName, 'window'>, params: Params, { M, V, P, Q }: Result) {
  const toWorld = space === 'object' ? new Matrix4() : M
  const worldToClip = V && P.clone().multiply(V)
  const worldToSpace = new Matrix4()
  const isProjected = space === 'clip' || space === 'ndc'
  const isFlipped = isProjected || (params.forward === '+z' && (space === 'eye' || space === 'squash'))
  const isDivided = space === 'squash' || space === 'ndc'
  if (V && space === 'eye') worldToSpace.copy(V)
  if (V && space === 'squash') worldToSpace.multiplyMatrices(Q, V)
  if (worldToClip && isProjected) worldToSpace.copy(worldToClip)
  if (V && isFlipped) worldToSpace.premultiply(FLIP_Z)
  // Of clip space's four dimensions, x, y and z are drawn.
  if (space === 'clip') [3, 7, 11, 15].forEach((at) => (worldToSpace.elements[at] = Number(at === 15)))

  const objectToSpace = worldToSpace.clone().multiply(toWorld)
  const place = (point: Vector3): Vector3 | undefined => {
    const placed = homogeneous(objectToSpace, point)
    return placed[3] > 1e-9 ? vec3(divideByW(placed)) : undefined
  }
  const hasCamera = worldToClip && space !== 'object'
  return {
    ...{ toWorld, worldToSpace, objectToSpace },
    worldToClip: isDivided ? (worldToClip ?? undefined) : undefined,
    axes: isFlipped ? FLIP_Z : undefined,
    volume: hasCamera ? cubeCorners(worldToSpace.clone().multiply(worldToClip.clone().invert())) : [],
    eye:
      hasCamera && !isDivided ? new Vector3().applyMatrix4(V!.clone().invert()).applyMatrix4(worldToSpace) : undefined,
    origin: place(new Vector3()),
    tip: place(vec3(params.vertex).divideScalar(params.w || 1)),
  }
}

export type Drawing = ReturnType<typeof drawingOf>
