import { useState, type ReactElement, type ReactNode } from 'react'
import { useFigure } from '#core'
import { fill, Rich } from '#i18n'
import type { Vec3, Vec4 } from '#math'
import { Aside, Headline, Note, Pictures, Readout, Section, Swatch, Value } from '#ui'
import { BindingNotes, BindingsTable } from './Bindings'
import type { Blank } from './blank'
import type { CompileError } from './compile'
import type { definition } from './definition'
import { MOST_EMITTED } from './translating/geometryLayout'
import { MOST_TURNS, STOPPED_COLOR } from './translating/loops'
import type { Stage } from './translating/obstacles'
import { asWritten } from './binding/spelling'
import { link } from './link'
import { faults as faultsOfBindings } from './model'
import { params as specs, type Params } from './params'
import { Picture } from './Picture'
import { Sliders } from './Sliders'
import { SourceEditor, type Place } from './SourceEditor'
import { MARKED_LINES } from './tour'
import { useCompiled } from './useCompiled'

/** Draws while no shader of the reader's has compiled yet. */
const STAND_IN = link({ vertex: specs.vertexShader.default, geometry: '', fragment: specs.fragmentShader.default })

/** Until the reader chooses, the shader that shows is the one that differs from the first preset's. */
const firstShown = ({ geometryShader, vertexShader }: Params): Stage =>
  geometryShader ? 'geometry' : vertexShader === specs.vertexShader.default ? 'fragment' : 'vertex'

export function View(): ReactElement {
  const { params, result, labels, stop, tuple } = useFigure<typeof definition>()
  const { tried, good, errors, onTyping } = useCompiled(result.shaders)
  // Each stop of the tour opens on its own shader.
  const [chosen, choose] = useState<{ place: Place; stop?: string }>()
  const place = chosen?.stop === stop ? chosen?.place : undefined
  const setPlace = (next: Place): void => choose({ place: next, stop })
  const [bytes, setBytes] = useState<Vec4>()
  const [cutTo, setCutTo] = useState<number>()
  const [blank, setBlank] = useState<Blank>()

  const shown = place ?? { stage: firstShown(params) }
  const drawn = good ?? result.shaders
  const faults = [
    ...(tried ?? result.shaders).obstacles.map(({ stage, line, name, reason }): CompileError => ({
      stage,
      line,
      message: fill(labels[`${reason}Obstacle`], { name: asWritten(name), most: MOST_EMITTED }),
    })),
    ...errors.map(({ stage, line, message, isUnsupplied }) => ({
      stage,
      // What the translation adds comes after the last line.
      line: line && Math.min(line, params[`${stage}Shader`].split('\n').length),
      message: isUnsupplied ? fill(labels.uniformObstacle, { name: message }) : message,
    })),
  ]
  const bindingFaults = faultsOfBindings(params, result, labels)
  const hasFaults = faults.length + bindingFaults.length > 0
  const loopLimit = fill(labels.loopLimit, { fragment: MOST_TURNS.fragment, vertex: MOST_TURNS.vertex })
  const isStopped = drawn.looping.length > 0 && STOPPED_COLOR.every((byte, at) => byte === bytes?.[at])
  const compiled = drawn.geometry ? labels.allCompiled : labels.compiled
  const rgb = bytes?.slice(0, 3).map((byte) => byte / 255) as Vec3 | undefined
  const color = (decimals: number): ReactNode =>
    rgb ? (
      <>
        <Swatch srgb={rgb} />
        {tuple(rgb, decimals)}
      </>
    ) : (
      '–'
    )
  return (
    <>
      <Pictures>
        <Picture shaders={good ?? (tried && STAND_IN)} onRead={setBytes} onCut={setCutTo} onBlank={setBlank} />
        <SourceEditor
          key={stop}
          marked={MARKED_LINES[stop ?? '']}
          place={shown}
          faultyLines={faults.flatMap(({ stage, line }) => (stage === shown.stage && line ? [line] : []))}
          onPlace={setPlace}
          onTyping={onTyping}
        >
          <div role="status" className={hasFaults ? 'gfx-faults' : 'gfx-spoken'}>
            {!hasFaults && (tried ? compiled : labels.notCompiled)}
            {hasFaults && (
              <div role="alert">
                {faults.slice(0, 20).map(({ stage, line, message }, index) => (
                  <p key={index}>
                    <button type="button" className="gfx-link" onClick={() => setPlace({ stage, line: line ?? 1 })}>
                      {line ? fill(labels.atLine, { shader: labels[stage], line }) : labels[stage]}
                    </button>{' '}
                    {message}
                  </p>
                ))}
                {faults.length === 0 && bindingFaults.map((fault) => <p key={fault}>{fault}</p>)}
              </div>
            )}
          </div>
          {isStopped && <p className="gfx-caution">{loopLimit}</p>}
          {cutTo !== undefined && <p className="gfx-caution">{fill(labels.cut, { count: cutTo })}</p>}
          {faults.length === 0 && <BindingNotes shaders={drawn} blank={isStopped ? undefined : blank} />}
          <Sliders shaders={drawn} />
        </SourceEditor>
      </Pictures>
      <Headline>
        {faults.length > 0 ? (
          <Rich text={good ? labels.failed : labels.failedAtFirst} />
        ) : tried ? (
          <>
            {labels.writes} <Value>{color(2)}</Value>
          </>
        ) : (
          labels.notCompiled
        )}
      </Headline>
      <Aside>
        <Section title={labels.uniforms}>
          <Note>{labels.noUniforms}</Note>
        </Section>
        <Readout label={fill(labels.atProbe, { pixel: tuple(params.pixel) })}>{color(3)}</Readout>
        {tried && faults.length === 0 && (
          <Section title={labels.messages}>
            <Note>{compiled}</Note>
            {drawn.looping.length > 0 && <Note>{loopLimit}</Note>}
          </Section>
        )}
        <Section title={labels.bindings}>
          <BindingsTable shaders={drawn} />
          <Note>{labels.supplied}</Note>
        </Section>
      </Aside>
    </>
  )
}
