import type { ReactElement, ReactNode } from 'react'
import { OrthographicCamera, type Camera } from 'three'
import { useFigure } from '#core'
import { boxAt, clamp, cssColor, type Vec2, type Vec3 } from '#math'
import { ShowTarget, useProjection, useTarget, Viewport, type ViewportProps } from '#stage'
import { Overlay, Path, PixelGrid, PixelProbe, Section, Text } from '#ui'
import { BufferPasses } from './BufferPasses'
import type { definition } from './definition'
import { COLUMNS, ROWS, STAGES } from './params'

/** Scene units are pixels. The depth view spreads its greys over distances from 0 to 2. */
const camera = (): Camera => new OrthographicCamera(0, COLUMNS, ROWS, 0, 0, 2)
/** A cell of under 13 CSS pixels, at the smallest type, has no room for a number. */
function useIsRoomy(): boolean {
  const { width, scale } = useProjection()
  return width / COLUMNS >= 13 * scale
}

/** Each fragment in its colour so far, or the number of the step that stopped it. */
function Fates(): ReactNode {
  const { params, result, step, stepIndex } = useFigure<typeof definition>()
  const isRoomy = useIsRoomy()
  return (
    <>
      {result.traces.map(({ at, fragment, stoppedBy, colors }, index) => {
        if (!fragment) return null
        const stage = stoppedBy ? STAGES.indexOf(stoppedBy) + 1 : Infinity
        if (stage <= stepIndex)
          return (
            <Text key={index} at={[at[0] + 0.5, at[1] + 0.5]} tone={stoppedBy === 'depth' ? 'result' : 'muted'}>
              {isRoomy ? stage + 1 : '×'}
            </Text>
          )
        const color =
          stepIndex < 5 ? fragment.color : colors![step === 'write' ? 'logic' : (step as 'blend' | 'dither' | 'logic')]
        return (
          <Path
            key={index}
            points={boxAt(at)}
            join="loop"
            color={cssColor(color.slice(0, 3) as Vec3)}
            width={0}
            fill={stepIndex < 5 ? 0.15 + 0.85 * color[3] : 1}
          />
        )
      })}
      {params.scissorTest && stepIndex > 0 && (
        <Path
          points={boxAt(params.scissor.slice(0, 2) as Vec2, params.scissor.slice(2) as Vec2)}
          join="loop"
          width={2}
          dashed
        />
      )}
    </>
  )
}

/** Says which test each number stands for, in the corners, where no fragment falls. */
function FatesKey(): ReactNode {
  const { result, labels, stepIndex } = useFigure<typeof definition>()
  if (!useIsRoomy()) return null
  return STAGES.slice(0, stepIndex).map(
    (test, index) =>
      result.traces.some(({ stoppedBy }) => stoppedBy === test) && (
        <Text
          key={test}
          at={[test === 'scissor' || test === 'depth' ? COLUMNS - 0.2 : 0.2, index < 2 ? ROWS - 0.5 : 0.5]}
          anchor={test === 'scissor' || test === 'depth' ? 'end' : 'start'}
          tone={test === 'depth' ? 'result' : 'muted'}
          bold
        >
          {index + 2}: {labels[test]}
        </Text>
      ),
  )
}

function Panel({
  heading,
  marks,
  children,
  ...viewport
}: ViewportProps & { heading: string; marks?: ReactNode }): ReactElement {
  const { result } = useFigure<typeof definition>()
  return (
    <Section title={heading}>
      <Viewport camera={camera} rows={ROWS} aspect={COLUMNS / ROWS} {...viewport}>
        <Overlay>
          {marks}
          <PixelGrid to={[COLUMNS, ROWS]} />
          <Path points={boxAt(result.probed.at)} join="loop" color="#fff" width={4.5} />
          <Path points={boxAt(result.probed.at)} join="loop" color="#1b2230" width={2} />
        </Overlay>
        {children}
      </Viewport>
    </Section>
  )
}

/** The stencil's values, over the GPU's colours for them. */
function StencilNumbers({ isWritten }: { isWritten: boolean }): ReactNode {
  const { result } = useFigure<typeof definition>()
  if (!useIsRoomy()) return null
  return result.traces.map(({ at, before, after }, index) => {
    const { stencil } = isWritten ? after : before
    return (
      stencil > 0 && (
        <g key={index} fontSize={stencil > 99 ? '0.8em' : undefined}>
          <Text at={[at[0] + 0.5, at[1] + 0.5]} color="#000">
            {stencil}
          </Text>
        </g>
      )
    )
  })
}

type PanelName = 'fragments' | 'depth' | 'stencil'

/** The panels that a stop needs besides the colour buffer. Elsewhere all four show. */
const PANELS_AT: Record<string, PanelName[] | undefined> = {
  question: ['fragments'],
  depth: ['depth'],
  stencil: ['stencil'],
  blend: [],
  invisible: ['depth'],
}

/** The incoming fragments, and the three buffers as the GPU holds them. */
export function Panels(): ReactElement {
  const { params, result, labels, step, stop = '', set } = useFigure<typeof definition>()
  // The screen has no alpha to blend with, so colour is drawn in a target and copied.
  const target = useTarget('framebuffer', COLUMNS, ROWS, { stencil: true })
  const isWritten = step === 'write'
  const drawn = { params, traces: result.traces, isWritten }
  const { at } = result.probed
  const probe = ([x, y]: number[]): void =>
    set({ pixel: [clamp(Math.floor(x), 0, COLUMNS - 1), clamp(Math.floor(y), 0, ROWS - 1)] })
  const onPick: ViewportProps['onPick'] = ({ origin }) => probe(origin.toArray())
  const handle = <PixelProbe name={labels.probe} pixel={at} onMove={probe} />
  const others = PANELS_AT[stop] ?? ['fragments', 'depth', 'stencil']
  return (
    <div className="gfx-quarters" data-panels={others.length + 1}>
      {others.includes('fragments') && (
        <Panel
          heading={labels.fragments}
          description={labels.fragmentsPicture}
          marks={
            <>
              <Fates />
              <FatesKey />
            </>
          }
          onPick={onPick}
        >
          {handle}
        </Panel>
      )}
      <Panel
        main
        heading={labels.colorBuffer}
        description={labels.colorPicture}
        probe={[at[0] + 0.5, at[1] + 0.5]}
        onPick={onPick}
      >
        <BufferPasses {...drawn} target={target} />
        <ShowTarget id="write" texture={target.texture} />
        {!others.includes('fragments') && handle}
      </Panel>
      {others.includes('depth') && (
        <Panel heading={labels.depthBuffer} description={labels.depthPicture} buffer="depth" onPick={onPick}>
          <BufferPasses {...drawn} />
        </Panel>
      )}
      {others.includes('stencil') && (
        <Panel
          heading={labels.stencilBuffer}
          description={labels.stencilPicture}
          buffer="stencil"
          marks={<StencilNumbers isWritten={isWritten} />}
          onPick={onPick}
        >
          <BufferPasses {...drawn} />
        </Panel>
      )}
    </div>
  )
}
