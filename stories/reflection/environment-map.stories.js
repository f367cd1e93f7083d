import { EnvironmentMap } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(EnvironmentMap)

export default { ...meta, title: 'Reflection/EnvironmentMap' }

export const Basics = story('basics')
export const SphereMap = story('sphere-map')
export const LatLong = story('lat-long')
export const EyeSpace = story('eye-space')
export const RimDistortion = story('rim-distortion')
export const NearObject = story('near-object')
