import { PlanarShadow } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(PlanarShadow)

export default { ...meta, title: 'Shadows/PlanarShadow' }

export const Basics = story('basics')
export const ZFighting = story('z-fighting')
export const DoubleBlending = story('double-blending')
export const Spill = story('spill')
export const Stencil = story('stencil')
export const FalseShadow = story('false-shadow')
export const AnyPlane = story('any-plane')
