import { Matrix4 } from 'three'
import { radians } from './tuples'

type Sides = Record<'left' | 'right' | 'bottom' | 'top', number>

/** The arguments of gluPerspective, glOrtho and glFrustum together. */
export interface Lens extends Sides, Record<'fovy' | 'aspect' | 'near' | 'far', number> {
  projection: 'perspective' | 'orthographic' | 'frustum'
}

/** The window on the near plane. gluPerspective is glFrustum with a centred one. */
export function windowOf(params: Lens): Sides {
  if (params.projection !== 'perspective') return params
  const top = params.near * Math.tan(radians(params.fovy) / 2)
  return { left: -top * params.aspect, right: top * params.aspect, bottom: -top, top }
}

export function projectionMatrix(params: Lens): Matrix4 {
  const { left: l, right: r, bottom: b, top: t } = windowOf(params)
  const { near: n, far: f } = params
  // prettier-ignore
  if (params.projection === 'orthographic') return new Matrix4(
    2 / (r - l), 0,           0,            -(r + l) / (r - l),
    0,           2 / (t - b), 0,            -(t + b) / (t - b),
    0,           0,           -2 / (f - n), -(f + n) / (f - n),
    0,           0,           0,            1,
  )
  // prettier-ignore
  return new Matrix4(
    2 * n / (r - l), 0,               (r + l) / (r - l),  0,
    0,               2 * n / (t - b), (t + b) / (t - b),  0,
    0,               0,               -(f + n) / (f - n), -2 * f * n / (f - n),
    0,               0,               -1,                 0,
  )
}

/** The way that the camera looks in eye space. With +z, eye space is left-handed. */
export type Forward = '-z' | '+z'

/** From OpenGL's eye space to that of `forward`, and back. */
export const facing = (forward: Forward): Matrix4 => new Matrix4().makeScale(1, 1, forward === '+z' ? -1 : 1)

/** The projection as orthographic · squash. The squash makes the frustum a box, and leaves near and far where they are. */
export function projectionFactors(lens: Lens, forward: Forward): Record<'squash' | 'orthographic', Matrix4> {
  const { near: n, far: f } = lens
  const sign = forward === '+z' ? 1 : -1
  const box = projectionMatrix({ ...lens, ...windowOf(lens), projection: 'orthographic' })
  // prettier-ignore
  const squash = lens.projection === 'orthographic' ? new Matrix4() : new Matrix4(
    n, 0, 0,     0,
    0, n, 0,     0,
    0, 0, n + f, -sign * n * f,
    0, 0, sign,  0,
  )
  return { squash, orthographic: box.multiply(facing(forward)) }
}
