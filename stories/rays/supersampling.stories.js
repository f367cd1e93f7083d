import { Supersampling } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(Supersampling)

export default { ...meta, title: 'Rays/Supersampling' }

export const Jittered = story('jittered')
export const Regular = story('regular')
export const Random = story('random')
export const Poisson = story('poisson')
export const Adaptive = story('adaptive')
export const Gaussian = story('gaussian')
