import { ProceduralMesh } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(ProceduralMesh)

export default { ...meta, title: 'Pipeline/ProceduralMesh' }

export const Basics = story('basics')
export const DiamondStep = story('diamond-step')
export const SquareStep = story('square-step')
export const Rough = story('rough')
export const Midpoint = story('midpoint')
export const Profile = story('profile')
export const Sphere = story('sphere')
