import { param, type ParamsOf } from '#core'
import type { Vec3 } from '#math'
import { checkRayScene, CORNELL_BOX } from '#raytracing'

export const params = {
  // The matrix has the square of this many entries: 100 MB at the limit.
  patches: param.integer(800, { min: 1, max: 5000, stops: [100, 300, 800, 2000, 5000] }),
  solver: param.choice('gauss-seidel', ['jacobi', 'gauss-seidel', 'shooting']),
  shading: param.choice('interpolated', ['flat', 'interpolated']),
  showEdges: param.boolean(false),
  stepByStep: param.boolean(false),
  iteration: param.integer(1, { min: 0, max: 1e6, slider: [0, 30] }),
  tolerance: param.number(0.01, { min: 1e-6, max: 1, stops: [0.1, 0.01, 0.001] }),
  exposure: param.number(0, { min: -20, max: 20, slider: [-3, 5], step: 0.1 }),
  probe: param.vector<Vec3>([-0.55, 0, 0.55], { min: -1e4, max: 1e4 }),
  scene: param.data(CORNELL_BOX, checkRayScene),
}

export type Params = ParamsOf<typeof params>
