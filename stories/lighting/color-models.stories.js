import { ColorModels } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(ColorModels)

export default { ...meta, title: 'Lighting/ColorModels' }

export const RgbCube = story('rgb-cube')
export const Cmyk = story('cmyk')
export const Hsv = story('hsv')
export const Yuv = story('yuv')
export const Mixing = story('mixing')
export const Subsampling = story('subsampling')
