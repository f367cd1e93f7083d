import { rememberLastOn } from '../../../math/rememberLast'
import { mix, type Vec2, type Vec3 } from '../../../math/tuples'
import { paint } from './paint'
import { HEIGHT, WIDTH, type Params } from './params'

/** Dragging a probe must not paint the picture again. */
const pictureFor = rememberLastOn<Params, ReturnType<typeof paint>>(
  ['illusion', 'bridge', 'surround', 'shade', 'albedo'],
  paint,
)

export function model(params: Params) {
  const { illusion, shade, albedo } = params
  const { bytes, patches } = pictureFor(params)

  const colorOf = ([x, y]: number[]): Vec3 => {
    const start = 4 * (Math.round(y) * WIDTH + Math.round(x))
    return [...bytes.subarray(start, start + 3)] as Vec3
  }
  const probes = [params.pixelA, params.pixelB].map((pixel, index): Vec2 =>
    pixel ? [pixel[0], Math.min(pixel[1], HEIGHT - 1)] : patches[index],
  )
  const [colorA, colorB] = probes.map(colorOf)

  // The line through both probes, and as far again beyond each as the picture allows.
  const profile = Array.from({ length: 301 }, (_, step) => step / 100 - 1)
    .map((t) => ({ t, point: mix(probes[0], probes[1], t) }))
    .filter(({ point: [x, y] }) => x >= 0 && y >= 0 && x <= WIDTH - 1 && y <= HEIGHT - 1)
    .map(({ t, point }) => ({ t, color: colorOf(point) }))
  return {
    bytes,
    probes,
    profile,
    colorA,
    colorB,
    equal: colorA.join() === colorB.join(),
    matchingAlbedo: illusion === 'shadow' ? albedo * shade : null,
  }
}
