import { Plane, Vector3 } from 'three'
import { clamp, vec3, type Vec3 } from '#math'
import { noise, turbulence } from './noise'
import type { Params } from './params'
import { rampAt } from './ramps'

/** The pattern's value from 0 to 1, and the noise term that went into it. pattern.glsl is its twin. */
export function patternAt([x, y, z]: Vec3, params: Params): { value: number; noise: number | null } {
  const { frequency: f, amount: a, octaves, seed } = params
  const wave = (phase: number): number => (1 + Math.sin(2 * Math.PI * phase)) / 2
  const from = (term: number, valueOf: (term: number) => number) => ({ noise: term, value: valueOf(term) })
  switch (params.pattern) {
    case 'ramp':
      return { noise: null, value: clamp((y + 1) / 2, 0, 1) }
    case 'stripes':
      return { noise: null, value: wave(f * x) }
    case 'threshold':
      return from(noise([f * x, f * y, f * z], seed), (term) => (term > params.threshold ? 1 : 0))
    case 'turbulence':
      return from(turbulence([f * x, f * y, f * z], octaves, seed), (term) => Math.min(term, 1))
    case 'wood':
      // The grain is drawn out along the trunk.
      return from(turbulence([2 * x, y / 2, 2 * z], octaves, seed), (term) => (f * Math.hypot(x, z) + a * term) % 1)
    case 'marble':
      return from(turbulence([2 * x, 2 * y, 2 * z], octaves, seed), (term) => wave(f * x + a * term))
  }
}

export function model(params: Params) {
  const plane = new Plane(vec3(params.cutNormal).normalize(), -params.cut)
  const probe = vec3(params.probe)
  const point = (plane.distanceToPoint(probe) > 0 ? plane.projectPoint(probe, new Vector3()) : probe).toArray()
  const pattern = patternAt(point, params)
  return { plane, point, ...pattern, color: rampAt(params.pattern, pattern.value) }
}

export type Result = ReturnType<typeof model>
