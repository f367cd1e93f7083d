import { RepeatWrapping, Vector3, WebGLCubeRenderTarget, WebGLRenderTarget, type Texture } from 'three'
import { ball, block, type Part } from '#assets'
import type { Vec3 } from '#math'
import {
  CLEAR_COLOR_AND_DEPTH,
  draw,
  drawScreen,
  gl,
  screenProgram,
  sheet,
  surfaceProgram,
  type DrawData,
  type PassData,
  type Uniforms,
} from '#stage'
import capture from './capture.frag.glsl'
import cubeMap from './cubeMap.glsl'
import latLongMap from './latLongMap.glsl'
import { FACES, SIDES } from './lookUp'
import { BALL_RADIUS, ROOM } from './model'
import type { Params } from './params'
import reflect from './reflect.frag.glsl'
import sphereMap from './sphereMap.glsl'
import traced from './traced.frag.glsl'
import unfold from './unfold.frag.glsl'

type MapType = Params['mapType']

/** Each kind of map brings its own lookUp and directionAt to the same three shaders. */
function programsFor(map: string) {
  const withMap = (main: string): string => `precision highp float;\n\n${map}\n${main}`
  return {
    capture: screenProgram('capture', withMap(capture)),
    reflect: surfaceProgram('reflect', withMap(reflect)),
    unfold: surfaceProgram('unfold', withMap(unfold)),
  }
}

const PROGRAMS = { cube: programsFor(cubeMap), sphere: programsFor(sphereMap), 'lat-long': programsFor(latLongMap) }
const tracedProgram = surfaceProgram('surroundings', traced)
const walls = block('#ffffff', [0, -ROOM, 0], [2 * ROOM, 2 * ROOM, 2 * ROOM])
const FACE_AXES = FACES.map(({ s, t }) => [...s, ...t, ...new Vector3(...t).cross(new Vector3(...s))])

export function createMap(mapType: MapType, mapSize: number): WebGLRenderTarget {
  const [width, height] = SIDES[mapType].map((side) => side * mapSize)
  const options = { depthBuffer: false, ...(mapType === 'lat-long' && { wrapS: RepeatWrapping }) }
  const target =
    mapType === 'cube' ? new WebGLCubeRenderTarget(width, options) : new WebGLRenderTarget(width, height, options)
  // three leaves a cube's texture without the link to its target that the collector follows.
  Object.assign(target.texture, { name: 'environment', renderTarget: target })
  return target
}

export interface Surroundings extends Uniforms {
  scenery: Texture
  room: number
  ball: number[]
  blur: number
}

export function surroundingsOf(scenery: Texture, isRoom: boolean, ballAt: Vec3 | undefined): Surroundings {
  return { scenery, room: isRoom ? ROOM : 0, ball: ballAt ? [...ballAt, BALL_RADIUS] : [0, 0, 0, 0], blur: 0 }
}

export function capturePasses(mapType: MapType, target: WebGLRenderTarget, surroundings: Surroundings): PassData[] {
  // A small map reads the scenery at a level whose texels are no finer than its own.
  const texelsPerFace = (surroundings.scenery as Texture<HTMLCanvasElement>).image.width / (surroundings.room ? 3 : 4)
  const blur = Math.max(0, Math.log2((texelsPerFace * SIDES[mapType][0]) / target.width))
  return FACE_AXES.slice(0, mapType === 'cube' ? 6 : 1).map((faceAxes, face) => ({
    ...{ id: 'capture', target, face },
    targetIs: 'reused',
    commands: [
      drawScreen(PROGRAMS[mapType].capture, { ...surroundings, blur, faceAxes, environment: surroundings.scenery }),
    ],
  }))
}

function scenePass(surroundings: Surroundings, drawObject: DrawData): PassData {
  const [x, y, z, radius] = surroundings.ball
  const parts = radius ? [ball('#ffffff', [x, y - radius, z], radius), walls] : [walls]
  const drawSurroundings = draw('surroundings', parts, tracedProgram, { ...surroundings, isMirror: false })
  return { id: 'reflect', commands: [CLEAR_COLOR_AND_DEPTH, gl.enable('DEPTH_TEST'), drawObject, drawSurroundings] }
}

export function mappedPass(
  { mapType, space }: Params,
  object: Part,
  environment: Texture,
  surroundings: Surroundings,
): PassData {
  const uniforms = { environment, faceAxes: FACE_AXES[0], inEyeSpace: space === 'eye' }
  return scenePass(surroundings, draw('object', [object], PROGRAMS[mapType].reflect, uniforms))
}

export const tracedPass = (object: Part, surroundings: Surroundings): PassData =>
  scenePass(surroundings, draw('object', [object], tracedProgram, { ...surroundings, isMirror: true }))

/** The map laid flat, in units of a cube face. On a cube's faces t runs down. */
export function unfoldPass(mapType: MapType, environment: Texture): PassData {
  const sheets =
    mapType === 'cube'
      ? FACES.map(({ cell: [x, y] }, face) => ({
          ...sheet([x, x + 1], [y + 1, y]),
          uniforms: { faceAxes: FACE_AXES[face] },
        }))
      : [sheet([0, SIDES[mapType][0]], [0, SIDES[mapType][1]])]
  return {
    id: 'capture',
    aid: true,
    commands: [
      CLEAR_COLOR_AND_DEPTH,
      draw('map', sheets, PROGRAMS[mapType].unfold, { environment, isRound: mapType === 'sphere' }),
    ],
  }
}
