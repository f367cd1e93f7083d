import { BrdfLobe } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(BrdfLobe)

export default { ...meta, title: 'Lighting/BrdfLobe' }

export const Basics = story('basics')
export const Lambert = story('lambert')
export const TooMuchEnergy = story('too-much-energy')
export const NotReciprocal = story('not-reciprocal')
export const OffSpecular = story('off-specular')
export const BrushedMetal = story('brushed-metal')
