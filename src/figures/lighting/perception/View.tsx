import { useMemo, type ReactElement } from 'react'
import { DataTexture, OrthographicCamera, type Camera } from 'three'
import { useFigure } from '#core'
import { Rich, useFormat } from '#i18n'
import { clamp, scaled, type Vec2, type Vec3 } from '#math'
import { copyProgram, DrawScreen, Handle, Label, Pass, Viewport } from '#stage'
import { Aside, Headline, Overlay, Path, Pictures, Plot, Readout, Section, Segment, Swatch, Value, Verdict } from '#ui'
import type { definition } from './definition'
import { HEIGHT, WIDTH } from './params'
import { isGrey, Reading } from './Reading'

/** Scene units are pixels. */
const camera = (): Camera => new OrthographicCamera(0, WIDTH, HEIGHT, 0, -1, 1)
const NAMES = ['A', 'B'] as const

/** What the pixels hold along the line through the probes. */
function Profile(): ReactElement {
  const { result, labels } = useFigure<typeof definition>()
  const { profile, colorA, colorB } = result
  const isAllGrey = profile.every(({ color }) => isGrey(color))
  return (
    <Plot
      description={labels.profile}
      x={[-1, 2]}
      y={[0, 255]}
      xLabel={labels.along}
      yLabel="sRGB"
      xTick={(t) => NAMES[t] ?? ''}
    >
      <Overlay>
        <Segment from={[0, colorA[1]]} to={[1, colorB[1]]} tone="probe" dashed />
        {(isAllGrey ? (['ink'] as const) : (['x', 'y', 'z'] as const)).map((tone, channel) => (
          <Path key={tone} points={profile.map(({ t, color }): Vec2 => [t, color[channel]])} tone={tone} width={2} />
        ))}
      </Overlay>
      {[colorA, colorB].map((color, t) => (
        <Label key={t} dot at={[t, color[1]]} tone="probe" />
      ))}
    </Plot>
  )
}

function Pixel({ name, color }: { name: string; color: Vec3 }): ReactElement {
  const { tuple } = useFormat()
  return (
    <>
      <Value tone="probe">{name}</Value> <Swatch srgb={scaled(color, 1 / 255)} />
      <b>{isGrey(color) ? color[0] : tuple(color)}</b>
    </>
  )
}

export function View(): ReactElement {
  const { params, result, labels, set, tuple } = useFigure<typeof definition>()
  const { bytes, probes, colorA, colorB } = result
  const image = useMemo(() => Object.assign(new DataTexture(bytes, WIDTH, HEIGHT), { needsUpdate: true }), [bytes])
  return (
    <>
      <Pictures>
        <Viewport main description={labels[params.illusion]} camera={camera} rows={HEIGHT} aspect={WIDTH / HEIGHT}>
          <Pass id="picture">
            <DrawScreen program={copyProgram} uniforms={{ image }} />
          </Pass>
          <div className="gfx-faint-grips" />
          {NAMES.map((name, index) => (
            <Handle
              key={name}
              name={labels[`probe${name}`]}
              label={name}
              tone="probe"
              side={params.illusion === 'color-constancy' ? 'left' : 'above'}
              hollow
              at={[probes[index][0] + 0.5, probes[index][1] + 0.5]}
              valueText={tuple(probes[index])}
              onMove={([x, y]) =>
                set({ [`pixel${name}`]: [clamp(Math.floor(x), 0, WIDTH - 1), clamp(Math.floor(y), 0, HEIGHT - 1)] })
              }
            />
          ))}
        </Viewport>
      </Pictures>
      <Headline>
        <Pixel name="A" color={colorA} /> {result.equal ? '=' : '≠'} <Pixel name="B" color={colorB} />
      </Headline>
      <Aside>
        <Section title={labels.holds}>
          {[colorA, colorB].map((color, index) => (
            <Readout key={index} label={NAMES[index]}>
              <Swatch srgb={scaled(color, 1 / 255)} />
              {tuple(color)}
            </Readout>
          ))}
          <Verdict>
            <Rich text={result.equal ? labels.equal : labels.different} />
          </Verdict>
        </Section>
        <Reading />
        <Section grow={1}>
          <Profile />
        </Section>
      </Aside>
    </>
  )
}
