import { DataTexture, FloatType, RGFormat } from 'three'
import type { Vec2 } from '#math'
import { drawScreen, screenProgram, type PassData, type Program } from '#stage'
import closeUp from './closeUp.frag.glsl'
import { WIDTH, type Params } from './params'
import type { Tile } from './patterns'
import { FILTERS } from './scenes'
import supersample from './supersample.frag.glsl'

const programs = new Map<string, Program>()
const TEXTURE_WIDTH = 256

function programFor(name: string, source: string, scene: Params['scene'], isAdaptive = false): Program {
  const fragment = `#define ${scene.toUpperCase().replace('-', '_')}\n#define IS_ADAPTIVE ${isAdaptive}\n${source}`
  if (!programs.has(fragment)) programs.set(fragment, screenProgram(name, fragment))
  return programs.get(fragment)!
}

export function imagePasses(
  {
    scene,
    pattern,
    filter,
    threshold,
    compare,
  }: Pick<Params, 'scene' | 'pattern' | 'filter' | 'threshold' | 'compare'>,
  tile: Tile,
): PassData[] {
  const rows = Math.ceil(tile.offsets.length / 2 / TEXTURE_WIDTH)
  const texels = new Float32Array(2 * TEXTURE_WIDTH * rows)
  texels.set(tile.offsets)
  const offsets = Object.assign(new DataTexture(texels, TEXTURE_WIDTH, rows, RGFormat, FloatType), {
    needsUpdate: true,
  })
  const uniforms = {
    offsets,
    tileSide: tile.side,
    sampleCount: tile.count,
    filterReach: FILTERS[filter].reach,
    isGaussian: filter === 'gaussian',
    threshold,
    split: compare ? WIDTH / 2 : 0,
  }
  return [
    {
      id: 'image',
      commands: [drawScreen(programFor('supersample', supersample, scene, pattern === 'adaptive'), uniforms)],
    },
  ]
}

export const closeUpPasses = (scene: Params['scene'], centre: Vec2, halfSide: number): PassData[] => [
  { id: 'close-up', aid: true, commands: [drawScreen(programFor('closeUp', closeUp, scene), { centre, halfSide })] },
]
