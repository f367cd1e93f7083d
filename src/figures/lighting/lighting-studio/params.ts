import { param, type ParamsOf } from '#core'
import type { Vec3 } from '#math'

export const LIGHTS = ['key', 'fill', 'rim', 'kicker', 'eye', 'bounce'] as const
const LINKS = ['all', 'subject', 'props', 'backdrop', 'eyes'] as const

export type LightName = (typeof LIGHTS)[number]
export type Link = (typeof LINKS)[number]

const fieldsOf = (
  intensity: number,
  temperature: number,
  softness: number,
  position: Vec3,
  shadows: boolean,
  link: Link,
) => ({
  Intensity: param.number(intensity, { min: -100, max: 100, slider: [-1, 4], step: 0.05 }),
  Temperature: param.number(temperature, { min: 1700, max: 25_000, slider: [1700, 16_000], step: 100, unit: 'K' }),
  Softness: param.number(softness, { min: 0, max: 2, slider: [0, 1.5], step: 0.05 }),
  Falloff: param.number(0, { min: 0, max: 3, stops: [0, 1, 2] }),
  Position: param.vector(position, { min: -100, max: 100 }),
  Shadows: param.boolean(shadows),
  Link: param.choice(link, LINKS),
})

type Fields = ReturnType<typeof fieldsOf>

export const FIELDS = ['Intensity', 'Temperature', 'Softness', 'Falloff', 'Position', 'Shadows', 'Link'] as const

/** Gives each light its own copy of some fields: `keyIntensity`, `fillIntensity` and so on. */
export function perLight<T extends object>(
  make: (light: LightName) => T,
): { [Field in keyof T & string as `${LightName}${Field}`]: T[Field] } {
  return Object.fromEntries(
    LIGHTS.flatMap((light) => Object.entries(make(light)).map(([field, value]) => [light + field, value])),
  ) as never
}

const RIG: Record<LightName, Fields> = {
  key: fieldsOf(1, 5400, 0.4, [-2.4, 1.7, 1.4], true, 'all'),
  fill: fieldsOf(0.5, 7500, 1, [2.6, -0.1, 1.6], false, 'all'),
  rim: fieldsOf(2.2, 8000, 0.2, [2, 1.2, -2], true, 'subject'),
  kicker: fieldsOf(0, 4000, 0.2, [-2.7, -0.9, -1.2], true, 'subject'),
  eye: fieldsOf(0, 6500, 0.3, [1.1, -0.4, 3.2], false, 'eyes'),
  bounce: fieldsOf(0, 4000, 1.2, [-1.4, -1.8, 1.8], false, 'subject'),
}

export const params = {
  selected: param.choice('key', LIGHTS),
  ...perLight((light) => RIG[light]),
  solo: param.choice('none', ['none', ...LIGHTS]),
  ambient: param.number(0.01, { min: 0, max: 1, slider: [0, 0.5], step: 0.01 }),
  compare: param.boolean(false),
  haze: param.number(0, { min: 0, max: 1, slider: [0, 0.3], step: 0.01 }),
  showThirds: param.boolean(false),
  model: param.model('bust'),
  modelUp: param.modelUp(),
}

export type Params = ParamsOf<typeof params>
