import { ShadowMapDemo } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(ShadowMapDemo)

export default { ...meta, title: 'Shadows/ShadowMapDemo' }

export const Basics = story('basics')
export const Acne = story('acne')
export const PeterPanning = story('peter-panning')
export const LowResolution = story('low-resolution')
export const Pcf = story('pcf')
