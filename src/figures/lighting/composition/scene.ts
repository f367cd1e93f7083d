import { mix, plus, radians, scaled, tinted, type Vec2, type Vec3 } from '#math'
import { MOODS, paint } from './moods'
import type { Params } from './params'

export const SUBJECTS = ['tree', 'figure', 'grove'] as const
export type Subject = (typeof SUBJECTS)[number]

/** Everything that stands on the ground is made of upright ellipsoids, whose rays and shadows have closed forms. */
export interface Ellipsoid {
  subject: Subject
  centre: Vec3
  radii: Vec3
  color: Vec3
  /** How far clumps of leaves tilt its normals. */
  leafiness: number
}

/** The camera sees from `NEAR` to beyond the furthest shape. */
export const FAR = 600
export const NEAR = 0.5
/** As a slope from the eye. */
export const HIGHEST_RIDGE = 0.09
/** With its soft edge, no shadow is wider than this many times its shape. */
export const SHADOW_WIDTH = 2

const ASPECTS = { landscape: 3 / 2, wide: 2, square: 1, portrait: 2 / 3 }
const BARK = paint('#5a4034')

/** Each tree's x, z and size. */
type Planting = Vec3[]

// prettier-ignore
const GROVES: Record<Params['grove'], Planting> = {
  none: [],
  cluster: [[0, 0, 1.15], [-2.6, 2, 0.9], [2.4, 1.2, 0.95], [-4.6, -2, 1.05], [4.4, -3, 0.8], [1.2, -4, 1], [-1.2, 4.2, 0.7]],
  scattered: [
    [-9.5, 3, 1], [-6.6, -9, 1.1], [-3.6, 6, 0.9], [-1.4, -4, 1], [1.2, -15, 1.1], [6.4, 5, 0.95], [7.6, -8, 1], [12, -2, 1.05],
    [-14, -10, 1], [16, -16, 1],
  ],
  row: [-3, -2, -1, 0, 1, 2, 3].map((index) => [3.1 * index, 0, index % 2 ? 1 : 1.12]),
  avenue: [0, 1, 2, 3, 4, 5, 6].map((index) => [-3.6, 15 - 6.5 * index, 1]),
}

const place = (subject: Subject, [x, z]: Vec2, size: number, shapes: [number, number, number, Vec3][]): Ellipsoid[] =>
  shapes.map(([height, across, up, color]) => ({
    subject,
    centre: [x, size * height, z],
    radii: scaled([across, up, across], size),
    color,
    leafiness: across > 0.5 ? 0.17 : 0,
  }))

const tree = (subject: Subject, at: Vec2, size: number, leaves: Vec3): Ellipsoid[] =>
  place(subject, at, size, [
    [3.15, 1.15, 2, leaves],
    [0, 0.15, 1.9, BARK],
  ])

/** A cloak, a head and a hat. */
const figure = (at: Vec2, cloak: Vec3): Ellipsoid[] =>
  place('figure', at, 1, [
    [0, 0.33, 1.52, cloak],
    [1.6, 0.15, 0.17, paint('#e8b48c')],
    [1.72, 0.34, 0.05, cloak],
  ])

export function stage(params: Params) {
  const { grovePosition, cameraPosition, cameraHeight, vanishingPoint, zoom } = params
  const mood = MOODS[params.mood]
  const shapes = [
    ...tree('tree', params.treePosition, 1.1, mix(mood.foliage, mood.accent, params.accent)),
    ...(params.showFigure ? figure(params.figurePosition, paint('#27304a')) : []),
    ...GROVES[params.grove].flatMap(([x, z, size]) =>
      // Smaller trees are younger, and a little yellower.
      tree(
        'grove',
        [grovePosition[0] + x, grovePosition[1] + z],
        size,
        tinted(mood.foliage, [size ** -1.5, 1 / size, 1]),
      ),
    ),
  ]
  const azimuth = radians(params.sunAzimuth)
  const elevation = radians(params.sunElevation)
  const toSun = plus([0, Math.sin(elevation), 0], [Math.sin(azimuth), 0, -Math.cos(azimuth)], Math.cos(elevation))

  // The camera stays level and its frame shifts, as a painter's does, so that upright things stay upright.
  const aspect = ASPECTS[params.format]
  const height = 0.64 / zoom
  const width = aspect * height
  return {
    mood,
    shapes,
    toSun,
    aspect,
    /** The x of the middle of the road, which only an avenue has. */
    roadAt: params.grove === 'avenue' ? grovePosition[0] : undefined,
    eye: [cameraPosition[0], cameraHeight, cameraPosition[1]] as Vec3,
    /** The picture's rectangle, one metre ahead of the eye. */
    frame: { left: -vanishingPoint[0] * width, bottom: -vanishingPoint[1] * height, width, height },
  }
}

export type Scene = ReturnType<typeof stage>

/** Where a point shows, from (0, 0) at the bottom left to (1, 1). Null behind the camera. */
export function inPicture({ eye, frame }: Scene, [x, y, z]: Vec3): Vec2 | null {
  const depth = eye[2] - z
  if (depth < NEAR) return null
  return [((x - eye[0]) / depth - frame.left) / frame.width, ((y - eye[1]) / depth - frame.bottom) / frame.height]
}
