import { ShadingModes } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(ShadingModes)

export default { ...meta, title: 'Lighting/ShadingModes' }

export const Basics = story('basics')
export const LostHighlight = story('lost-highlight')
export const MachBands = story('mach-bands')
export const TJunction = story('t-junction')
export const Silhouette = story('silhouette')
export const CreaseAngle = story('crease-angle')
