import * as v from 'valibot'
import { quote } from '../../i18n/format'
import { joined, message, Phrase, Problem, suggesting, type MessageKey } from '../../i18n/phrases'
import { closestName } from '../../i18n/spelling'

const MOST_OBJECTS = 64
export const MOST_LIGHTS = 8

const between = (min: number, max: number) => v.pipe(v.number(), v.minValue(min), v.maxValue(max))
const triple = (min: number, max: number) => v.strictTuple([between(min, max), between(min, max), between(min, max)])
const point = triple(-1e4, 1e4)
const length = between(1e-3, 1e4)
/** One number is a grey. */
const rgb = (max: number) =>
  v.pipe(
    v.custom<number | number[]>(() => true),
    v.transform((typed) => (typeof typed === 'number' ? [typed, typed, typed] : typed)),
    triple(0, max) as v.GenericSchema<number[], [number, number, number]>,
  )
const color = rgb(1)

/** Colours are linear RGB. */
const material = {
  color: v.optional(color),
  /** A second colour, in cubes of `checkerSize`. */
  checker: v.optional(color),
  checkerSize: v.optional(length),
  /** The diffuse share: by default what kr and kt leave. */
  kd: v.optional(between(0, 1)),
  ks: v.optional(between(0, 1)),
  shininess: v.optional(between(1, 1e4)),
  kr: v.optional(between(0, 1)),
  kt: v.optional(between(0, 1)),
  ior: v.optional(between(0.2, 5)),
  emission: v.optional(rgb(1e4)),
}

const shapes = [
  /** With `thickness`, it is hollow. */
  v.strictObject({
    type: v.literal('sphere'),
    center: point,
    radius: length,
    thickness: v.optional(length),
    ...material,
  }),
  /** With `size`, it is a rectangle around `point`, whose first side is horizontal. */
  v.strictObject({
    type: v.literal('plane'),
    point,
    normal: v.pipe(
      point,
      v.check((normal) => Math.hypot(...normal) > 1e-9, 'zeroVector' satisfies MessageKey),
    ),
    size: v.optional(v.strictTuple([length, length])),
    ...material,
  }),
  /** `turn` is in degrees about the vertical axis. */
  v.strictObject({
    type: v.literal('box'),
    center: point,
    size: triple(1e-3, 1e4),
    turn: v.optional(between(-360, 360)),
    ...material,
  }),
  v.strictObject({ type: v.literal('triangle'), vertices: v.strictTuple([point, point, point]), ...material }),
] as const

const light = v.strictObject({ position: point, color: v.optional(rgb(1e4)) })
const camera = v.strictObject({ position: point, target: point, fovy: v.optional(between(1, 170)) })

const schema = v.strictObject({
  objects: v.pipe(v.array(v.variant('type', shapes)), v.maxLength(MOST_OBJECTS)),
  lights: v.optional(v.pipe(v.array(light), v.maxLength(MOST_LIGHTS))),
  camera: v.optional(
    v.pipe(
      camera,
      v.check(({ position, target }) => `${position}` !== `${target}`, 'eyeOnTarget' satisfies MessageKey),
    ),
  ),
  background: v.optional(color),
  ambient: v.optional(color),
})

/** The scene description that the ray-tracing and global-illumination figures share. */
export type RayScene = v.InferOutput<typeof schema>
export type RayObject = RayScene['objects'][number]

const KEYS = [schema, light, camera, ...shapes].flatMap(({ entries }) => Object.keys(entries))

function explain(issue: v.BaseIssue<unknown>): Phrase {
  const where = v.getDotPath(issue) ?? 'scene'
  if (issue.type === 'check') return joined([`${where}:`, message(issue.message as MessageKey)])
  if (issue.expected === 'never')
    return suggesting(message('unknownEntry', { where }), closestName(`${issue.input as string}`, KEYS))
  if (issue.input === undefined) return message('missingEntry', { where })
  const found = issue.type === 'max_length' ? issue.received : quote(issue.input)
  return message('badEntry', { where, found, expected: issue.expected ?? '' })
}

export function checkRayScene(data: unknown): RayScene {
  const { success, output, issues } = v.safeParse(schema, data)
  if (success) return output
  // A misspelt key is also a missing one, and its suggestion helps more.
  throw new Problem(explain(issues.find(({ expected }) => expected === 'never') ?? issues[0]))
}
