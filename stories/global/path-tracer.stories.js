import { PathTracer } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(PathTracer)

export default { ...meta, title: 'Global/PathTracer' }

export const Basics = story('basics')
export const Direct = story('direct')
export const Whitted = story('whitted')
export const Distributed = story('distributed')
export const Noise = story('noise')
export const Caustics = story('caustics')
export const Furnace = story('furnace')
