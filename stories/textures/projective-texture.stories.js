import { ProjectiveTexture } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(ProjectiveTexture)

export default { ...meta, title: 'Textures/ProjectiveTexture' }

export const Basics = story('basics')
export const PerVertex = story('per-vertex')
export const ReverseProjection = story('reverse-projection')
export const QTest = story('q-test')
export const Coordinates = story('coordinates')
