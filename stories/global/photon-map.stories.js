import { PhotonMap } from '../../src'
import { storiesOf } from '../storiesOf.jsx'

const { meta, story } = storiesOf(PhotonMap)

export default { ...meta, title: 'Global/PhotonMap' }

export const Caustics = story('caustics')
export const Photons = story('photons')
export const RayTracing = story('ray-tracing')
export const SmallRadius = story('small-radius')
export const LargeRadius = story('large-radius')
export const NearestPhotons = story('nearest-photons')
