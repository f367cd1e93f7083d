import { Aliasing } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(Aliasing)

export default { ...meta, title: 'Rays/Aliasing' }

export const Alias = story('alias')
export const EnoughSamples = story('enough-samples')
export const Nyquist = story('nyquist')
export const WagonWheel = story('wagon-wheel')
export const SharpEdges = story('sharp-edges')
export const Prefilter = story('prefilter')
export const Reconstruction = story('reconstruction')
