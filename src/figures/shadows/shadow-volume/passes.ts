import { BufferAttribute, BufferGeometry } from 'three'
import { boundsOf, part, type Part } from '#assets'
import type { Vec3 } from '#math'
import {
  CLEAR_ALL,
  draw,
  flatProgram,
  gl,
  NO_COLOR,
  sceneProgram,
  tintStencil,
  uniform,
  type DrawData,
  type PassData,
  type Program,
} from '#stage'
import type { Result } from './model'
import type { Params } from './params'
import shortened from './shortened.vert.glsl'
import veil from './veil.frag.glsl'
import volumeVertex from './volume.vert.glsl'

const volumeProgram: Program = { name: 'volume', vertex: volumeVertex, fragment: flatProgram.fragment }
const veilProgram: Program = { name: 'veil', vertex: shortened, fragment: veil }

const DEPTH_TEST = gl.enable('DEPTH_TEST')
const STENCIL_ONLY = [DEPTH_TEST, gl.depthMask(false), NO_COLOR, gl.enable('STENCIL_TEST'), gl.enable('CULL_FACE')]

/** For each counting pass: its step, the faces that it culls, and what a failed and a passed depth test do. */
const COUNTS = {
  'depth-pass': [
    ['enter', 'BACK', 'KEEP', 'INCR_WRAP'],
    ['leave', 'FRONT', 'KEEP', 'DECR_WRAP'],
  ],
  'depth-fail': [
    ['back', 'FRONT', 'INCR_WRAP', 'KEEP'],
    ['front', 'BACK', 'DECR_WRAP', 'KEEP'],
  ],
}

const uploaded = new WeakMap<Float32Array, Part[]>()

function asParts(triangles: Float32Array): Part[] {
  if (triangles.length > 0 && !uploaded.has(triangles))
    uploaded.set(triangles, [part(new BufferGeometry().setAttribute('position', new BufferAttribute(triangles, 4)))])
  return uploaded.get(triangles) ?? []
}

function shadowPasses(method: Params['method'], drawScene: DrawData, drawVolumes: DrawData[]): PassData[] {
  const counting = COUNTS[method].map(([id, culled, onFail, onPass]) => ({
    id,
    commands: [...STENCIL_ONLY, gl.cullFace(culled), gl.stencilOp('KEEP', onFail, onPass), ...drawVolumes],
  }))
  const whereZero = [gl.enable('STENCIL_TEST'), gl.stencilFunc('EQUAL', 0, 0xff)]
  return [
    { id: 'ambient', commands: [CLEAR_ALL, DEPTH_TEST, uniform('visibility', '0', 0, 1), drawScene] },
    ...counting,
    {
      id: 'lit',
      commands: [DEPTH_TEST, gl.depthFunc('LEQUAL'), ...whereZero, uniform('visibility', '1', 1, 0), drawScene],
    },
  ]
}

export function eyePasses({ method, lightPosition }: Params, { parts, volumes }: Result, step: string): PassData[] {
  // Depth-pass needs no caps: the near one is hidden by its caster, and the far one by everything.
  const pieces = method === 'depth-pass' ? (['sides'] as const) : (['sides', 'caps'] as const)
  const drawVolumes = pieces.map((name) =>
    draw(name, asParts(volumes[name]), volumeProgram, { flatColor: [0, 0, 0, 1] }),
  )
  const drawScene = draw('scene', parts, sceneProgram, { light: [...lightPosition, 1] })
  return shadowPasses(method, drawScene, drawVolumes).flatMap((pass) =>
    pass.id === step && pass.commands.includes(NO_COLOR) ? [pass, tintStencil(step)] : [pass],
  )
}

/** The scene with its true shadows, and the volumes as veils. */
export function outsidePasses(
  { lightPosition, showVolumes, floor }: Params,
  { parts, volumes }: Result,
  tint: Vec3,
): PassData[] {
  const light = [...lightPosition, 1]
  const uniforms = { light, tint, lowest: floor ? boundsOf(parts).min.y : -1e3 }
  const [sides, caps] = [volumes.sides, volumes.caps].map((one) => draw('volumes', asParts(one), veilProgram, uniforms))
  const blend = [gl.enable('BLEND'), gl.blendFunc('SRC_ALPHA', 'ONE_MINUS_SRC_ALPHA')]
  const veils = { id: 'veils', commands: [DEPTH_TEST, gl.depthMask(false), ...blend, sides] }
  const passes = [
    ...shadowPasses('depth-fail', draw('scene', parts, sceneProgram, { light }), [sides, caps]),
    ...(showVolumes ? [veils] : []),
  ]
  // Under ids of their own, so that a line switched off in the listing spoils only the eye's picture.
  return passes.map((pass) => ({ ...pass, id: `outside-${pass.id}` }))
}
