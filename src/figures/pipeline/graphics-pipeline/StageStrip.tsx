import type { ReactElement } from 'react'
import { useFigure, useStore } from '#core'
import { useStageState } from '#stage'
import type { definition } from './definition'
import { runsOf } from './runs'
import { isProgrammable, STAGES, stepOf, type Stage } from './stages'

const TRIANGLE = 'M3 20L10 3L21 16Z'
const squares = (corners: string): string => corners.replace(/(\d+) (\d+),?/g, 'M$1 $2h4v4h-4z')
const PIXELS = squares('7 2,7 7,12 7,2 12,7 12,12 12,17 12,2 17,7 17')

/** One triangle's way through the stages: its outline, and what is filled. */
const GLYPHS: Record<Stage, [outline: string, filled: string]> = {
  buffers: ['M2 5h20v14h-20zM2 12h20M8.7 5v14M15.3 5v14', 'M2 5h6.7v14h-6.7z'],
  vertex: ['', 'M3.5 19L10 4L20.5 16'.replace(/[ML]([^ML]+)/g, 'M$1m-2.6 0a2.6 2.6 0 1 0 5.2 0a2.6 2.6 0 1 0-5.2 0')],
  assembly: [TRIANGLE, ''],
  tessellation: [`${TRIANGLE}M6.5 11.5L15.5 9.5L12 18Z`, ''],
  geometry: [`${TRIANGLE}M3 20L11 13L10 3M11 13L21 16`, ''],
  clipping: ['M3 20L10 3L16 10V17.1ZM16 2V22', ''],
  viewport: ['M2 4h20v16h-20zM7 16L11 8L17 14Z', ''],
  culling: ['M2 20L8 4L14 18ZM15 4l7 7M22 4l-7 7', ''],
  raster: [PIXELS, ''],
  fragment: ['', PIXELS],
  tests: ['M9 9V3h12v12h-6', 'M3 9h12v12h-12z'],
}

/** The whole pipeline, with how many times each stage runs. A click goes to a stage. */
export function StageStrip(): ReactElement {
  const { params, result, labels, step } = useFigure<typeof definition>()
  const { definition: declared, setup } = useStore()
  const isAsking = useStageState((state) => state.isAsking)
  const runs = runsOf(result.call, params)
  return (
    <div className="gfx-stages" role="group" aria-label={labels.stages}>
      {STAGES.map((stage) => {
        const { label } = declared.text.steps![stage]
        return (
          <button
            key={stage}
            type="button"
            title={`${label}: ${isProgrammable(stage) ? labels.programmable : labels.fixed}`}
            aria-label={label}
            aria-current={stage === step ? 'step' : undefined}
            data-programmable={isProgrammable(stage) || undefined}
            data-off={runs[stage] === null || undefined}
            onClick={() => setup.setStep(stage === 'tests' ? undefined : stepOf(stage))}
          >
            <svg viewBox="-5 -5 34 34" aria-hidden>
              <path d={GLYPHS[stage][0]} fill="none" stroke="currentColor" strokeWidth={stage === 'raster' ? 1 : 1.7} />
              <path d={GLYPHS[stage][1]} fill="currentColor" />
            </svg>
            <span>
              {label}
              <small>
                {runs[stage] === null ? labels.off : isAsking ? '' : `× ${runs[stage]}`}
                {isProgrammable(stage) && <b>{'{ }'}</b>}
              </small>
            </span>
          </button>
        )
      })}
    </div>
  )
}
