import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { Aside, Headline, Pictures } from '#ui'
import type { definition } from './definition'
import { Memory } from './Memory'
import { Outcome } from './Outcome'
import { StagePicture } from './StagePicture'
import type { Stage } from './stages'
import { StageStrip } from './StageStrip'
import { Working } from './Working'

export function View(): ReactElement {
  const stage = useFigure<typeof definition>().step as Stage
  return (
    <>
      <Pictures>
        <div className="gfx-pipeline">
          <StageStrip />
          <div>
            <StagePicture stage={stage} />
            {stage === 'buffers' && <Memory />}
          </div>
        </div>
      </Pictures>
      <Headline>
        <Outcome stage={stage} />
      </Headline>
      <Aside>
        <Working />
      </Aside>
    </>
  )
}
