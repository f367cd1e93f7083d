import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { Label } from '#stage'
import { Diagram, Pictures } from '#ui'
import type { definition } from './definition'
import type { SpaceName } from './params'
import { SpaceView } from './SpaceView'
import { WindowView } from './WindowView'
import { Working } from './Working'

function StepPicture(): ReactElement {
  const { result, labels, step, stepIndex } = useFigure<typeof definition>()
  const space = step as SpaceName
  if (result.V || stepIndex < 2) return space === 'window' ? <WindowView /> : <SpaceView space={space} />
  return (
    <Diagram title={labels[space]} description={labels.noCamera} x={[-1, 1]} y={[-1, 1]}>
      <Label at={[0, 0]} tone="result" side="above">
        {labels.noCamera}
      </Label>
    </Diagram>
  )
}

export function View(): ReactElement {
  // Elsewhere the world comes first. This stop shows the way into it.
  const entersWorld = useFigure<typeof definition>().stop === 'world'
  return (
    <>
      <Pictures>
        {entersWorld && <SpaceView space="object" />}
        <SpaceView space="world" main hidesCamera={entersWorld} />
        {!entersWorld && <StepPicture />}
      </Pictures>
      <Working />
    </>
  )
}
