import type { ReactElement } from 'react'
import { useFormat } from '../../i18n/useLanguage'
import { toSrgb } from '../../math/color'
import type { Vec3 } from '../../math/tuples'
import { Swatch } from './Swatch'

/** A linear colour in numbers, after a swatch: by default, its sRGB. */
export function ColorValue({
  of,
  swatch = toSrgb(of),
  decimals,
}: {
  of: Vec3
  swatch?: Vec3
  decimals?: number
}): ReactElement {
  const { fixed } = useFormat()
  return (
    <>
      <Swatch srgb={swatch} />
      {of.map((channel) => fixed(channel, Math.abs(channel) < 100 ? decimals : 0)).join(' ')}
    </>
  )
}
