import { useMemo, type ReactElement } from 'react'
import { useFigure } from '#core'
import { ListRefinement, RefineProgress, sceneCamera, ShowRefined, useRefined } from '#raytracing'
import { Viewport } from '#stage'
import { Aside, Pictures, PixelImage } from '#ui'
import type { definition } from './definition'
import { SIZE } from './params'
import { PhotonsInScene } from './PhotonsInScene'
import { classicImage, gatheredImage, mapTextures } from './refinements'
import { StoredPasses } from './StoredPasses'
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

  const images = directLight === 'rays' ? [classic, gathered] : [gathered]
  const eye = useMemo(() => (aspect: number) => sceneCamera(scene, aspect), [scene])
  return (
    <>
      <Pictures>
        {compare ? (
          <Viewport title={labels.classicTitle} description={labels.classic} rows={SIZE} aspect={1}>
            <ShowRefined images={[classic]} exposure={exposure} />
          </Viewport>
        ) : (
          <PhotonsInScene />
        )}
        {isGathering ? (
          <PixelImage
            title={compare ? labels.imageTitle : undefined}
            description={labels.image}
            size={[SIZE, SIZE]}
            name={labels.pixel}
            pixel={params.pixel}
            onChoose={(pixel) => set({ pixel })}
          >
            <ListRefinement work={gatherWork} />
            <ShowRefined images={images} exposure={exposure} />
            <RefineProgress
              label={labels.refining}
              fraction={directLight === 'rays' ? (classic.fraction + gathered.fraction) / 2 : gathered.fraction}
            />
          </PixelImage>
        ) : (
          <Viewport main description={labels.fromEye} camera={eye} aspect={1}>
            <StoredPasses />
          </Viewport>
        )}
      </Pictures>
      <Aside>
        <Working />
      </Aside>
    </>
  )
}
