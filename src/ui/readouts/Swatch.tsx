import type { ReactElement } from 'react'
import { cssColor } from '../../math/color'
import type { Vec3 } from '../../math/tuples'

export function Swatch({ srgb }: { srgb: Vec3 }): ReactElement {
  return <span className="gfx-swatch" style={{ background: cssColor(srgb) }} />
}
