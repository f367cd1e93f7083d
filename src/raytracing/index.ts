// The front door, `#raytracing`: all that figures may use of this layer.
export { chancesOf, powerOf, sampleLamps, shrunk, type Flat, type Round } from './cpu/lamps'
export { areaLamps, areaOf, DEFAULT_LIGHTS, facesOf, packScene } from './cpu/packing'
export {
  BOX,
  colorOn,
  firstContact,
  isBlocked,
  leaving,
  mirrored,
  OFFSET,
  refracted,
  specularDirection,
  SPHERE,
  type Contact,
  type PackedScene,
} from './cpu/tracer'
export { lensOf, throughPixel, towards, transportOf, type Transport } from './cpu/transport'
export type { Refinement } from './gpu/Accumulator'
export { pathRefinement } from './gpu/paths'
export { testName } from './gpu/sceneCode'
export { tracerProgram } from './gpu/tracerProgram'
export { useRefined } from './gpu/useRefined'
export { BOX_AND_GLASS, CORNELL_BOX, FURNACE, MIRROR_AND_GLASS } from './scene/rooms'
export { checkRayScene, MOST_LIGHTS, type RayScene } from './scene/schema'
export { sceneCamera, surfacesOf, trimmed, type RaySurface } from './scene/surfaces'
export { IgnoredNote } from './view/IgnoredNote'
export { onImage } from './view/onImage'
export { sceneOrbit } from './view/orbit'
export { overview } from './view/overview'
export { sketchBounds } from './view/sketch'
export { SketchPass } from './view/SketchPass'
export { ListRefinement, ShowRefined } from './view/RefinedPasses'
export { RefineProgress } from './view/RefineProgress'
