// The front door, `#assets`: all that figures may use of this layer.
export { builtInModel } from './models/builtInModels'
export { nearestSurface } from './models/nearestSurface'
export { boundsOf, castRay, interpolateAt, normalAt, part, placement, radiusOf } from './models/parts'
export { ball, block, COLORS, floor, subject, withContactShade } from './models/tabletop'
export { pictureBytes, scaledSize, surfaceTexture, toTexture } from './pictures/textures'
export { cornerNormals, faceNormals } from './readers/cornerNormals'
export { weld } from './readers/weld'
export type { Assets, MeasuredBrdf, Model, Part, Picture } from './types'
