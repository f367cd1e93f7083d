import { clamp, type Vec3 } from './tuples'

const encode = (value: number): number => (value <= 0.0031308 ? 12.92 * value : 1.055 * value ** (1 / 2.4) - 0.055)
const decode = (value: number): number => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4)

/** Linear RGB to sRGB, both from 0 to 1. Anything brighter is clamped, as the framebuffer does. */
export const toSrgb = (linear: Vec3): Vec3 => linear.map((value) => encode(clamp(value, 0, 1))) as Vec3

export const toLinear = (srgb: Vec3): Vec3 => srgb.map(decode) as Vec3

/** `#rrggbb` as sRGB from 0 to 1. */
export const fromHex = (hex: string): Vec3 => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16) / 255) as Vec3

export const cssColor = (srgb: Vec3): string => `rgb(${srgb.map((value) => Math.round(value * 255)).join(' ')})`

/** Of linear RGB with sRGB's primaries. */
export const luminance = ([r, g, b]: Vec3): number => 0.2126 * r + 0.7152 * g + 0.0722 * b
