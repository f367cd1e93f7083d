// Stands in for a host's earlier pass: the model on a floor, as colour, depth or a G-buffer.
import {
  DepthTexture,
  HalfFloatType,
  PlaneGeometry,
  WebGLRenderTarget,
  type BufferGeometry,
  type Texture,
  type Vector3,
} from 'three'
import { part, type Part } from '#assets'
import type { Program, Uniforms } from '#stage'
import { SCENE_ROLES, type Role } from './binding/roles'
import { SIZE, type Params } from './params'
import fragment from './shaders/scene.frag.glsl'
import vertex from './shaders/scene.vert.glsl'

const program: Program = { name: 'scene', vertex, fragment }
const FLOOR_SIDE = 30

export interface SceneLayer {
  role: Role
  target: WebGLRenderTarget
  texture: Texture
  draw: { parts: Part[]; program: Program; uniforms: Uniforms }
}

/** Gives the layers that some roles ask for. Each one's target is made when it is first wanted. */
export function sceneAround(model: BufferGeometry): (roles: Role[], params: Params, light: Vector3) => SceneLayer[] {
  const floor = new PlaneGeometry(FLOOR_SIDE, FLOOR_SIDE)
    .rotateX(-Math.PI / 2)
    .translate(0, model.boundingBox!.min.y, 0)
  const parts = [model, floor].map((shape) => ({ ...part(shape), uniforms: { isFloor: shape === floor } }))
  const targets: WebGLRenderTarget[] = []
  return (roles, params, light) =>
    SCENE_ROLES.flatMap((role, layer) => {
      if (!roles.includes(role)) return []
      const target = (targets[layer] ??= new WebGLRenderTarget(SIZE, SIZE, {
        type: HalfFloatType,
        depthTexture: new DepthTexture(SIZE, SIZE),
      }))
      const product = (term: 'Ambient' | 'Diffuse' | 'Specular'): number[] =>
        params[`mat${term}`].map((share, at) => share * params[`light${term}`][at])
      const uniforms = {
        layer,
        light,
        ambient: product('Ambient'),
        diffuse: role === 'sceneAlbedo' ? params.matDiffuse : product('Diffuse'),
        specular: role === 'sceneAlbedo' ? params.matSpecular : product('Specular'),
        shininess: params.matShininess,
      }
      const texture = role === 'sceneDepth' ? target.depthTexture! : target.texture
      return { role, target, texture, draw: { parts, program, uniforms } }
    })
}
