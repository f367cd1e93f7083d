import { SolidTexture } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(SolidTexture)

export default { ...meta, title: 'Textures/SolidTexture' }

export const Wood = story('wood')
export const Marble = story('marble')
export const Turbulence = story('turbulence')
export const Threshold = story('threshold')
export const Stripes = story('stripes')
export const Ramp = story('ramp')
