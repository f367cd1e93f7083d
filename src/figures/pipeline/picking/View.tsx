import { useState, type ReactElement } from 'react'
import type { Ray } from 'three'
import { useFigure } from '#core'
import { boxAt, clamp, type Vec2, type Vec4 } from '#math'
import { Handle, Label, ShowTarget, useTarget, Viewport } from '#stage'
import { Overlay, Path, Pictures } from '#ui'
import { Answers } from './Answers'
import { CallMarks, CallPanel } from './CallByCall'
import type { definition } from './definition'
import { Outside } from './Outside'
import { IdPass, LitPass } from './PickingPasses'

export function View(): ReactElement {
  const { params, result, labels, step, stop, set, tuple } = useFigure<typeof definition>()
  const { windowSize, pickSize } = params
  const [width, height] = windowSize
  const [readBack, setReadBack] = useState<Vec4>()
  const idBuffer = useTarget('idBuffer', width, height)

  const aspect = clamp(width / height, 0.2, 5)
  const cursor: Vec2 = [(2 * result.mouse[0] + 1) / width - 1, 1 - (2 * result.mouse[1] + 1) / height]
  const click = ([x, y]: number[]): void =>
    set({
      click: [
        clamp(Math.floor(((x + 1) / 2) * width), 0, width - 1),
        clamp(Math.floor(((1 - y) / 2) * height), 0, height - 1),
      ],
    })
  const onPick = ({ origin }: Ray): void => click(origin.toArray())
  const region = boxAt(
    [result.ndc[0] - pickSize / width, result.ndc[1] - pickSize / height],
    [(2 * pickSize) / width, (2 * pickSize) / height],
  )
  return (
    <>
      <Pictures>
        <Viewport main title={labels.windowTitle} description={labels.window} aspect={aspect} onPick={onPick}>
          <IdPass target={idBuffer} onRead={setReadBack} />
          <LitPass camera={result.camera} />
          <Overlay>{pickSize > 1 && <Path points={region} join="loop" tone="probe" width={2} fill={0.12} />}</Overlay>
          <Handle
            name={labels.click}
            tone="probe"
            side="above-left"
            hollow
            at={cursor}
            decimals={5}
            valueText={tuple(result.mouse)}
            onMove={click}
          />
          {params.stepByStep && <CallMarks />}
          {!params.flipY && (
            <Label dot at={result.ndc} tone="result">
              {labels.looksHere}
            </Label>
          )}
        </Viewport>
        {step === 'color-id' && (
          <Viewport key="ids" title={labels.idTitle} description={labels.idBuffer} aspect={aspect} onPick={onPick}>
            <IdPass target={idBuffer} />
            <ShowTarget id="color-id" texture={idBuffer.texture} />
            <Label dot at={result.ndc} tone="probe">
              {tuple(result.pixel)}
            </Label>
          </Viewport>
        )}
        {step !== 'color-id' && stop !== 'question' && (params.stepByStep ? <CallPanel /> : <Outside />)}
      </Pictures>
      <Answers readBack={readBack} />
    </>
  )
}
