import { Acceleration } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(Acceleration)

export default { ...meta, title: 'Rays/Acceleration' }

export const Bvh = story('bvh')
export const BruteForce = story('brute-force')
export const Grid = story('grid')
export const Quadtree = story('quadtree')
export const KdTree = story('kd-tree')
export const Bsp = story('bsp')
export const Teapot = story('teapot')
