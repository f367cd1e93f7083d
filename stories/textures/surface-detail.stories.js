import { SurfaceDetail } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(SurfaceDetail)

export default { ...meta, title: 'Textures/SurfaceDetail' }

export const Basics = story('basics')
export const TangentFrame = story('tangent-frame')
export const Parallax = story('parallax')
export const FewSteps = story('few-steps')
export const Silhouette = story('silhouette')
export const MoreMaps = story('more-maps')
