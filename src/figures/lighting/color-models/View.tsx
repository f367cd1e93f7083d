import type { ReactElement } from 'react'
import { useFigure } from '../../../figure/useFigure'
import { Aside, Pictures } from '../../../ui/layout'
import type { definition } from './definition'
import { MixingView } from './MixingView'
import { SolidView } from './SolidView'
import { SubsamplingView } from './SubsamplingView'
import { Working } from './Working'

export function View(): ReactElement {
  const { display } = useFigure<typeof definition>().params
  return (
    <>
      <Pictures>
        {display === 'mixing' ? <MixingView /> : display === 'subsampling' ? <SubsamplingView /> : <SolidView />}
      </Pictures>
      <Aside>
        <Working />
      </Aside>
    </>
  )
}
