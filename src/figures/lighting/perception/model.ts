import { clamp, luminance, mix, rememberLastOn, toLinear, type Vec2, type Vec3 } from '#math'
import { paint } from './paint'
import { HEIGHT, WIDTH, type Params } from './params'

/** Dragging a probe must not paint the picture again. */
const pictureFor = rememberLastOn<Params, ReturnType<typeof paint>>(
  ['illusion', 'bridge', 'surround', 'shade', 'albedo'],
  paint,
)

/** Half the side of the square that counts as a pixel's surround. */
const REACH = 60

export function model(params: Params) {
  const { illusion, shade, albedo } = params
  const { bytes, patches, lightAt } = pictureFor(params)

  const colorOf = ([x, y]: number[]): Vec3 => {
    const start = 4 * (Math.round(y) * WIDTH + Math.round(x))
    return [...bytes.subarray(start, start + 3)] as Vec3
  }
  const probes = [params.pixelA, params.pixelB].map((pixel, index): Vec2 =>
    pixel ? [pixel[0], Math.min(pixel[1], HEIGHT - 1)] : patches[index],
  )
  const [colorA, colorB] = probes.map(colorOf)

  const linearAt = (pixel: number[]): Vec3 => toLinear(colorOf(pixel).map((byte) => byte / 255) as Vec3)
  const readings = probes.map(([x, y]) => {
    const surround = []
    for (let up = 1 - REACH; up < REACH; up += 3)
      for (let right = 1 - REACH; right < REACH; right += 3)
        surround.push(luminance(linearAt([clamp(x + right, 0, WIDTH - 1), clamp(y + up, 0, HEIGHT - 1)])))
    const around = surround.reduce((sum, level) => sum + level) / surround.length
    const color = linearAt([x, y])
    const light = lightAt?.(x + 0.5, y + 0.5)
    const level = luminance(color)
    const paint = light && (color.map((channel, index) => channel / light[index]) as Vec3)
    return { level, around, contrast: level / around - 1, light, paint }
  })

  // The line through both probes, and as far again beyond each as the picture allows.
  const profile = Array.from({ length: 301 }, (_, step) => step / 100 - 1)
    .map((t) => ({ t, point: mix(probes[0], probes[1], t) }))
    .filter(({ point: [x, y] }) => x >= 0 && y >= 0 && x <= WIDTH - 1 && y <= HEIGHT - 1)
    .map(({ t, point }) => ({ t, color: colorOf(point) }))
  return {
    bytes,
    probes,
    profile,
    readings,
    contrastA: readings[0].contrast,
    contrastB: readings[1].contrast,
    colorA,
    colorB,
    equal: colorA.join() === colorB.join(),
    matchingAlbedo: illusion === 'shadow' ? albedo * shade : null,
  }
}

export type Result = ReturnType<typeof model>
