import { ToneMapping } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(ToneMapping)

export default { ...meta, title: 'Lighting/ToneMapping' }

export const Basics = story('basics')
export const ClippedWindow = story('clipped-window')
export const DarkRoom = story('dark-room')
export const Filmic = story('filmic')
export const NoGamma = story('no-gamma')
export const Adaptation = story('adaptation')
