// What only the reader's own shaders need. It is downloaded when some first arrive.
export { bind } from './bind'
export { blankIn } from './blank'
export { fallsOffSquared, lightPowerIn, screenShaderFor, wantsBlending } from './intent'
export { layoutOf, mergeGeometry } from './geometryStage'
