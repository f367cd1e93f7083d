import { param, type ParamsOf } from '#core'

/** The dolly zoom keeps the size that the focus plane has through a lens of this many mm. */
export const NORMAL_LENS = 50

export const params = {
  focalLength: param.number(NORMAL_LENS, { min: 1, max: 2000, slider: [20, 135], step: 1, unit: ' mm' }),
  focusDistance: param.number(1000, { min: 2, max: 1e7, slider: [400, 6000], step: 10, unit: ' mm' }),
  objectDistance: param.number(3000, { min: 2, max: 1e7, slider: [400, 6000], step: 10, unit: ' mm' }),
  fNumber: param.number(1.4, { min: 0.5, max: 1000, stops: [1.4, 2, 4, 8, 22, 256] }),
  lens: param.boolean(true),
  dollyZoom: param.boolean(false),
}

export type Params = ParamsOf<typeof params>
