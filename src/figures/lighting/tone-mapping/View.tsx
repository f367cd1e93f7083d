import { useState, type ReactElement } from 'react'
import { DataTexture, HalfFloatType, RGBAFormat } from 'three'
import { useFigure, useFigureState } from '#core'
import { DrawScreen, Pass, screenProgram } from '#stage'
import { Beside, Pictures, PixelImage, Player, Split } from '#ui'
import { Curve, Working } from './Curve'
import type { definition } from './definition'
import { hdrImage } from './image'
import { OPERATORS, SIZE } from './params'
import fragment from './toneMap.frag.glsl'

const program = screenProgram('toneMap', fragment)
const FRAMES_PER_SECOND = 8

export function View(): ReactElement {
  const { params, result, labels, set } = useFigure<typeof definition>()
  const isAsking = useFigureState((state) => state.isAsking)
  const { operator, gamma, showClipped, elapsed } = params
  const isSplit = params.compare && operator !== 'clamp'
  const [image] = useState(() =>
    Object.assign(new DataTexture(hdrImage().texels, ...SIZE, RGBAFormat, HalfFloatType), { needsUpdate: true }),
  )
  const uniforms = {
    hdrImage: image,
    scale: result.scale,
    curve: OPERATORS.indexOf(operator),
    gamma,
    showClipped,
    clampLeftOf: isSplit ? SIZE[0] / 2 : 0,
  }
  return (
    <>
      <Pictures>
        <PixelImage
          description={labels.scene}
          size={SIZE}
          name={labels.probe}
          pixel={result.pixel}
          onChoose={(pixel) => set({ pixel })}
        >
          <Pass id="tone-map">
            <DrawScreen program={program} uniforms={uniforms} />
          </Pass>
          {isSplit && <Split left={labels.clamp} right={labels[operator]} />}
          {params.adaptation !== 'none' && (
            <Player
              label={labels.adapting}
              at={Math.round(elapsed * FRAMES_PER_SECOND)}
              last={6 * FRAMES_PER_SECOND}
              rate={FRAMES_PER_SECOND}
              onChange={(frame) => set({ elapsed: frame / FRAMES_PER_SECOND })}
            />
          )}
        </PixelImage>
        {!isAsking && (
          <Beside share={0.72}>
            <Curve />
          </Beside>
        )}
      </Pictures>
      <Working />
    </>
  )
}
