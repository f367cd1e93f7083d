import { useMemo, type ReactElement } from 'react'
import { useFigure } from '#core'
import { Rich } from '#i18n'
import { meanOf } from '#math'
import { ListRefinement, RefineProgress, sceneCamera, useRefined } from '#raytracing'
import { Viewport } from '#stage'
import { Aside, Headline, Pictures, PixelImage, Value } from '#ui'
import type { definition } from './definition'
import { DiscOnImage } from './DiscOnImage'
import { SIZE } from './params'
import { PhotonsInScene } from './PhotonsInScene'
import { classicImage, gatheredImage, mapTextures } from './refinements'
import { ShowWithLamps } from './ShowWithLamps'
import { StoredPasses } from './StoredPasses'
import { Working } from './Working'

export function View(): ReactElement {
  const { params, result, labels, step, stop, set, fixed } = useFigure<typeof definition>()
  const { scene, seed, gather, radius, causticRadius, count, directLight, compare } = params
  const { traced, irradiance } = result
  const found = result.gathered.reduce((sum, kind) => sum + kind.count, 0)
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
  // A stop of the tour has one picture. At these two it is the one that otherwise explains the image.
  const isFirstAlone = stop === 'shadow' || stop === 'flight'
  return (
    <>
      <Pictures>
        {(!stop || isFirstAlone) &&
          (compare ? (
            <Viewport
              main={isFirstAlone}
              title={labels.classicTitle}
              description={labels.classic}
              rows={SIZE}
              aspect={1}
            >
              <ShowWithLamps images={[classic]} />
            </Viewport>
          ) : (
            <PhotonsInScene main={isFirstAlone} />
          ))}
        {!isFirstAlone && (
          <div className={isGathering && !compare ? 'gfx-pair gfx-traced' : 'gfx-pair'}>
            {isGathering ? (
              <PixelImage
                title={compare ? labels.imageTitle : undefined}
                description={labels.image}
                size={[SIZE, SIZE]}
                name={labels.pixel}
                pixel={params.pixel}
                hidesPixel={stop !== undefined && stop !== 'gather'}
                onChoose={(pixel) => set({ pixel })}
              >
                <ListRefinement work={gatherWork} />
                <ShowWithLamps images={images} />
                {stop === 'gather' && <DiscOnImage />}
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
          </div>
        )}
      </Pictures>
      <Headline>
        {!isGathering ? (
          <Rich text={labels.sent} fillers={{ sent: traced.sent, stored: result.storedCount }} />
        ) : irradiance ? (
          <>
            {labels.gathered}: <Value tone="result">{found}</Value> → <i>E</i> ={' '}
            <Value>{fixed(meanOf(irradiance))}</Value>
          </>
        ) : (
          labels.none
        )}
      </Headline>
      <Aside>
        <Working />
      </Aside>
    </>
  )
}
