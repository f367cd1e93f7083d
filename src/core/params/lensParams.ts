import type { Lens } from '../../math/projectionMatrix'
import type { Rule } from '../define/defineFigure'
import { param, type NumberParam } from './params'

const side = (value: number): NumberParam => param.number(value, { min: -1000, max: 1000, slider: [-4, 4], step: 0.05 })

/** The params of a projection matrix. Their words are in text/lensText.ts. */
export const lensParams = ({ fovy, aspect, near, far }: Pick<Lens, 'fovy' | 'aspect' | 'near' | 'far'>) => ({
  projection: param.choice('perspective', ['perspective', 'orthographic', 'frustum']),
  fovy: param.number(fovy, { min: 1, max: 179, slider: [15, 120], step: 1, unit: '°' }),
  aspect: param.number(aspect, { min: 0.05, max: 20, slider: [0.5, 2.5], step: 0.05 }),
  near: param.number(near, { min: -10_000, max: 10_000, slider: [0.2, 5], step: 0.05 }),
  far: param.number(far, { min: -10_000, max: 1e6, slider: [2, 12], step: 0.05 }),
  left: side(-1.6),
  right: side(1.6),
  bottom: side(-1.2),
  top: side(1.2),
  forward: param.choice('-z', ['-z', '+z']),
  squashFirst: param.boolean(false),
})

export const lensRules: Record<string, Rule<Lens>> = {
  depth: { params: ['near', 'far'], holds: ({ near, far }) => far - near >= 1e-6 },
  front: {
    params: ['near', 'projection'],
    holds: ({ near, projection }) => near >= 1e-6 || projection === 'orthographic',
  },
  width: { params: ['left', 'right'], holds: ({ left, right }) => right - left >= 1e-6 },
  height: { params: ['bottom', 'top'], holds: ({ bottom, top }) => top - bottom >= 1e-6 },
}

const isSymmetric = ({ projection }: Lens): boolean => projection === 'perspective'
const hasSides = (lens: Lens): boolean => !isSymmetric(lens)

export const lensRelevance = {
  fovy: isSymmetric,
  aspect: isSymmetric,
  left: hasSides,
  right: hasSides,
  bottom: hasSides,
  top: hasSides,
}
