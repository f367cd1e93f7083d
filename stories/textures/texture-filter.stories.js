import { TextureFilter } from '../../src'
import { storiesOf } from '../storiesOf.jsx'

const { meta, story } = storiesOf(TextureFilter)

export default { ...meta, title: 'Textures/TextureFilter' }

export const Basics = story('basics')
export const Tiling = story('tiling')
export const MirrorAndClamp = story('mirror-and-clamp')
export const EdgeBleeding = story('edge-bleeding')
export const Modulate = story('modulate')
export const Decal = story('decal')
export const Discard = story('discard')
