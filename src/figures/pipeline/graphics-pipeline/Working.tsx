import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { fill } from '#i18n'
import { toRows } from '#math'
import { Code, ColorValue, Formula, Matrix, Note, Readout, Section, tex } from '#ui'
import type { definition } from './definition'
import { isInside, toWindow } from './drawCall'

const WINDOW = tex`x_{win} = \frac{x / w + 1}{2} \, W`

/** The vertex array as calls, and one vertex and one fragment from input to output. */
export function Working(): ReactElement {
  const { params, result, labels, fixed, tuple } = useFigure<typeof definition>()
  const { call, trail, shown, pixel } = result
  const [position, normal, color] = call.inputs[trail.vertex]
  const output = call.vertices[trail.vertex]
  const calls = [
    ...['position', 'normal', 'color'].map(
      (name, index) =>
        `gl.vertexAttribPointer(${name},\n  3, gl.FLOAT, false, ${params.stride}, ${params.offsets[index]})`,
    ),
    `gl.drawElements(gl.TRIANGLES,\n  ${call.buffers.indices.length}, gl.UNSIGNED_INT, 0)`,
  ]
  return (
    <>
      <Section title={fill(labels.vertexNumber, { vertex: trail.vertex })}>
        <Readout label="in position">{tuple(position)}</Readout>
        <Readout label="in normal">{tuple(normal)}</Readout>
        <Readout label="in color">{tuple(color)}</Readout>
        <Readout label="out normalEye">{tuple(output.normal)}</Readout>
        <Readout label="gl_Position" tone="probe">
          {tuple(output.clip)}
        </Readout>
        {isInside(output.clip) && <Readout label={labels.window}>{tuple(toWindow(output.clip, call.size))}</Readout>}
        <Formula of={WINDOW} />
      </Section>
      <Section title={fill(labels.pixelNumber, { pixel: tuple(pixel) })}>
        {shown ? (
          <>
            <Readout label="in normalEye">{tuple(shown.normal)}</Readout>
            <Readout label="in surfaceColor">{tuple(shown.surfaceColor)}</Readout>
            <Readout label="gl_FragCoord.z">{fixed(shown.depth, 3)}</Readout>
            <Readout label="out fragColor" tone="probe">
              <ColorValue of={shown.color} />
            </Readout>
          </>
        ) : (
          <Note>{labels.empty}</Note>
        )}
      </Section>
      <Section title={labels.uniforms}>
        <Readout label="toLight">{tuple(call.uniforms.toLight)}</Readout>
      </Section>
      {(['modelView', 'projection'] as const).map((name) => (
        <Section key={name} title={`uniform ${name}`}>
          <Matrix label={name} rows={toRows(call.uniforms[name])} />
        </Section>
      ))}
      <Section title={labels.vertexArray}>
        <Code label={labels.vertexArray} source={calls.join('\n')} />
        <Note>{labels.realGpus}</Note>
      </Section>
    </>
  )
}
