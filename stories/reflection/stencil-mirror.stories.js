import { StencilMirror } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(StencilMirror)

export default { ...meta, title: 'Reflection/StencilMirror' }

export const Basics = story('basics')
export const NoStencil = story('no-stencil')
export const WindingNotFlipped = story('winding-not-flipped')
export const LightsNotReflected = story('lights-not-reflected')
export const NoClipPlane = story('no-clip-plane')
export const DynamicTexture = story('dynamic-texture')
