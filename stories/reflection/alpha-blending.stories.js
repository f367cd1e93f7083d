import { AlphaBlending } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(AlphaBlending)

export default { ...meta, title: 'Reflection/AlphaBlending' }

export const Basics = story('basics')
export const WrongOrder = story('wrong-order')
export const DepthWrite = story('depth-write')
export const Premultiplied = story('premultiplied')
export const FrontToBack = story('front-to-back')
export const Additive = story('additive')
