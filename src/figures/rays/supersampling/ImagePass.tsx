import { useMemo, type ReactElement } from 'react'
import { DataTexture, FloatType, RGFormat } from 'three'
import { useFigure } from '#core'
import { DrawScreen, Pass, screenProgram, type Program } from '#stage'
import cone from './cone.frag.glsl'
import type { definition } from './definition'
import { WIDTH, type Params } from './params'
import type { Tile } from './patterns'
import { filterOf } from './scenes'
import supersample from './supersample.frag.glsl'

const programs = new Map<string, Program>()
const TEXTURE_WIDTH = 256

/** A shader that includes scenes.glsl, compiled for one of them. */
export function programFor(name: string, source: string, scene: Params['scene'], isAdaptive = false): Program {
  const fragment = `#define ${scene.toUpperCase().replace('-', '_')}\n#define IS_ADAPTIVE ${isAdaptive}\n${source}`
  if (!programs.has(fragment)) programs.set(fragment, screenProgram(name, fragment))
  return programs.get(fragment)!
}

function offsetTexture(tile: Tile): DataTexture {
  const rows = Math.ceil(tile.offsets.length / 2 / TEXTURE_WIDTH)
  const texels = new Float32Array(2 * TEXTURE_WIDTH * rows)
  texels.set(tile.offsets)
  return Object.assign(new DataTexture(texels, TEXTURE_WIDTH, rows, RGFormat, FloatType), { needsUpdate: true })
}

export function ImagePass(): ReactElement {
  const { params, result } = useFigure<typeof definition>()
  const { scene, pattern, filter, threshold, compare } = params
  const { tile } = result.sampler
  const offsets = useMemo(() => offsetTexture(tile), [tile])
  const uniforms = {
    offsets,
    tileSide: tile.side,
    sampleCount: tile.count,
    filterReach: filterOf(params).reach,
    isGaussian: filter === 'gaussian',
    threshold,
    split: compare ? WIDTH / 2 : 0,
  }
  return (
    <Pass id="image">
      <DrawScreen
        program={
          pattern === 'cone'
            ? programFor('cone', cone, scene)
            : programFor('supersample', supersample, scene, pattern === 'adaptive')
        }
        uniforms={uniforms}
        cost={9 * tile.count}
      />
    </Pass>
  )
}
