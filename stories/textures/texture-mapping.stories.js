import { TextureMapping } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(TextureMapping)

export default { ...meta, title: 'Textures/TextureMapping' }

export const Basics = story('basics')
export const PerVertex = story('per-vertex')
export const Planes = story('planes')
export const Box = story('box')
export const SeamAndPole = story('seam-and-pole')
export const Reflected = story('reflected')
export const WorldSpace = story('world-space')
