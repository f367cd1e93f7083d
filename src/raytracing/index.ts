// The front door, `#raytracing`: all that figures may use of this layer.
export { chancesOf, powerOf, sampleLamps, shrunk, type Flat, type Round } from './cpu/lamps'
export { areaLamps, areaOf, DEFAULT_LIGHTS, facesOf, packScene } from './cpu/packing'
export {
  BOX,
  colorOn,
  firstContact,
  isBlocked,
  leaving,
  OFFSET,
  specularDirection,
  SPHERE,
  type Contact,
  type PackedScene,
} from './cpu/tracer'
export { lensOf, throughPixel, towards, transportOf, type Transport } from './cpu/transport'
export { listedPass, type Refinement } from './gpu/Accumulator'
export { pathRefinement, sceneProgram, showSums } from './gpu/paths'
export { rayProgram, rayUniforms } from './gpu/rayProgram'
export { useRefined } from './gpu/useRefined'
export { BOX_AND_GLASS, CORNELL_BOX, FURNACE, MIRROR_AND_GLASS } from './scene/rooms'
export { checkRayScene, MOST_LIGHTS, type RayScene } from './scene/schema'
export {
  colorAt,
  nearestHit,
  sceneCamera,
  surfacesOf,
  trimmed,
  type RaySurface,
  type SurfaceHit,
} from './scene/surfaces'
export { IgnoredNote } from './view/IgnoredNote'
export { sceneOrbit } from './view/orbit'
export { overview } from './view/overview'
export { sketchBounds, sketchPasses } from './view/sketch'
export { RefineProgress } from './view/RefineProgress'
