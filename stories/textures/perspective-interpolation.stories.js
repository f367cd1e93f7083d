import { PerspectiveInterpolation } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(PerspectiveInterpolation)

export default { ...meta, title: 'Textures/PerspectiveInterpolation' }

export const Basics = story('basics')
export const Midpoint = story('midpoint')
export const HeadOn = story('head-on')
export const Subdivided = story('subdivided')
export const FarAway = story('far-away')
