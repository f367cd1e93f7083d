import { useMemo } from 'react'
import { Color, SRGBColorSpace, type Vector3 } from 'three'
import type { Vec3 } from '../../math/tuples'
import { usePalette } from '../viewport/owner'
import type { Tone } from '../viewport/palette'

export function useToneColor(tone: Tone): Color {
  const srgb = usePalette()[tone]
  return useMemo(() => new Color().setRGB(...srgb, SRGBColorSpace), [srgb])
}

/** The same array for as long as the points stay where they are, so that they are uploaded once. */
export function useSamePoints(points: Vector3[]): Vec3[] {
  const coordinates = points.map((point) => point.toArray())
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the text stands for the coordinates, by value
  return useMemo(() => coordinates, [coordinates.join()])
}
