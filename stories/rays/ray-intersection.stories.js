import { RayIntersection } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(RayIntersection)

export default { ...meta, title: 'Rays/RayIntersection' }

export const Sphere = story('sphere')
export const Plane = story('plane')
export const Parallel = story('parallel')
export const Segment = story('segment')
export const Triangle = story('triangle')
export const Polygon = story('polygon')
export const Box = story('box')
export const Polyhedron = story('polyhedron')
