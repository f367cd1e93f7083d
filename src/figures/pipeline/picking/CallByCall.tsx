import type { CSSProperties, ReactElement } from 'react'
import { Vector3 } from 'three'
import { boundsOf } from '#assets'
import { useFigure } from '#core'
import { Rich } from '#i18n'
import { Label } from '#stage'
import { Highlighted, Player, Table } from '#ui'
import type { definition } from './definition'

/** Over the window: the object that is being sent, and the buttons that step through the calls. */
export function CallMarks(): ReactElement {
  const { result, labels, set } = useFigure<typeof definition>()
  const { calls, call, camera } = result
  return (
    <>
      {call.object && (
        <Label
          dot
          at={boundsOf([call.object]).getCenter(new Vector3()).project(camera)}
          tone={call.pending ? 'result' : 'ink'}
          side="below"
        >
          {labels[call.object.name]}
        </Label>
      )}
      <Player
        label={labels.calls}
        at={calls.indexOf(call)}
        last={calls.length - 1}
        rate={0.6}
        onChange={(event) => set({ event })}
      />
    </>
  )
}

/** The program, beside what GL holds after the current call. */
export function CallPanel(): ReactElement {
  const { result, labels, fixed, short } = useFigure<typeof definition>()
  const { calls, call } = result
  const { nameStack, pending, records, writes } = call
  const rows = records.map(({ names, zMin, zMax }) => [names.length, fixed(zMin), fixed(zMax), names.join(' ')])
  const scroll = { '--_lines': calls.length, '--_share': calls.indexOf(call) / (calls.length - 1) } as CSSProperties
  return (
    <div className="gfx-cell gfx-selection">
      <div role="group" aria-label={labels.calls}>
        <ol style={scroll}>
          {calls.map((one, index) => (
            <li key={index} aria-current={one === call ? 'step' : undefined}>
              <Highlighted source={one.code} />
            </li>
          ))}
        </ol>
      </div>
      <div>
        <div className="gfx-heading">{labels.nameStack}</div>
        <div className="gfx-names">
          {nameStack.length > 0 ? nameStack.map((name) => <b key={name}>{short(name)}</b>) : labels.emptyStack}
        </div>
        <div data-tone={pending ? 'result' : 'muted'}>
          <Rich text={pending ? labels.flagUp : labels.flagDown} />
        </div>
        <div className="gfx-heading">{labels.records}</div>
        <Table
          dense
          label={labels.records}
          head={['n', labels.zMin, labels.zMax, labels.names]}
          rows={rows}
          current={writes ? rows.length - 1 : undefined}
        />
      </div>
    </div>
  )
}

/** What the current call has done, in one line. */
export function CallOutcome(): ReactElement {
  const { result, labels } = useFigure<typeof definition>()
  const { kind, object, pending, records, writes } = result.call
  if (writes) return <Rich text={labels.writesRecord} fillers={{ names: records.at(-1)!.names.join(' ') }} />
  if (kind !== 'draw') return <Rich text={labels[`${kind}Call`]} fillers={{ count: records.length }} />
  return <Rich text={pending ? labels.drawHits : labels.drawMisses} fillers={{ name: labels[object!.name] }} />
}
