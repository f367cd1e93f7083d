import { ShaderLab } from '../../src'
import { storiesOf } from '../storiesOf.jsx'

const { meta, story } = storiesOf(ShaderLab)

export default { ...meta, title: 'Pipeline/ShaderLab' }

export const PerFragment = story('per-fragment')
export const PerVertex = story('per-vertex')
export const Toon = story('toon')
export const Lambda = story('lambda')
export const Discard = story('discard')
export const Waves = story('waves')
