import { FragmentTests } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(FragmentTests)

export default { ...meta, title: 'Pipeline/FragmentTests' }

export const Basics = story('basics')
export const StencilLess = story('stencil-less')
export const Cutout = story('cutout')
export const Blend = story('blend')
export const Constant = story('constant')
export const Dither = story('dither')
export const Xor = story('xor')
