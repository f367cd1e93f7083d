import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { Pictures } from '#ui'
import type { definition } from './definition'
import { PlaneView } from './PlaneView'
import { SolidView } from './SolidView'
import { StackEditor } from './StackEditor'
import { Working } from './Working'

export function View(): ReactElement {
  const { params } = useFigure<typeof definition>()
  return (
    <>
      <Pictures>
        {params.dimensions === 2 ? <PlaneView /> : <SolidView />}
        <StackEditor />
      </Pictures>
      <Working />
    </>
  )
}
