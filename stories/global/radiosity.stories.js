import { Radiosity } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(Radiosity)

export default { ...meta, title: 'Global/Radiosity' }

export const ColorBleeding = story('color-bleeding')
export const Patches = story('patches')
export const FormFactors = story('form-factors')
export const FirstBounce = story('first-bounce')
export const Shooting = story('shooting')
export const CoarseMesh = story('coarse-mesh')
