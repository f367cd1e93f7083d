import { useState, type ReactElement, type ReactNode } from 'react'
import { useFigure } from '#core'
import { fill, Rich } from '#i18n'
import type { Vec3, Vec4 } from '#math'
import { Aside, Headline, Note, Pictures, Readout, Section, Swatch, Value } from '#ui'
import type { definition } from './definition'
import { SUPPLIED, suppliedName } from './inputs'
import { translateBoth } from './model'
import { params as specs } from './params'
import { Picture } from './Picture'
import { Sliders } from './Sliders'
import { SourceEditor, type Place } from './SourceEditor'
import { MARKED_LINES } from './tour'
import { useCompiled, type CompileError } from './useCompiled'

/** Draws while no shader of the reader's has compiled yet. */
const STAND_IN = translateBoth(specs.vertexShader.default, specs.fragmentShader.default)

export function View(): ReactElement {
  const { params, result, labels, stop, tuple } = useFigure<typeof definition>()
  const { tried, good, errors, onTyping } = useCompiled(result.shaders)
  // Each stop of the tour opens on its own shader.
  const [chosen, choose] = useState<{ place: Place; stop?: string }>()
  const place = chosen?.stop === stop ? chosen?.place : undefined
  const setPlace = (next: Place): void => choose({ place: next, stop })
  const [bytes, setBytes] = useState<Vec4>()

  // Until the reader chooses, the shader that shows is the one that differs from the first preset's.
  const shown = place ?? { stage: params.vertexShader === specs.vertexShader.default ? 'fragment' : 'vertex' }
  const { vertex, fragment } = tried ?? result.shaders
  const obstacles = [...vertex.obstacles, ...fragment.obstacles].map(({ stage, line, name, reason }): CompileError => ({
    stage,
    line,
    message: fill(labels[`${reason}Obstacle`], { name, type: SUPPLIED.get(suppliedName(name))?.join(' | ') ?? '' }),
  }))
  const faults = [
    ...obstacles,
    ...errors.map((error) =>
      error.isUnsupplied ? { ...error, message: fill(labels.uniformObstacle, { name: error.message }) } : error,
    ),
  ]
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
        <Picture shaders={good ?? (tried && STAND_IN)} onRead={setBytes} />
        <SourceEditor
          key={stop}
          marked={MARKED_LINES[stop ?? '']}
          place={shown}
          faultyLines={faults.flatMap(({ stage, line }) => (stage === shown.stage && line ? [line] : []))}
          onPlace={setPlace}
          onTyping={onTyping}
        >
          <div role="status" className={faults.length > 0 ? 'gfx-faults' : 'gfx-spoken'}>
            {faults.length === 0 && (tried ? labels.compiled : labels.notCompiled)}
            {faults.slice(0, 20).map(({ stage, line, message }, index) => (
              <p key={index}>
                <button type="button" className="gfx-link" onClick={() => setPlace({ stage, line: line ?? 1 })}>
                  {line ? fill(labels.atLine, { shader: labels[stage], line }) : labels[stage]}
                </button>{' '}
                {message}
              </p>
            ))}
          </div>
          <Sliders shaders={good ?? result.shaders} />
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
            <Note>{labels.compiled}</Note>
          </Section>
        )}
        <Note>{labels.supplied}</Note>
      </Aside>
    </>
  )
}
