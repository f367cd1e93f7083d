import { BoxGeometry, BufferAttribute, Matrix4, Vector3 } from 'three'
import type { Vec3 } from '../../math/tuples'
import { builtInModel } from './builtInModels'
import { boundsOf, part, placement } from './parts'
import { surfaceTexture } from '../pictures/textures'
import type { Assets, Part } from '../types'

export const COLORS = { clay: '#d9714e', teal: '#4fa596', blue: '#7488d6', gold: '#e3b341', paper: '#e6e0d5' }

const unitBox = new BoxGeometry()

/** A box that stands on `at`. */
export function block(color: string, [x, y, z]: Vec3, size: Vec3, turn = 0): Part {
  return part(unitBox, color, { at: [x, y + size[1] / 2, z], scale: size, turn })
}

/** A ball that rests on `at`. */
export function ball(color: string, [x, y, z]: Vec3, radius: number): Part {
  return part(builtInModel('sphere')!.geometry, color, { at: [x, y + radius, z], scale: radius })
}

/** The figure's `model` with its `texture`, standing on `at`, no wider than `width` and no taller than `height`. */
export function subject({ model, texture }: Assets, at: Vec3, width: number, height: number, turn = 0): Part {
  const { fit, picture, painted, unpainted } = model!
  const geometry = (texture ? unpainted : painted) ?? model!.geometry
  const size = boundsOf([part(geometry, undefined, fit)]).getSize(new Vector3())
  const scale = Math.min(width / Math.max(size.x, size.z), height / size.y)
  // A flat model would otherwise lie in the floor itself.
  const lift = Math.max((size.y * scale) / 2, 0.02)
  const matrix = new Matrix4().multiplyMatrices(placement({ at: [at[0], at[1] + lift, at[2]], turn, scale }), fit)
  const hasOwnColor = texture || picture || geometry.hasAttribute('color')
  return { ...part(geometry, hasOwnColor ? '#ffffff' : COLORS.clay, matrix), map: surfaceTexture(texture ?? picture) }
}

/** A slab whose top is y = 0, or just under the lowest of `children`, so that none sinks in or fights with it. */
export function floor(width: number, depth: number, children?: Part[], z = 0): Part {
  const top = children?.length ? Math.min(0, boundsOf(children).min.y) - 0.01 : 0
  return block(COLORS.paper, [0, top - 0.14, z], [width, 0.14, depth])
}

/** The floor, darkened around the foot of each object. Without shadows, objects would seem to float. */
export function withContactShade(slab: Part, objects: Part[]): Part {
  const geometry = new BoxGeometry(1, 1, 1, 20, 1, 12)
  const { position, normal } = geometry.attributes
  const colors = new Float32Array(position.count * 3).fill(1)
  const point = new Vector3()
  for (const object of objects.slice(0, 32)) {
    const bounds = boundsOf([object])
    const centre = bounds.getCenter(new Vector3())
    const size = bounds.getSize(new Vector3())
    const reach = 0.42 * Math.min(size.x, size.z) + 0.1
    for (let vertex = 0; vertex < position.count; vertex++) {
      if (normal.getY(vertex) < 1) continue
      point.fromBufferAttribute(position, vertex).applyMatrix4(slab.matrix)
      const distance = Math.hypot(point.x - centre.x, point.z - centre.z, bounds.min.y - point.y)
      colors.fill(colors[vertex * 3] * (1 - 0.72 * Math.exp(-((distance / reach) ** 2))), vertex * 3, vertex * 3 + 3)
    }
  }
  return { ...slab, geometry: geometry.setAttribute('color', new BufferAttribute(colors, 3)) }
}
