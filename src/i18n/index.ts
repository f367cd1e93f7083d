// The front door, `#i18n`: all that figures may use of this layer.
export { fill, quote, type Format } from './format'
export { lensRuleText, lensText } from './lensText'
export { lensRuleText as lensRuleTextCa, lensText as lensTextCa } from './lensText.ca'
export { lensRuleText as lensRuleTextEs, lensText as lensTextEs } from './lensText.es'
export { specularModelText } from './lightingText'
export { specularModelText as specularModelTextCa } from './lightingText.ca'
export { specularModelText as specularModelTextEs } from './lightingText.es'
export { joined, labelPhrase, message, Problem, suggesting } from './phrases'
export { useFormat } from './useLanguage'
export { exposureText, rayLabels, seedText } from './rayText'
export { exposureText as exposureTextCa, rayLabels as rayLabelsCa, seedText as seedTextCa } from './rayText.ca'
export { exposureText as exposureTextEs, rayLabels as rayLabelsEs, seedText as seedTextEs } from './rayText.es'
export { Rich } from './Rich'
export { modelText, sceneParamText, textureText } from './sceneText'
export {
  modelText as modelTextCa,
  sceneParamText as sceneParamTextCa,
  textureText as textureTextCa,
} from './sceneText.ca'
export {
  modelText as modelTextEs,
  sceneParamText as sceneParamTextEs,
  textureText as textureTextEs,
} from './sceneText.es'
export { closestName } from './spelling'
export { lightLabels, probeLabels, viewParamText } from './viewText'
export {
  lightLabels as lightLabelsCa,
  probeLabels as probeLabelsCa,
  viewParamText as viewParamTextCa,
} from './viewText.ca'
export {
  lightLabels as lightLabelsEs,
  probeLabels as probeLabelsEs,
  viewParamText as viewParamTextEs,
} from './viewText.es'
