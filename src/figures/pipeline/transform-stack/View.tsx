import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { Pictures } from '#ui'
import type { definition } from './definition'
import { PlaneView } from './PlaneView'
import { SolidView } from './SolidView'
import { StackEditor } from './StackEditor'
import { Working } from './Working'

/** The stops whose transforms are not there to be edited. */
const WITHOUT_LIST = ['matrix', 'pivot', 'leaning-normal']

export function View(): ReactElement {
  const { params, stop = '' } = useFigure<typeof definition>()
  return (
    <>
      <Pictures>
        {params.dimensions === 2 ? <PlaneView /> : <SolidView />}
        {!WITHOUT_LIST.includes(stop) && <StackEditor />}
      </Pictures>
      <Working />
    </>
  )
}
