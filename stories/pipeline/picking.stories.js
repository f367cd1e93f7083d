import { Picking } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(Picking)

export default { ...meta, title: 'Pipeline/Picking' }

export const Basics = story('basics')
export const Selection = story('selection')
export const ColorId = story('color-id')
export const WideRegion = story('wide-region')
export const BoundingBoxes = story('bounding-boxes')
export const YNotFlipped = story('y-not-flipped')
