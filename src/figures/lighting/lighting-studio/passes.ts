import { Matrix4, type PerspectiveCamera, type WebGLRenderTarget } from 'three'
import { radians, rememberLast, scaled } from '#math'
import { cameraAt, CLEAR_COLOR_AND_DEPTH, draw, flatProgram, gl, surfaceProgram, type PassData } from '#stage'
import { REFERENCE_DISTANCE, type Light, type Result } from './model'
import { LIGHTS, LINKS, type Params } from './params'
import fragment from './studio.frag.glsl'

const program = surfaceProgram('studio', fragment)

export const TILE = 640

const shadowCamera = ({ position }: Pick<Light, 'position'>): PerspectiveCamera =>
  cameraAt(position, [0, -0.35, 0], 2.3)

/** A light draws the casters' depth into its own tile of the atlas. */
function shadowPass(
  light: Pick<Light, 'name' | 'position'>,
  { casters }: Result['parts'],
  atlas: WebGLRenderTarget,
): PassData {
  const index = LIGHTS.indexOf(light.name)
  const column = index % 3
  const row = Math.floor(index / 3)
  const camera = shadowCamera(light)
  camera.projectionMatrix.premultiply(
    new Matrix4().makeScale(1 / 3, 1 / 2, 1).setPosition((2 * column - 2) / 3, row - 0.5, 0),
  )
  const commands = [
    ...[gl.enable('DEPTH_TEST'), gl.enable('SCISSOR_TEST'), gl.colorMask(false, false, false, false)],
    gl.scissor(column * TILE, row * TILE, TILE, TILE),
    gl.clear('DEPTH_BUFFER_BIT'),
    draw('casters', casters, flatProgram, { flatColor: [0, 0, 0, 1] }, camera),
  ]
  return { id: 'shadows', aid: true, target: atlas, targetIs: 'reused', tile: light.name, commands }
}

/** Gives a light's shadow pass, if it has one: the same pass until that light moves, so that its tile is kept. */
export function shadowsFor(parts: Result['parts'], atlas: WebGLRenderTarget): (light: Light) => PassData[] {
  const passAt = LIGHTS.map((name) =>
    rememberLast((...position: Light['position']) => shadowPass({ name, position }, parts, atlas)),
  )
  return ({ name, position, castsShadows }) => (castsShadows ? [passAt[LIGHTS.indexOf(name)](...position)] : [])
}

type Air = Pick<Params, 'ambient' | 'haze' | 'compare'>

export function studioPass(
  lights: Light[],
  { casters, backdrop }: Result['parts'],
  { ambient, haze, compare }: Air,
  atlas: WebGLRenderTarget,
): PassData {
  const padded = (size: number, of: (light: Light) => number[]): number[] => [
    ...lights.flatMap(of),
    ...Array<number>(size * (6 - lights.length)).fill(0),
  ]
  const uniforms = {
    lightCount: lights.length,
    places: padded(4, ({ position, radius }) => [...position, radius]),
    colors: padded(4, ({ color, intensity, falloff }) => [...scaled(color, intensity), falloff]),
    lenses: padded(4, (light) => {
      const { near, far, fov } = shadowCamera(light)
      return [near, far, Math.tan(radians(fov / 2)), light.castsShadows ? LIGHTS.indexOf(light.name) : -1]
    }),
    shadowMatrices: padded(16, (light) => {
      const { projectionMatrix, matrixWorldInverse } = shadowCamera(light)
      return projectionMatrix.multiply(matrixWorldInverse).elements
    }),
    links: padded(1, ({ link }) => [LINKS.indexOf(link)]),
    ...{ ambient, haze, referenceDistance: REFERENCE_DISTANCE, shadowAtlas: atlas.depthTexture },
    ambientLeftOf: compare ? 0.5 : 0,
    // About what the replaced lights give to a face.
    replacement: 0.6 * lights.slice(1).reduce((sum, { reading }) => sum + reading, 0),
  }
  const state = [gl.clearColor(0, 0, 0, 1), CLEAR_COLOR_AND_DEPTH, gl.enable('DEPTH_TEST'), gl.enable('CULL_FACE')]
  return { id: 'shade', commands: [...state, draw('studio', [...casters, ...backdrop], program, uniforms)] }
}
