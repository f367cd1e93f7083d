// What only the reader's own shaders need. It is downloaded when some first arrive.
export { bind } from './binding/bind'
export { lightPowerIn, screenShaderFor, wantsBlending } from './binding/intent'
export { layoutOf, mergeGeometry } from './glsl/geometryStage'
