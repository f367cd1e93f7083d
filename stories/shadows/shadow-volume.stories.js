import { ShadowVolume } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(ShadowVolume)

export default { ...meta, title: 'Shadows/ShadowVolume' }

export const Basics = story('basics')
export const Overlap = story('overlap')
export const EyeInside = story('eye-inside')
export const DepthFail = story('depth-fail')
export const OpenMesh = story('open-mesh')
