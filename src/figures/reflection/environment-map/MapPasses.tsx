import { useMemo, type ReactElement } from 'react'
import { NoColorSpace, RepeatWrapping, Vector3, WebGLCubeRenderTarget, WebGLRenderTarget, type Texture } from 'three'
import { ball, block, toTexture } from '#assets'
import { useFigure } from '#core'
import type { Vec2 } from '#math'
import { ClearAndTestDepth, Draw, DrawScreen, Gl, Pass, screenProgram, sheet, surfaceProgram } from '#stage'
import capture from './capture.frag.glsl'
import cubeMap from './cubeMap.glsl'
import type { definition } from './definition'
import latLongMap from './latLongMap.glsl'
import { FACES, SIDES } from './lookUp'
import { BALL_RADIUS, ROOM } from './model'
import type { Params } from './params'
import reflect from './reflect.frag.glsl'
import { room } from './room'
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
const tracedProgram = surfaceProgram('surroundings', traced, ['isPanorama', 'isLinear', 'hasBall', 'isMirror'])
const walls = block('#ffffff', [0, -ROOM, 0], [2 * ROOM, 2 * ROOM, 2 * ROOM])
const FACE_AXES = FACES.map(({ s, t }) => [...s, ...t, ...new Vector3(...t).cross(new Vector3(...s))])

function createMap(mapType: MapType, mapSize: number): WebGLRenderTarget {
  const [width, height] = SIDES[mapType].map((side) => side * mapSize)
  const options = { depthBuffer: false, ...(mapType === 'lat-long' && { wrapS: RepeatWrapping }) }
  const target =
    mapType === 'cube' ? new WebGLCubeRenderTarget(width, options) : new WebGLRenderTarget(width, height, options)
  // three leaves a cube's texture without the link to its target that the collector follows.
  Object.assign(target.texture, { name: 'environment', renderTarget: target })
  return target
}

export interface Environment {
  map: WebGLRenderTarget
  /** The uniforms of surroundings.glsl. */
  surroundings: { scenery: Texture; room: number; ball: number[]; blur: number } & Record<
    'isPanorama' | 'isLinear' | 'hasBall',
    boolean
  >
}

/** What all of the figure's viewports share. */
export function useEnvironment(): Environment {
  const { params, assets } = useFigure<typeof definition>()
  const { mapType, mapSize } = params
  const panorama = assets.texture
  const map = useMemo(() => createMap(mapType, mapSize), [mapType, mapSize])
  // A mirror does no arithmetic on colours, so they stay in sRGB from the scenery to the screen.
  // Only a high-range image is linear, and is clipped after it has been filtered.
  const scenery = useMemo(() => {
    const picture = panorama?.asPanorama?.() ?? panorama ?? room
    return picture.radiance?.() ?? Object.assign(toTexture(picture), { colorSpace: NoColorSpace })
  }, [panorama])
  const nearBall = params.nearObject ? [...params.nearPosition, BALL_RADIUS] : [0, 0, 0, 0]
  return {
    map,
    surroundings: {
      scenery,
      room: ROOM,
      isPanorama: panorama !== undefined,
      hasBall: params.nearObject,
      ball: nearBall,
      blur: 0,
      isLinear: Boolean(panorama?.radiance),
    },
  }
}

export function CapturePasses({ map, surroundings }: Environment): ReactElement[] {
  const { params, result } = useFigure<typeof definition>()
  const { mapType } = params
  const { scenery } = surroundings
  // A small map reads the scenery at a level whose texels are no finer than its own.
  const texelsPerFace = (scenery as Texture<HTMLCanvasElement>).image.width / (surroundings.isPanorama ? 4 : 3)
  const blur = Math.max(0, Math.log2((texelsPerFace * SIDES[mapType][0]) / map.width))
  // The pixel history cannot read a face of a cube.
  const probe = result.texel && !result.face ? (result.texel as Vec2) : undefined
  return FACE_AXES.slice(0, mapType === 'cube' ? 6 : 1).map((faceAxes, face) => (
    <Pass key={face} id="capture" target={map} targetIs="reused" face={face} probe={probe}>
      <DrawScreen
        program={PROGRAMS[mapType].capture}
        uniforms={{ ...surroundings, blur, faceAxes, environment: scenery }}
      />
    </Pass>
  ))
}

/** The object reflects the map, or with `isTraced` the surroundings themselves. */
export function ReflectPass({ map, surroundings, isTraced }: Environment & { isTraced?: boolean }): ReactElement {
  const { params, result } = useFigure<typeof definition>()
  const [x, y, z, radius] = surroundings.ball
  const around = radius ? [ball('#ffffff', [x, y - radius, z], radius), walls] : [walls]
  const mapped = { environment: map.texture, faceAxes: FACE_AXES[0], inEyeSpace: params.space === 'eye' }
  return (
    <Pass id="reflect">
      <ClearAndTestDepth />
      <Draw
        name="object"
        parts={[result.object]}
        program={isTraced ? tracedProgram : PROGRAMS[params.mapType].reflect}
        uniforms={isTraced ? { ...surroundings, isMirror: true } : mapped}
      />
      <Draw
        name="surroundings"
        parts={around}
        program={tracedProgram}
        uniforms={{ ...surroundings, isMirror: false }}
      />
    </Pass>
  )
}

/** The map laid flat, in units of a cube face. On a cube's faces t runs down. */
export function UnfoldPass({ map }: Pick<Environment, 'map'>): ReactElement {
  const { mapType } = useFigure<typeof definition>().params
  const sheets =
    mapType === 'cube'
      ? FACES.map(({ cell: [x, y] }, face) => ({
          ...sheet([x, x + 1], [y + 1, y]),
          uniforms: { faceAxes: FACE_AXES[face] },
        }))
      : [sheet([0, SIDES[mapType][0]], [0, SIDES[mapType][1]])]
  const uniforms = { environment: map.texture, isRound: mapType === 'sphere' }
  return (
    <Pass id="capture" aid>
      <Gl.Clear color depth />
      <Draw name="map" parts={sheets} program={PROGRAMS[mapType].unfold} uniforms={uniforms} />
    </Pass>
  )
}
