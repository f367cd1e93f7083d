import { DepthPrecision } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(DepthPrecision)

export default { ...meta, title: 'Pipeline/DepthPrecision' }

export const Basics = story('basics')
export const NearMoved = story('near-moved')
export const FarMoved = story('far-moved')
export const TinyNear = story('tiny-near')
export const Coplanar = story('coplanar')
export const PolygonOffset = story('polygon-offset')
export const Orthographic = story('orthographic')
