// What only the reader's own shaders need. It is downloaded when some first arrive.
export { bind } from './binding/bind'
export { blankIn } from './blank'
export { fallsOffSquared, lightPowerIn, screenShaderFor, wantsBlending } from './binding/intent'
export { layoutOf, mergeGeometry } from './translating/geometryStage'
