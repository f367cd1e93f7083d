import { rememberLastOn } from '#math'
import type { Params } from './params'
import { onSphere, sphereMesh } from './sphere'
import { growTerrain } from './terrain'

/** Dragging the probe must not make the mesh again. */
const terrainFor = rememberLastOn(['shape', 'levels', 'sigma', 'hurst', 'seed', 'corners'], growTerrain)
const sphereFor = rememberLastOn(['radius', 'slices', 'stacks'], sphereMesh)

export function model(params: Params) {
  const { shape, radius, theta, phi } = params
  if (shape === 'sphere') {
    const sphere = sphereFor(params)
    const counts = { vertexCount: sphere.points.length, triangleCount: sphere.indices.length / 3 }
    return {
      sphere,
      terrain: undefined,
      ...counts,
      position: onSphere(radius, theta, phi),
      sigmas: [],
      measuredSigmas: [],
    }
  }
  const terrain = terrainFor(params)
  return {
    sphere: undefined,
    terrain,
    vertexCount: terrain.heights.length,
    triangleCount: 2 * terrain.cells * terrain.rows,
    position: null,
    sigmas: terrain.stats.map((level) => level.sigma),
    measuredSigmas: terrain.stats.map((level) => level.measured),
  }
}

export type Result = ReturnType<typeof model>
