// All of these work on RGB as it is stored, gamma-encoded, as their standards do.
import { clamp, dot, type Vec3, type Vec4 } from '#math'

export const complement = (color: Vec3): Vec3 => color.map((value) => 1 - value) as Vec3

/** Black takes over the grey that all three inks share. */
export function toCmyk(rgb: Vec3): Vec4 {
  const black = Math.min(...complement(rgb))
  return [...(complement(rgb).map((ink) => (black < 1 ? (ink - black) / (1 - black) : 0)) as Vec3), black]
}

export const fromCmyk = ([cyan, magenta, yellow, black]: Vec4): Vec3 =>
  [cyan, magenta, yellow].map((ink) => (1 - ink) * (1 - black)) as Vec3

/** A grey has no hue, and gets 0. */
export function toHsv(rgb: Vec3): Vec3 {
  const value = Math.max(...rgb)
  const chroma = value - Math.min(...rgb)
  const largest = rgb.indexOf(value)
  const sixths = chroma && 2 * largest + (rgb[(largest + 1) % 3] - rgb[(largest + 2) % 3]) / chroma
  return [(60 * sixths + 360) % 360, value && chroma / value, value]
}

/** Each channel is full within 60° of its own hue, and fades to its least at 120°. */
export function fromHsv([hue, saturation, value]: Vec3): Vec3 {
  return [0, 120, 240].map((own) => {
    const away = Math.abs(((hue - own + 540) % 360) - 180)
    return value * (1 - saturation * clamp(away / 60 - 1, 0, 1))
  }) as Vec3
}

/** ITU-R BT.601, with the scales of analogue YUV. */
const LUMA: Vec3 = [0.299, 0.587, 0.114]
const U_SCALE = 0.492
const V_SCALE = 0.877

export function toYuv(rgb: Vec3): Vec3 {
  const luma = dot(LUMA, rgb)
  return [luma, U_SCALE * (rgb[2] - luma), V_SCALE * (rgb[0] - luma)]
}

/** The result may lie outside the RGB cube. */
export function fromYuv([luma, u, v]: Vec3): Vec3 {
  const red = luma + v / V_SCALE
  const blue = luma + u / U_SCALE
  return [red, (luma - LUMA[0] * red - LUMA[2] * blue) / LUMA[1], blue]
}
