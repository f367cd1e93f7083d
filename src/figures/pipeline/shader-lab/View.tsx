import { useState, type ReactElement } from 'react'
import { useFigure } from '#core'
import { fill, Rich } from '#i18n'
import type { Vec3, Vec4 } from '#math'
import { Aside, Note, Pictures, Readout, Scroll, Section, Swatch } from '#ui'
import type { definition } from './definition'
import { SUPPLIED, suppliedName } from './inputs'
import { translateBoth } from './model'
import { params as specs } from './params'
import { Picture } from './Picture'
import { Sliders } from './Sliders'
import { SourceEditor, type Place } from './SourceEditor'
import { useCompiled, type CompileError } from './useCompiled'

/** Draws while no shader of the reader's has compiled yet. */
const STAND_IN = translateBoth(specs.vertexShader.default, specs.fragmentShader.default)

export function View(): ReactElement {
  const { params, result, labels, tuple } = useFigure<typeof definition>()
  const { tried, good, errors, onTyping } = useCompiled(result.shaders)
  const [place, setPlace] = useState<Place>()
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
  const color = bytes?.map((byte) => byte / 255)
  return (
    <>
      <Pictures>
        <Picture shaders={good ?? (tried && STAND_IN)} onRead={setBytes} />
        <SourceEditor
          place={shown}
          faultyLines={faults.flatMap(({ stage, line }) => (stage === shown.stage && line ? [line] : []))}
          onPlace={setPlace}
          onTyping={onTyping}
        />
      </Pictures>
      <Aside>
        <Section title={labels.uniforms} grow={1}>
          <Scroll label={labels.uniforms}>
            <Sliders shaders={good ?? result.shaders} />
          </Scroll>
        </Section>
        <Section grow={1.3}>
          <Readout label={fill(labels.atProbe, { pixel: tuple(params.pixel) })}>
            {color ? (
              <>
                <Swatch srgb={color.slice(0, 3) as Vec3} />
                {tuple(color.slice(0, 3), 3)}
              </>
            ) : (
              '–'
            )}
          </Readout>
          <Scroll label={labels.messages}>
            <div role="status" className={faults.length > 0 ? 'gfx-faults' : undefined}>
              {faults.length > 0 && <Rich text={good ? labels.failed : labels.failedAtFirst} />}
              {faults.length === 0 && <Note>{tried ? labels.compiled : labels.notCompiled}</Note>}
              {faults.slice(0, 20).map(({ stage, line, message }, index) => (
                <p key={index}>
                  <button type="button" className="gfx-link" onClick={() => setPlace({ stage, line: line ?? 1 })}>
                    {line ? fill(labels.atLine, { shader: labels[stage], line }) : labels[stage]}
                  </button>{' '}
                  {message}
                </p>
              ))}
            </div>
            {faults.length === 0 && <Note>{labels.supplied}</Note>}
          </Scroll>
        </Section>
      </Aside>
    </>
  )
}
