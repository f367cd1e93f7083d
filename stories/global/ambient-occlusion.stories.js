import { AmbientOcclusion } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(AmbientOcclusion)

export default { ...meta, title: 'Global/AmbientOcclusion' }

export const Basics = story('basics')
export const Constant = story('constant')
export const FewRays = story('few-rays')
export const Falloff = story('falloff')
export const OneSphere = story('one-sphere')
export const DoubleCounting = story('double-counting')
