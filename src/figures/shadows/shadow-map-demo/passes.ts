import { Vector3, type WebGLRenderTarget } from 'three'
import { fromRows } from '#math'
import { CLEAR_COLOR_AND_DEPTH, draw, gl, showDepthPass, surfaceProgram, uniform, type Pass } from '#stage'
import depthOnly from './depthOnly.frag.glsl'
import type { Result } from './model'
import type { Params } from './params'
import recorded from './recorded.frag.glsl'
import shadowed from './shadowed.frag.glsl'

const depthProgram = surfaceProgram('depth', depthOnly)
const shadowProgram = surfaceProgram('shadow', shadowed)
const recordedProgram = surfaceProgram('recorded', recorded)

export function shadowPasses(params: Params, result: Result, map: WebGLRenderTarget): Record<string, Pass> {
  const { bias, filterSize, showTexels, offsetFactor, offsetUnits, lightType, lightPosition } = params
  const { parts, light, texel } = result
  const lightAxis = light.getWorldDirection(new Vector3())
  const lookUp = {
    shadowMap: map.depthTexture,
    shadowMatrix: fromRows(result.shadowMatrix),
    light: lightType === 'spot' ? [...lightPosition, 1] : [...lightAxis.clone().negate(), 0],
    filterSize,
  }
  // The greys are spread over the middle of the range, where the objects are.
  const [near, far] = [0.25, 0.85].map((share) => light.near + share * (light.far - light.near))
  const clearScreen = [CLEAR_COLOR_AND_DEPTH, gl.enable('DEPTH_TEST')]
  const distanceRange = [near, far].map((distance) => distance + lightAxis.dot(light.position))

  return {
    depth: {
      id: 'depth',
      target: map,
      targetIs: 'reused',
      probe: texel ?? undefined,
      commands: [
        gl.clear('DEPTH_BUFFER_BIT'),
        gl.enable('DEPTH_TEST'),
        gl.colorMask(false, false, false, false),
        gl.enable('POLYGON_OFFSET_FILL'),
        gl.polygonOffset(offsetFactor, offsetUnits),
        draw('sceneFromLight', parts, depthProgram, {}, light),
      ],
    },
    shade: {
      id: 'shade',
      commands: [
        ...clearScreen,
        uniform('bias', `${bias}`, bias, 0),
        draw('sceneFromEye', parts, shadowProgram, { ...lookUp, showTexels }),
      ],
    },
    recorded: {
      id: 'depth',
      aid: true,
      commands: [...clearScreen, draw('scene', parts, recordedProgram, { ...lookUp, bias, lightAxis, distanceRange })],
    },
    map: showDepthPass(map.depthTexture!, light, [near, far]),
  }
}
