import { RayTree } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(RayTree)

export default { ...meta, title: 'Rays/RayTree' }

export const Whitted = story('whitted')
export const RayCasting = story('ray-casting')
export const DepthLimit = story('depth-limit')
export const Threshold = story('threshold')
export const TotalInternalReflection = story('total-internal-reflection')
export const OpaqueShadows = story('opaque-shadows')
