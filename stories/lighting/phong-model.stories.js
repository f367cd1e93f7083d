import { PhongModel } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(PhongModel)

export default { ...meta, title: 'Lighting/PhongModel' }

export const RedPlastic = story('red-plastic')
export const Blinn = story('blinn')
export const GreenLight = story('green-light')
export const ColoredLights = story('colored-lights')
export const Attenuation = story('attenuation')
export const NoShadows = story('no-shadows')
