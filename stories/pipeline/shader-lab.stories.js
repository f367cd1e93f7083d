import { ShaderLab } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(ShaderLab)

export default { ...meta, title: 'Pipeline/ShaderLab' }

export const PerFragment = story('per-fragment')
export const PerVertex = story('per-vertex')
export const Toon = story('toon')
export const Lambda = story('lambda')
export const Discard = story('discard')
export const Waves = story('waves')
