// What lighting from all round needs, worked out beforehand and kept.
import { useMemo, type ReactElement } from 'react'
import { LinearFilter, RepeatWrapping, type WebGLRenderTarget } from 'three'
import { useFigure } from '#core'
import { sweep } from '#math'
import { createTarget, DrawScreen, Label, Pass, screenProgram, Viewport } from '#stage'
import copiesFragment from './copies.frag.glsl'
import type { definition } from './definition'
import prefilterFragment from './prefilter.frag.glsl'
import responseFragment from './response.frag.glsl'

const prefilterProgram = { ...screenProgram('prefilter', prefilterFragment), constants: ['isGgx'] }
const responseProgram = { ...screenProgram('response', responseFragment), constants: ['isGgx'] }
const copiesProgram = screenProgram('copies', copiesFragment)
/** As in environment.glsl. */
const COPIES = 4

export interface SkyMaps {
  prefiltered: WebGLRenderTarget
  response: WebGLRenderTarget
}

export function useSkyMaps(): SkyMaps {
  return useMemo(() => {
    const maps = {
      prefiltered: createTarget('prefiltered', 64, 40 * COPIES),
      response: createTarget('response', 64, 1),
    }
    for (const { texture } of Object.values(maps)) texture.minFilter = texture.magFilter = LinearFilter
    maps.prefiltered.texture.wrapS = RepeatWrapping
    return maps
  }, [])
}

export function SkyPasses({ maps }: { maps: SkyMaps }): ReactElement {
  const { alpha, distribution } = useFigure<typeof definition>().params
  const isGgx = distribution === 'ggx'
  return (
    <>
      <Pass id="prefilter" target={maps.prefiltered} targetIs="reused">
        <DrawScreen program={prefilterProgram} uniforms={{ isGgx }} cost={256} />
      </Pass>
      <Pass id="response" target={maps.response} targetIs="reused">
        <DrawScreen program={responseProgram} uniforms={{ isGgx, alpha }} />
      </Pass>
    </>
  )
}

export function BlurredCopies({ maps }: { maps: SkyMaps }): ReactElement {
  const { params, labels, short } = useFigure<typeof definition>()
  const chosen = Math.sqrt(params.alpha) * COPIES
  return (
    <Viewport description={labels.copies}>
      <SkyPasses maps={maps} />
      <Pass id="copies" aid>
        <DrawScreen program={copiesProgram} uniforms={{ prefiltered: maps.prefiltered.texture }} />
      </Pass>
      {sweep([1, COPIES], COPIES - 1, (copy) => (
        <Label
          key={copy}
          at={[-0.98, 1 - (2 * copy - 1) / COPIES]}
          tone={Math.abs(copy - chosen) < 1 ? 'probe' : 'muted'}
        >
          {Math.abs(copy - chosen) < 1 && '▸ '}α = {short((copy / COPIES) ** 2, 2)}
        </Label>
      ))}
    </Viewport>
  )
}
