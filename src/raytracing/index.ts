// The front door, `#raytracing`: all that figures may use of this layer.
export { chancesOf, powerOf, sampleLamps, shrunk, type Flat, type Round } from './cpu/rayLamps'
export { areaLamps, areaOf, DEFAULT_LIGHTS, facesOf, packScene } from './cpu/rayPacking'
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
} from './cpu/rayTracer'
export { lensOf, throughPixel, towards, transportOf, type Transport } from './cpu/rayTransport'
export { listedPass, type Refinement } from './gpu/Accumulator'
export { pathRefinement, sceneProgram, showSums } from './gpu/rayPaths'
export { rayProgram, rayUniforms } from './gpu/rayProgram'
export { useRefined } from './gpu/useRefined'
export { BOX_AND_GLASS, CORNELL_BOX, FURNACE, MIRROR_AND_GLASS } from './scene/rayRooms'
export { checkRayScene, MOST_LIGHTS, type RayScene } from './scene/rayScene'
export {
  colorAt,
  nearestHit,
  sceneCamera,
  surfacesOf,
  trimmed,
  type RaySurface,
  type SurfaceHit,
} from './scene/raySurfaces'
export { IgnoredNote } from './view/IgnoredNote'
export { sceneOrbit } from './view/rayOrbit'
export { overview } from './view/rayOverview'
export { sketchBounds, sketchPasses } from './view/raySketch'
export { RefineProgress } from './view/RefineProgress'
