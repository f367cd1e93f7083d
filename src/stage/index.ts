// The front door, `#stage`: all that figures may use of this layer.
export { ShowDepth, ShowTarget, ShowTexture, TintStencil } from './elements/aids'
export { Draw, DrawScreen, Meshes } from './elements/Draw'
export { Gl, Uniform, type BlendFactor, type Comparison, type Face, type StencilAction } from './elements/Gl'
export { Pass } from './elements/Pass'
export { Passes } from './elements/Passes'
export { AlphaBlend, ClearAndTestDepth, DepthTest, StencilTest } from './elements/states'
export { useMaxAnisotropy } from './elements/useMaxAnisotropy'
export { useTarget } from './elements/useTarget'
export {
  copyProgram,
  fillProgram,
  flatProgram,
  litProgram,
  sceneProgram,
  screenProgram,
  surfaceProgram,
} from './gl/programs'
export { isContextLost, maxAnisotropy, recoveryListeners, sharedRenderer } from './gl/sharedContext'
export { twoSidedProgram } from './gl/twoSidedProgram'
export { Axes } from './guides/Axes'
export { CameraPyramid } from './guides/CameraPyramid'
export { Lines } from './guides/Lines'
export { Arrow, Polygon } from './guides/shapes'
export { Grip } from './overlay/Grip'
export { alongAxis, Handle, onPlane, onSphere, onSurface, ProbeHandle, type Constraint } from './overlay/Handle'
export { Label } from './overlay/Label'
export type { Side } from './overlay/placeLabels'
export { TurnHandle } from './overlay/TurnHandle'
export { Turntable, useViewpointCamera } from './overlay/Turntable'
export { createTarget, STENCIL_COLORS } from './passes/buffers'
export type { Program, Uniforms } from './passes/passes'
export { flatCamera, sheet, textureCamera } from './passes/sheet'
export { cameraAt, eyePosition, orbitingCamera, type OrbitCamera } from './viewport/camera'
export { cameraAround, cameraFacing, framingOf } from './viewport/framing'
export { BUFFERS, useOwner, usePalette, useStageState } from './viewport/owner'
export type { Tone } from './viewport/palette'
export { useLayoutSize } from './viewport/useLayoutSize'
export { useOrbit } from './viewport/useOrbit'
export { Viewport, type ViewportProps } from './viewport/Viewport'
export { useProjection } from './viewport/viewportContext'
export { StepCopy, useStepCopies } from './viewport/useStepCopies'
