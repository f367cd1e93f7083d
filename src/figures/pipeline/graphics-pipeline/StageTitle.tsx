import type { ReactElement } from 'react'
import { useFigure, useStore } from '#core'
import { Rich } from '#i18n'
import { useStageState } from '#stage'
import type { definition } from './definition'
import type { Params } from './params'
import { runsOf } from './runs'
import { isProgrammable, type Stage } from './stages'

/** What switches each optional stage off, and on. */
const SWITCHES: Partial<Record<Stage, Partial<Params>[]>> = {
  tessellation: [{ tessellation: 1 }, { tessellation: 3 }],
  geometry: [{ geometryShader: 'none' }, { geometryShader: 'spikes' }],
  culling: [{ cull: false }, { cull: true }],
  tests: [{ depthTest: false }, { depthTest: true }],
}

/** Over the picture: whether the stage is programmable, how often it runs, and its switch if it has one. */
export function StageTitle({ stage }: { stage: Stage }): ReactElement {
  const { params, result, labels, stop, set } = useFigure<typeof definition>()
  const { label } = useStore().definition.text.steps![stage]
  const isAsking = useStageState((state) => state.isAsking)
  const count = runsOf(result.call, params)[stage]
  const settings = isAsking || stop === 'question' ? undefined : SWITCHES[stage]
  return (
    <>
      <div className="gfx-corner gfx-top-left gfx-stage-title">
        <b>{label}</b>
        <span data-programmable={isProgrammable(stage) || undefined}>
          {isProgrammable(stage) ? `{ } ${labels.programmable}` : labels.fixed}
        </span>
        {!isAsking && (
          <div>{count === null ? labels.skipped : <Rich text={labels[`${stage}Runs`]} fillers={{ count }} />}</div>
        )}
      </div>
      {settings && (
        <span className="gfx-corner gfx-bottom-right gfx-switch" role="group" aria-label={label}>
          {[labels.off, labels.on].map((name, isOn) => (
            <button
              key={name}
              type="button"
              aria-pressed={Boolean(isOn) === (count !== null)}
              onClick={() => set(settings[isOn])}
            >
              {name}
            </button>
          ))}
        </span>
      )}
    </>
  )
}
