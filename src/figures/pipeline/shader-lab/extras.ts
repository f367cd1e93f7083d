// What only the reader's own shaders need. It is downloaded when some first arrive.
export { bind } from './binding/bind'
export { bindingFaults } from './binding/faults'
export { blankIn } from './blank'
export { imageFor } from './images'
export { sceneAround } from './scene'
export { mend } from './translating/mend'
export { fallsOffSquared, lightPowerIn, screenShaderFor, wantsBlending } from './binding/intent'
export { layoutOf, mergeGeometry } from './translating/geometryStage'
