import { DataTexture, LinearFilter, Matrix4, PlaneGeometry, Vector3, type Texture } from 'three'
import { part, type Part } from '#assets'
import { acrossNormal, fromHex } from '#math'
import { CLEAR_ALL, draw, gl, NO_COLOR, surfaceProgram, tintStencil, uniform, type PassData } from '#stage'
import cutAway from './cutAway.frag.glsl'
import { cutPlane } from './model'
import { params as specs, type Params } from './params'
import { RAMPS } from './ramps'
import solid from './solid.frag.glsl'

const solidProgram = surfaceProgram('solid', solid)
const cutProgram = surfaceProgram('cutAway', cutAway)
const KEEP_ALL = [0, 0, 0, -1]
/** Large enough to cross any fitted model. */
const square = new PlaneGeometry(3.6, 3.6)

export function rampTexture(pattern: Params['pattern']): Texture {
  const bytes = RAMPS[pattern].flatMap((color) => [...fromHex(color), 1].map((channel) => Math.round(255 * channel)))
  return Object.assign(new DataTexture(new Uint8Array(bytes), bytes.length / 4, 1), {
    minFilter: LinearFilter,
    magFilter: LinearFilter,
    needsUpdate: true,
  })
}

export function solidPasses(params: Omit<Params, 'probe'>, object: Part, ramp: Texture, step: string): PassData[] {
  const plane = cutPlane(params)
  const { right, up } = acrossNormal(plane.normal)
  const cap = part(
    square,
    undefined,
    new Matrix4().makeBasis(right, up, plane.normal).setPosition(plane.coplanarPoint(new Vector3())),
  )
  const look = {
    ...params,
    ramp,
    pattern: specs.pattern.options.indexOf(params.pattern),
    cutPlane: KEEP_ALL,
    hasVertexColors: false,
  }
  const cut = uniform('cutPlane', 'plane', [...plane.normal, plane.constant], KEEP_ALL)
  const depthTest = gl.enable('DEPTH_TEST')
  const stencilTest = gl.enable('STENCIL_TEST')
  const count = [
    gl.stencilOpSeparate('BACK', 'KEEP', 'KEEP', 'INCR_WRAP'),
    gl.stencilOpSeparate('FRONT', 'KEEP', 'KEEP', 'DECR_WRAP'),
  ]
  return [
    { id: 'surface', commands: [CLEAR_ALL, depthTest, cut, draw('object', [object], solidProgram, look)] },
    { id: 'count', commands: [NO_COLOR, stencilTest, ...count, cut, draw('object', [object], cutProgram)] },
    ...(step === 'count' ? [tintStencil(step)] : []),
    {
      id: 'cap',
      commands: [depthTest, stencilTest, gl.stencilFunc('NOTEQUAL', 0, 0xff), draw('plane', [cap], solidProgram, look)],
    },
  ]
}
