import { FrustumClip } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(FrustumClip)

export default { ...meta, title: 'Pipeline/FrustumClip' }

export const Basics = story('basics')
export const TrivialAccept = story('trivial-accept')
export const TrivialReject = story('trivial-reject')
export const BehindTheEye = story('behind-the-eye')
export const DivideFirst = story('divide-first')
export const Orthographic = story('orthographic')
