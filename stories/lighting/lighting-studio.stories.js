import { LightingStudio } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(LightingStudio)

export default { ...meta, title: 'Lighting/LightingStudio' }

export const ThreePoint = story('three-point')
export const FlatFrontal = story('flat-frontal')
export const AmbientOrBounce = story('ambient-or-bounce')
export const Night = story('night')
export const TimeOfDay = story('time-of-day')
export const PlanesOfLight = story('planes-of-light')
export const NegativeLight = story('negative-light')
