import { useMemo, type ReactElement } from 'react'
import { toTexture } from '#assets'
import { useFigure } from '#core'
import { fill } from '#i18n'
import { round, type Vec2 } from '#math'
import { Grip, Meshes, useProjection, Viewport } from '#stage'
import { Beside, Pictures, Player, Split } from '#ui'
import type { definition } from './definition'
import { anisotropyInUse } from './levelOfDetail'
import { LevelsRead } from './LevelsRead'
import { MipmapLambdaPasses } from './MipmapLambdaPasses'
import { Pyramid } from './Pyramid'
import { sceneCamera } from './scene'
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
  const { minFilter } = params
  const [width, height] = result.size
  const textureSize = Math.max(width, height)
  const picture = useMemo(() => ({ ...assets.texture!, width, height }), [assets.texture, width, height])
  const anisotropy = anisotropyInUse(params)
  const plain = useMemo(() => toTexture(picture, textureSize), [picture, textureSize])
  const { surface, tiles, size, pixelCentre, uv } = result
  const uvPerPixel = params.derivatives?.map((texels, index) => texels / size[index % 2])
  const posed = uvPerPixel && { probe: pixelCentre, probeUv: uv, uvPerPixel }
  const halves =
    anisotropy > 1
      ? [labels.trilinear, fill(labels.anisotropic, { count: anisotropy })]
      : [labels.noMipmaps, minFilter.includes('MIPMAP') ? labels.mipmaps : labels.noMipmaps]

  return (
    <>
      <Pictures>
        <Viewport main description={labels.scene} camera={sceneCamera} rows={params.resolution}>
          <MipmapLambdaPasses {...params} texture={undefined} {...{ picture, textureSize, tiles, posed }}>
            <Meshes parts={[surface]} />
          </MipmapLambdaPasses>
          {params.compare && <Split left={halves[0]} right={halves[1]} />}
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
          <Pyramid image={plain} />
          <LevelsRead image={plain} />
        </Beside>
      </Pictures>
      <Working />
    </>
  )
}
