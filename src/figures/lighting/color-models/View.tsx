import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { Aside, Headline, Pictures } from '#ui'
import type { definition } from './definition'
import { MixingView } from './MixingView'
import { SolidView } from './SolidView'
import { SubsamplingView } from './SubsamplingView'
import { Coordinates, Working } from './Working'

export function View(): ReactElement {
  const { display } = useFigure<typeof definition>().params
  return (
    <>
      <Pictures>
        {display === 'mixing' ? <MixingView /> : display === 'subsampling' ? <SubsamplingView /> : <SolidView />}
      </Pictures>
      <Headline>
        <Coordinates />
      </Headline>
      <Aside>
        <Working />
      </Aside>
    </>
  )
}
