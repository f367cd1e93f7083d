import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { Aside, Headline, Pictures } from '#ui'
import type { definition } from './definition'
import { Quad } from './Quad'
import { Blend, Working } from './Working'

export function View(): ReactElement {
  const { filter, compare } = useFigure<typeof definition>().params
  return (
    <>
      <Pictures>
        <div className="gfx-pair">
          {(compare || filter === 'NEAREST') && <Quad filter="NEAREST" />}
          {(compare || filter === 'LINEAR') && <Quad filter="LINEAR" />}
        </div>
      </Pictures>
      <Headline>
        <Blend />
      </Headline>
      <Aside>
        <Working />
      </Aside>
    </>
  )
}
