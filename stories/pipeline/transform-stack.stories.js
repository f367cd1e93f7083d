import { TransformStack } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(TransformStack)

export default { ...meta, title: 'Pipeline/TransformStack' }

export const Basics = story('basics')
export const OtherOrder = story('other-order')
export const Pivot = story('pivot')
export const Normals = story('normals')
export const ShearAndReflect = story('shear-and-reflect')
export const AnyAxis = story('any-axis')
export const Singular = story('singular')
