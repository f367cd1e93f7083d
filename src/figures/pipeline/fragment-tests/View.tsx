import type { ReactElement } from 'react'
import { Aside, Pictures } from '#ui'
import { Panels } from './Panels'
import { Working } from './Working'

export function View(): ReactElement {
  return (
    <>
      <Pictures>
        <Panels />
      </Pictures>
      <Aside>
        <Working />
      </Aside>
    </>
  )
}
