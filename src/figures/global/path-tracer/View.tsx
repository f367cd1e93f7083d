import { useMemo, type ReactElement } from 'react'
import { useFigure } from '#core'
import { meanOf } from '#math'
import { ListRefinement, pathRefinement, RefineProgress, ShowRefined, transportOf, useRefined } from '#raytracing'
import { Aside, Headline, Pictures, PixelImage, Value } from '#ui'
import type { definition } from './definition'
import { model } from './model'
import { SIZE } from './params'
import { ALL_PATHS, keptPaths } from './pathExpression'
import { PathsInScene } from './PathsInScene'
import { Working } from './Working'

function RefinedImage(): ReactElement {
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
      onChoose={(pixel) => set({ pixel })}
    >
      <ListRefinement work={work} />
      <ShowRefined images={[image]} exposure={exposure} />
      <RefineProgress label={labels.refining} fraction={image.fraction} />
    </PixelImage>
  )
}

export function View(): ReactElement {
  const { params, result, labels, stepIndex, short } = useFigure<typeof definition>()
  const [stepped, probed] = useMemo(() => {
    const soFar = { ...params, maxBounces: stepIndex }
    return [soFar, stepIndex === params.maxBounces ? result : model(soFar)] as const
  }, [params, result, stepIndex])
  const [total, emitted, direct = 0] = [probed.radiance, ...probed.terms].map(meanOf)
  return (
    <>
      <Pictures>
        <div className="gfx-pair gfx-traced">
          <RefinedImage />
        </div>
        <PathsInScene walks={probed.walks} />
      </Pictures>
      <Headline>
        {labels.emitted} {short(emitted, 2)} + {labels.direct} {short(direct, 2)} + {labels.indirect}{' '}
        {short(total - emitted - direct, 2)} ≈ <Value tone="probe">{short(total, 2)}</Value>
      </Headline>
      <Aside>
        <Working params={stepped} probed={probed} />
      </Aside>
    </>
  )
}
