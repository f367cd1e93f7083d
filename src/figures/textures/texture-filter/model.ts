import type { Assets } from '#assets'
import { clamp, dot, mix, rememberLast, type Vec2, type Vec4 } from '#math'
import { DUCK, imageOf } from './image'
import type { Params } from './params'

const lastImage = rememberLast(imageOf)

/** Bottom left, bottom right, top left, top right. */
const CORNERS: Vec2[] = [
  [0, 0],
  [1, 0],
  [0, 1],
  [1, 1],
]

const modulo = (value: number, by: number): number => ((value % by) + by) % by

/** Wrapping acts on each texel's index, so the four texels need not be neighbours in the image. */
function wrap(index: number, size: number, mode: Params['wrapS']): number {
  if (mode === 'CLAMP_TO_EDGE') return clamp(index, 0, size - 1)
  if (mode === 'REPEAT') return modulo(index, size)
  const inPair = modulo(index, 2 * size)
  return inPair < size ? inPair : 2 * size - 1 - inPair
}

/** What the vertex shader hands on: the quad's colour, dimmer towards its bottom right. */
function litColor({ fragmentColor: [r, g, b, alpha], probe: [s, t], repeat }: Params): Vec4 {
  const light = clamp(0.7 + (0.3 * (t - s)) / repeat, 0.4, 1)
  return [r * light, g * light, b * light, alpha]
}

function combined(mode: Params['combine'], fragment: Vec4, sample: Vec4): Vec4 {
  if (mode === 'replace') return sample
  if (mode === 'modulate') return fragment.map((value, channel) => value * sample[channel]) as Vec4
  return [...mix(fragment, sample, sample[3]).slice(0, 3), fragment[3]] as Vec4
}

export function model(params: Params, assets: Assets) {
  const image = lastImage(assets.texture, assets.texture || params.resample ? params.textureSize : DUCK.length)
  const { size, bytes } = image
  // Texel i covers [i, i + 1), so its centre is at i + ½.
  const fromCentres = params.probe.map((coordinate, axis) => coordinate * size[axis] - 0.5)
  const first = fromCentres.map(Math.floor) as Vec2
  const fractions = fromCentres.map((value, axis) => value - first[axis]) as Vec2
  const [a, b] = params.filter === 'LINEAR' ? fractions : fractions.map(Math.round)

  const around = CORNERS.map(([right, up]) => {
    const texel = [wrap(first[0] + right, size[0], params.wrapS), wrap(first[1] + up, size[1], params.wrapT)]
    const start = 4 * (texel[1] * size[0] + texel[0])
    const color = [0, 1, 2, 3].map((channel) => (bytes?.[start + channel] ?? 0) / 255) as Vec4
    return { corner: [right, up] as Vec2, texel, color, weight: (right ? a : 1 - a) * (up ? b : 1 - b) }
  })
  const read = around.filter(({ weight }) => params.filter === 'LINEAR' || weight > 0)
  const weights = read.map(({ weight }) => weight)
  const sample = bytes
    ? ([0, 1, 2, 3].map((channel) =>
        dot(
          weights,
          read.map(({ color }) => color[channel]),
        ),
      ) as Vec4)
    : null
  const fragment = litColor(params)
  const color = sample && combined(params.combine, fragment, sample)
  return {
    ...{ image, size, first, fractions, around, weights, sample, fragment, color },
    texels: read.map(({ texel }) => texel),
    discarded: color && color[3] < params.alphaThreshold,
  }
}

export type Result = ReturnType<typeof model>
