import { degrees, dot3, rememberLast } from '#math'
import type { Params } from './params'
import { neighbourOf, surfaceAt, type Net } from './patch'
import { teapotNets } from './teapot'

const pairOf = rememberLast((net: Net, crease: number) => [net, neighbourOf(net, crease)])

/** The angle between the two patches' normals, where the probe's row meets their shared edge. */
function creaseAngleAt([left, right]: Net[], v: number): number | null {
  const before = surfaceAt(left, [1, v]).normal
  const after = surfaceAt(right, [0, v]).normal
  return before && after && degrees(Math.acos(Math.max(-1, Math.min(1, dot3(before, after)))))
}

export function model({ points, uv, shape, tessellation, crease, patch, explode }: Params) {
  const nets = shape === 'teapot' ? teapotNets(explode) : shape === 'pair' ? pairOf(points, crease) : [points]
  const chosen = shape === 'teapot' ? patch : 0
  return {
    ...surfaceAt(nets[chosen], uv),
    nets,
    chosen,
    triangleCount: 2 * tessellation ** 2 * nets.length,
    creaseAngle: shape === 'pair' ? creaseAngleAt(nets, uv[1]) : null,
  }
}

export type Result = ReturnType<typeof model>
