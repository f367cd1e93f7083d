import type { ReactElement } from 'react'
import { Pictures } from '#ui'
import { Panels } from './Panels'
import { Working } from './Working'

export function View(): ReactElement {
  return (
    <>
      <Pictures>
        <Panels />
      </Pictures>
      <Working />
    </>
  )
}
