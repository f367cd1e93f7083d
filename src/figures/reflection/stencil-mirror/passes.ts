import { Matrix4, type WebGLRenderTarget } from 'three'
import { fromHex } from '#math'
import {
  CLEAR_ALL,
  copyProgram,
  draw,
  drawScreen,
  fillProgram,
  flatProgram,
  gl,
  linked,
  STENCIL_COLORS,
  surfaceProgram,
  uniform,
  type Command,
  type Pass,
  type Program,
} from '#stage'
import { mirrorParts } from './mirrorParts'
import type { Result } from './model'
import type { Params } from './params'
import sceneFragment from './scene.frag.glsl'
import sceneVertex from './scene.vert.glsl'
import textured from './textured.frag.glsl'

const sceneProgram: Program = { name: 'scene', vertex: sceneVertex, fragment: sceneFragment }
const texturedProgram = surfaceProgram('textured', textured)

const IDENTITY = new Matrix4()
const KEEP_ALL = [0, 0, 0, 1]
const GLASS = fromHex('#5fa3c9')
const SOLID = [gl.enable('DEPTH_TEST'), gl.enable('CULL_FACE')]
const BLENDED = [gl.enable('BLEND'), gl.blendFunc('SRC_ALPHA', 'ONE_MINUS_SRC_ALPHA')]
const WHERE_MARKED = [gl.enable('STENCIL_TEST'), gl.stencilFunc('EQUAL', 1, 0xff)]

function reflectedScene(params: Params, result: Result, opacity = 1): Command[] {
  const { parts, plane, reflection, reflectedLight } = result
  return [
    ...SOLID,
    linked(params, 'flipWinding', gl.frontFace('CW')),
    uniform('reflection', 'M', reflection, IDENTITY),
    linked(params, 'reflectLights', uniform('lightPosition', 'M * light', reflectedLight, params.lightPosition)),
    linked(params, 'clipPlane', uniform('clipPlane', 'mirrorPlane', [...plane.normal, plane.constant], KEEP_ALL)),
    draw('objects', parts, sceneProgram, { opacity }),
  ]
}

function realScene({ lightPosition, mirrorSize }: Params, { parts, toWorld }: Result): Command[] {
  const uniforms = { reflection: IDENTITY, clipPlane: KEEP_ALL, lightPosition, opacity: 1 }
  return [...SOLID, draw('objects', [...parts, ...mirrorParts(toWorld, mirrorSize).frame], sceneProgram, uniforms)]
}

/** The passes of the chosen method. A first step that leaves the screen empty gets an aid that shows its work. */
export function mirrorPasses(params: Params, result: Result, step: string, texture: WebGLRenderTarget): Pass[] {
  const { glass } = mirrorParts(result.toWorld, params.mirrorSize)
  const flatColor = [...GLASS, params.opacity]
  const drawGlass = draw('mirror', glass, flatProgram, { flatColor })
  const aid = (id: string, ...commands: Command[]): Pass[] => (step === id ? [{ id, aid: true, commands }] : [])
  const real = { id: 'real', commands: realScene(params, result) }

  if (params.method === 'texture') {
    const reflected = texture.texture
    return [
      {
        id: 'offscreen',
        target: texture,
        targetIs: 'screen-sized',
        commands: [CLEAR_ALL, ...reflectedScene(params, result)],
      },
      ...aid('offscreen', drawScreen(copyProgram, { image: reflected })),
      {
        id: 'textured',
        commands: [
          CLEAR_ALL,
          ...SOLID,
          draw('mirror', glass, texturedProgram, { reflectedScene: reflected, flatColor }),
        ],
      },
      real,
    ]
  }
  // ALWAYS, so that the glass also covers virtual objects that an absent clip plane left in front of it.
  const mirror = { id: 'mirror', commands: [...SOLID, gl.depthFunc('ALWAYS'), ...BLENDED, drawGlass] }
  if (params.method === 'none')
    return [{ id: 'reflected', commands: [CLEAR_ALL, ...reflectedScene(params, result)] }, mirror, real]

  const mark = [gl.enable('STENCIL_TEST'), gl.stencilFunc('ALWAYS', 1, 0xff), gl.stencilOp('KEEP', 'KEEP', 'REPLACE')]
  return [
    {
      id: 'mask',
      commands: [CLEAR_ALL, ...mark, gl.colorMask(false, false, false, false), gl.enable('CULL_FACE'), drawGlass],
    },
    ...aid('mask', ...WHERE_MARKED, drawScreen(fillProgram, { flatColor: [...fromHex(STENCIL_COLORS[1]), 1] })),
    { id: 'reflected', commands: [...WHERE_MARKED, ...reflectedScene(params, result)] },
    mirror,
    real,
  ]
}

/** Real and virtual objects side by side, the virtual ones faint. */
export function outsidePasses(params: Params, result: Result): Pass[] {
  const { glass } = mirrorParts(result.toWorld, params.mirrorSize)
  const virtual = reflectedScene(params, result, 0.45)
  return [
    { id: 'real', commands: [CLEAR_ALL, ...realScene(params, result)] },
    {
      id: 'virtual-depth',
      commands: [
        gl.colorMask(false, false, false, false),
        gl.enable('POLYGON_OFFSET_FILL'),
        gl.polygonOffset(1, 8),
        ...virtual,
      ],
    },
    {
      id: 'virtual',
      commands: [
        ...BLENDED,
        gl.depthFunc('LEQUAL'),
        gl.enable('POLYGON_OFFSET_FILL'),
        gl.polygonOffset(1, 8),
        ...virtual,
      ],
    },
    { id: 'glass', commands: [...SOLID, ...BLENDED, draw('mirror', glass, flatProgram, { flatColor: [...GLASS, 1] })] },
  ]
}
