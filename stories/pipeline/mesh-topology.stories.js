import { MeshTopology } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(MeshTopology)

export default { ...meta, title: 'Pipeline/MeshTopology' }

export const Basics = story('basics')
export const WingedEdge = story('winged-edge')
export const Torus = story('torus')
export const OpenMesh = story('open-mesh')
export const Strip = story('strip')
export const Fan = story('fan')
export const Culling = story('culling')
