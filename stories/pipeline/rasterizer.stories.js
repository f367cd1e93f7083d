import { Rasterizer } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(Rasterizer)

export default { ...meta, title: 'Pipeline/Rasterizer' }

export const Basics = story('basics')
export const EdgeFunction = story('edge-function')
export const SharedEdge = story('shared-edge')
export const DrawnTwice = story('drawn-twice')
export const Gap = story('gap')
export const Scanline = story('scanline')
export const Sliver = story('sliver')
