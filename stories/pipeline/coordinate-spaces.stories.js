import { CoordinateSpaces } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(CoordinateSpaces)

export default { ...meta, title: 'Pipeline/CoordinateSpaces' }

export const Basics = story('basics')
export const EyeSpace = story('eye-space')
export const EulerAngles = story('euler-angles')
export const Ndc = story('ndc')
export const Viewport = story('viewport')
export const Vector = story('vector')
export const UpParallel = story('up-parallel')
