import { MipmapLambda } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(MipmapLambda)

export default { ...meta, title: 'Textures/MipmapLambda' }

export const Basics = story('basics')
export const Aliasing = story('aliasing')
export const NearestLevel = story('nearest-level')
export const LodBias = story('lod-bias')
export const Anisotropic = story('anisotropic')
export const ByHand = story('by-hand')
