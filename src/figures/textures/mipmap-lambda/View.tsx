import { useMemo, type ReactElement } from 'react'
import { toTexture } from '#assets'
import { useFigure } from '#core'
import { fill } from '#i18n'
import { round, type Vec2 } from '#math'
import { Grip, Meshes, useProjection, Viewport } from '#stage'
import { Beside, Pictures, Player, Split } from '#ui'
import { Averages, SampledFootprint } from './Averaging'
import type { definition } from './definition'
import { anisotropyInUse } from './levelOfDetail'
import { LevelsRead } from './LevelsRead'
import { MipmapLambdaPasses } from './MipmapLambdaPasses'
import { Pyramid } from './Pyramid'
import { sceneCamera } from './scene'
import { Storage } from './Storage'
import { Working } from './Working'

/** The plane's travel is played in this many steps. */
const FRAMES = 200

function Probe(): ReactElement {
  const { params, result, labels, set, tuple } = useFigure<typeof definition>()
  const { width, height } = useProjection()
  const [x, y] = result.pixelCentre
  const moveTo = ([right, down]: Vec2): void =>
    set({ probe: [round((2 * right - width) / height, 4), round(1 - (2 * down) / height, 4)] })
  const at: Vec2 = [(width + x * height) / 2, ((1 - y) * height) / 2]
  const keyStep = Math.max(8, height / params.resolution)
  return (
    <Grip
      name={labels.probe}
      label="P"
      tone="probe"
      hollow
      at={at}
      bounds={[width, height]}
      keyStep={keyStep}
      valueText={tuple(params.probe)}
      onMove={moveTo}
    />
  )
}

export function View(): ReactElement {
  const { params, result, assets, labels, stop, set } = useFigure<typeof definition>()
  const { minFilter, supersampling, closeUp } = params
  const [width, height] = result.size
  const textureSize = Math.max(width, height)
  const picture = useMemo(() => ({ ...assets.texture!, width, height }), [assets.texture, width, height])
  const anisotropy = anisotropyInUse(params)
  const plain = useMemo(() => toTexture(picture, textureSize), [picture, textureSize])
  const { surface, tiles, size, pixelCentre, uv } = result
  const uvPerPixel = params.derivatives?.map((texels, index) => texels / size[index % 2])
  const posed = uvPerPixel && { probe: pixelCentre, probeUv: uv, uvPerPixel }
  const plainer = anisotropy > 1 ? labels.trilinear : labels.noMipmaps
  const left = supersampling > 1 ? fill(labels.supersampled, { side: supersampling }) : plainer
  const mipmaps = minFilter.includes('MIPMAP') ? labels.mipmaps : labels.noMipmaps
  const right = anisotropy > 1 ? fill(labels.anisotropic, { count: anisotropy }) : mipmaps

  return (
    <>
      <Pictures>
        <Viewport main description={labels.scene} camera={sceneCamera} rows={params.resolution}>
          <MipmapLambdaPasses {...params} texture={undefined} {...{ picture, textureSize, tiles, posed }}>
            <Meshes parts={[surface]} />
          </MipmapLambdaPasses>
          {params.compare && <Split left={left} right={right} />}
          {stop !== 'shimmer' && <Probe />}
          {params.display === 'texture' && !posed && (
            <Player
              label={labels.move}
              at={Math.round(params.travel * FRAMES)}
              last={FRAMES}
              rate={24}
              onChange={(frame) => set({ travel: frame / FRAMES })}
            />
          )}
        </Viewport>
        <Beside share={0.55}>
          {closeUp === 'levels' && <Pyramid image={plain} />}
          {closeUp === 'levels' && <LevelsRead image={plain} />}
          {closeUp === 'storage' && <Storage image={plain} />}
          {closeUp === 'average' && <SampledFootprint image={plain} />}
          {closeUp === 'average' && <Averages picture={picture} />}
        </Beside>
      </Pictures>
      <Working />
    </>
  )
}
