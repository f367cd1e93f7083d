import { BoxGeometry, PlaneGeometry } from 'three'
import { part, type Part } from '#assets'
import { scaled, sweep, type Vec3 } from '#math'
import type { Brdf } from './brdfs'
import { aroundMirror } from './hemisphere'
import { atAngle, type Result } from './model'
import type { Params } from './params'

/** The point of a lobe's surface in a direction. */
export type Lobe = (direction: Vec3) => Vec3

const AROUND = 64
const OUT = 40
export const SLAB = part(new BoxGeometry(2.4, 0.07, 2.1), undefined, { at: [0, -0.036, 0] })

/** The analytic lobe, then the measured one, on one scale. The peak is sought clear of the horizon, where some models diverge. */
export function lobesOf({ timesCosine }: Params, { toLight, analytic, measured }: Result): Lobe[] {
  const size = (brdf: Brdf, direction: Vec3): number => brdf(toLight, direction) * (timesCosine ? direction[1] : 1)
  const brdfs = measured ? [analytic, measured] : [analytic]
  const peak = Math.max(1e-9, ...brdfs.flatMap((brdf) => sweep([-86, 86], 344, (angle) => size(brdf, atAngle(angle)))))
  return brdfs.map((brdf) => (direction) => scaled(direction, Math.min(size(brdf, direction) / peak, 1.15)))
}

/** Each lobe's surface. */
export function lobeParts(lobes: Lobe[], toLight: Vec3): Part[] {
  return lobes.map((lobe, which) => {
    const geometry = new PlaneGeometry(1, 1, AROUND, OUT)
    const { position, uv } = geometry.attributes
    for (let vertex = 0; vertex < position.count; vertex++) {
      const { direction } = aroundMirror(toLight, 0.75 + uv.getX(vertex), 0.001 + 0.999 * uv.getY(vertex))
      position.setXYZ(vertex, ...lobe(direction))
    }
    geometry.computeVertexNormals()
    return { ...part(geometry, which ? '#4fb4d8' : '#a57fe8'), uniforms: { opacity: 0.38 } }
  })
}
