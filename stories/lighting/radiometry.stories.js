import { Radiometry } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(Radiometry)

export default { ...meta, title: 'Lighting/Radiometry' }

export const Basics = story('basics')
export const SolidAngle = story('solid-angle')
export const InverseSquare = story('inverse-square')
export const CosineLaw = story('cosine-law')
export const Radiance = story('radiance')
export const Photometry = story('photometry')
