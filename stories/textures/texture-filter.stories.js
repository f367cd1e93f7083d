import { TextureFilter } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(TextureFilter)

export default { ...meta, title: 'Textures/TextureFilter' }

export const Basics = story('basics')
export const Tiling = story('tiling')
export const MirrorAndClamp = story('mirror-and-clamp')
export const EdgeBleeding = story('edge-bleeding')
export const Modulate = story('modulate')
export const Decal = story('decal')
export const Discard = story('discard')
