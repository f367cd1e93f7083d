import { useMemo, useRef, type ReactElement, type ReactNode } from 'react'
import { useFigure } from '#core'
import { meanOf } from '#math'
import { ListRefinement, pathRefinement, RefineProgress, ShowRefined, transportOf, useRefined } from '#raytracing'
import { useLayoutSize } from '#stage'
import { Aside, Headline, Pictures, PixelImage, Section, Value } from '#ui'
import type { definition } from './definition'
import { model } from './model'
import { SIZE } from './params'
import { ALL_PATHS, keptPaths } from './pathExpression'
import { PathsInScene } from './PathsInScene'
import { PathsOnImage } from './PathsOnImage'
import { Working } from './Working'

/** A room of this shape holds the image at full height, and the sketch beside it. */
const WIDE = 1.6
const STOPS_WITH_PATHS = ['one-path', 'average', 'caustic']

function RefinedImage({ isProbed, children }: { isProbed: boolean; children: ReactNode }): ReactElement {
  const { params, labels, stepIndex: maxBounces, set } = useFigure<typeof definition>()
  const { scene, method, sampling, samples, gloss, aperture, seed, pathFilter, termAlone, exposure } = params
  const work = useMemo(
    () =>
      pathRefinement(
        transportOf({ scene, method, sampling, maxBounces, gloss, aperture, seed }),
        samples,
        keptPaths(pathFilter, maxBounces, termAlone),
      ),
    [scene, method, sampling, maxBounces, gloss, aperture, seed, samples, pathFilter, termAlone],
  )
  const image = useRefined(work, SIZE)
  return (
    <PixelImage
      title={pathFilter === ALL_PATHS ? undefined : pathFilter}
      description={labels.image}
      size={[SIZE, SIZE]}
      name={labels.pixel}
      pixel={params.pixel}
      hidesPixel={!isProbed}
      onChoose={(pixel) => set({ pixel })}
    >
      <ListRefinement work={work} />
      <ShowRefined images={[image]} exposure={exposure} />
      <RefineProgress label={labels.refining} fraction={image.fraction} />
      {children}
    </PixelImage>
  )
}

export function View(): ReactElement {
  const { params, result, labels, stepIndex, stop, short } = useFigure<typeof definition>()
  const [stepped, probed] = useMemo(() => {
    const soFar = { ...params, maxBounces: stepIndex }
    return [soFar, stepIndex === params.maxBounces ? result : model(soFar)] as const
  }, [params, result, stepIndex])
  const [total, emitted, direct = 0] = [probed.radiance, ...probed.terms].map(meanOf)
  const room = useRef<HTMLDivElement>(null)
  const size = useLayoutSize(room)
  const hasSketch = !stop && size !== undefined && size.width >= WIDE * size.height
  const hasPaths = !stop || STOPS_WITH_PATHS.includes(stop)
  // The handle would cover the caustic.
  const isProbed = hasPaths && stop !== 'caustic'
  const sketch = <PathsInScene walks={probed.walks} />
  return (
    <>
      <Pictures ref={room}>
        <div className={hasSketch ? 'gfx-pair gfx-traced' : 'gfx-pair'}>
          <RefinedImage isProbed={isProbed}>
            {hasPaths && !hasSketch && <PathsOnImage walks={probed.walks} showsOthers={stop === 'average'} />}
          </RefinedImage>
        </div>
        {hasSketch && sketch}
      </Pictures>
      <Headline>
        {labels.emitted} {short(emitted, 2)} + {labels.direct} {short(direct, 2)} + {labels.indirect}{' '}
        {short(total - emitted - direct, 2)} ≈ <Value tone="probe">{short(total, 2)}</Value>
      </Headline>
      <Aside>
        {!hasSketch && <Section grow={1.4}>{sketch}</Section>}
        <Working params={stepped} probed={probed} />
      </Aside>
    </>
  )
}
