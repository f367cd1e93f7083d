import { PhotonMap } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(PhotonMap)

export default { ...meta, title: 'Global/PhotonMap' }

export const Caustics = story('caustics')
export const Photons = story('photons')
export const RayTracing = story('ray-tracing')
export const SmallRadius = story('small-radius')
export const LargeRadius = story('large-radius')
export const NearestPhotons = story('nearest-photons')
