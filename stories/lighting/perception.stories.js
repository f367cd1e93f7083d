import { Perception } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(Perception)

export default { ...meta, title: 'Lighting/Perception' }

export const Shadow = story('shadow')
export const MachBands = story('mach-bands')
export const Contrast = story('contrast')
export const ColorConstancy = story('color-constancy')
export const Contours = story('contours')
export const Bridged = story('bridged')
