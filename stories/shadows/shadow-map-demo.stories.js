import { ShadowMapDemo } from '../../src'
import { storiesOf } from '../storiesOf.jsx'

const { meta, story } = storiesOf(ShadowMapDemo)

export default { ...meta, title: 'Shadows/ShadowMapDemo' }

export const Basics = story('basics')
export const Acne = story('acne')
export const PeterPanning = story('peter-panning')
export const LowResolution = story('low-resolution')
export const Pcf = story('pcf')
