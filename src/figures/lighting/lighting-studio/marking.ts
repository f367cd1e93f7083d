import type { Marking } from '#core'
import type { Result } from './model'
import { LIGHTS, type Params } from './params'

const metered = (lights: readonly string[]): string[] =>
  lights.flatMap((light) => [`${light}Intensity`, `${light}Position`, `${light}Falloff`])

// Only the selected light has its controls in view.
const KEY_AND_FILL = { needs: metered(['key', 'fill']), listsHidden: true }

export const marking: Marking<Params, Result> = {
  readings: { needs: metered(LIGHTS), listsHidden: true },
  colors: { needs: LIGHTS.map((light) => `${light}Temperature`), listsHidden: true },
  keyToFill: {
    ...KEY_AND_FILL,
    mistakes: {
      noFalloff: ({ params }) => params.keyIntensity / params.fillIntensity,
      inverted: ({ values }) => values.keyToFill && 1 / values.keyToFill,
    },
  },
  stops: {
    ...KEY_AND_FILL,
    mistakes: { noFalloff: ({ params }) => Math.log2(params.keyIntensity / params.fillIntensity) },
  },
}
