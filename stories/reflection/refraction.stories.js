import { Refraction } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(Refraction)

export default { ...meta, title: 'Reflection/Refraction' }

export const Basics = story('basics')
export const TotalInternalReflection = story('total-internal-reflection')
export const Brewster = story('brewster')
export const Grazing = story('grazing')
export const Slab = story('slab')
export const Prism = story('prism')
export const Diamond = story('diamond')
