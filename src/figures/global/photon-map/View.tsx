import { useMemo, type ReactElement } from 'react'
import { useFigure } from '#core'
import { listedPass, RefineProgress, sceneCamera, showSums, useRefined } from '#raytracing'
import { Viewport } from '#stage'
import { Aside, Pictures, PixelImage } from '#ui'
import type { definition } from './definition'
import { SIZE } from './params'
import { classicImage, gatheredImage, mapTextures, storedPasses } from './passes'
import { PhotonsInScene } from './PhotonsInScene'
import { Working } from './Working'

export function View(): ReactElement {
  const { params, result, labels, step, set } = useFigure<typeof definition>()
  const { scene, seed, gather, radius, causticRadius, count, directLight, compare, exposure } = params
  const { traced } = result
  const isGathering = step === 'gather'

  const textures = useMemo(() => mapTextures(traced), [traced])
  const classicWork = useMemo(() => classicImage(scene, seed), [scene, seed])
  const gatherWork = useMemo(
    () => gatheredImage({ scene, gather, radius, causticRadius, count, directLight }, traced, textures),
    [scene, gather, radius, causticRadius, count, directLight, traced, textures],
  )
  const classic = useRefined(compare || (isGathering && directLight === 'rays') ? classicWork : undefined, SIZE)
  const gathered = useRefined(isGathering ? gatherWork : undefined, SIZE)

  const stored = useMemo(() => storedPasses(scene, traced), [scene, traced])
  const eye = useMemo(() => (aspect: number) => sceneCamera(scene, aspect), [scene])
  const classicPasses = useMemo(() => [showSums([classic], exposure)], [classic, exposure])
  const imagePasses = useMemo(
    () => [listedPass(gatherWork), showSums(directLight === 'rays' ? [classic, gathered] : [gathered], exposure)],
    [gatherWork, directLight, classic, gathered, exposure],
  )
  return (
    <>
      <Pictures>
        {compare ? (
          <Viewport
            title={labels.classicTitle}
            description={labels.classic}
            passes={classicPasses}
            rows={SIZE}
            aspect={1}
          />
        ) : (
          <PhotonsInScene passes={stored} />
        )}
        {isGathering ? (
          <PixelImage
            title={compare ? labels.imageTitle : undefined}
            description={labels.image}
            passes={imagePasses}
            size={[SIZE, SIZE]}
            name={labels.pixel}
            pixel={params.pixel}
            onChoose={(pixel) => set({ pixel })}
          >
            <RefineProgress
              label={labels.refining}
              fraction={directLight === 'rays' ? (classic.fraction + gathered.fraction) / 2 : gathered.fraction}
            />
          </PixelImage>
        ) : (
          <Viewport main description={labels.fromEye} camera={eye} passes={stored} aspect={1} />
        )}
      </Pictures>
      <Aside>
        <Working />
      </Aside>
    </>
  )
}
