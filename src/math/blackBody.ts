import { Matrix3, Vector3 } from 'three'
import { luminance } from './color'
import type { Vec3 } from './tuples'

const XYZ_TO_RGB = new Matrix3(3.2406, -1.5372, -0.4986, -0.9689, 1.8758, 0.0415, 0.0557, -0.204, 1.057)

const cubic = (x: number, [a, b, c, d]: number[]): number => ((a * x + b) * x + c) * x + d

/** Linear RGB of luminance 1, by the cubic fit of Kim and others to the Planckian locus (1667 K to 25,000 K). */
export function blackBody(kelvin: number): Vec3 {
  const x = cubic(
    1000 / kelvin,
    kelvin < 4000 ? [-0.2661239, -0.2343589, 0.8776956, 0.17991] : [-3.0258469, 2.1070379, 0.2226347, 0.24039],
  )
  const warm =
    kelvin < 2222
      ? [-1.1063814, -1.3481102, 2.18555832, -0.20219683]
      : [-0.9549476, -1.37418593, 2.09137015, -0.16748867]
  const y = cubic(x, kelvin < 4000 ? warm : [3.081758, -5.8733867, 3.75112997, -0.37001483])
  const rgb = new Vector3(x, y, 1 - x - y).applyMatrix3(XYZ_TO_RGB).max(new Vector3())
  return rgb.divideScalar(luminance(rgb.toArray())).toArray()
}
