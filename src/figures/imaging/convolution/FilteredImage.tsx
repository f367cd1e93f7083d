import { useMemo, type ReactElement } from 'react'
import { DataTexture, type Texture } from 'three'
import { useFigure } from '#core'
import { boxAt, clamp, round, type Vec2 } from '#math'
import {
  Draw,
  DrawScreen,
  flatCamera,
  Gl,
  Label,
  Pass,
  screenProgram,
  sheet,
  surfaceProgram,
  useTarget,
  Viewport,
  type Uniforms,
} from '#stage'
import { Overlay, Path, PixelGrid, PixelProbe, Segment, Text, Timeline } from '#ui'
import convolveFragment from './convolve.frag.glsl'
import type { Image } from './convolve'
import type { definition } from './definition'
import type { Filter } from './kernels'
import { LARGEST_KERNEL, params as specs } from './params'
import { reachOf } from './ranges'
import wipeFragment from './wipe.frag.glsl'

const convolveProgram = screenProgram('convolve', convolveFragment)
const wipeProgram = surfaceProgram('wipe', wipeFragment)

/** As twoBytes.glsl stores it. */
function textureOf({ width, height, values }: Image, low: number, high: number): Texture {
  const bytes = new Uint8Array(4 * values.length)
  values.forEach((value, at) => {
    const steps = Math.round((65535 * (value - low)) / (high - low))
    bytes.set([steps >> 8, steps & 255, 0, 255], 4 * at)
  })
  return Object.assign(new DataTexture(bytes, width, height), { needsUpdate: true })
}

function uniformsOf({ kind, kernels }: Filter): Uniforms {
  const [first, second = []] = kernels.map(({ rows, divisor }) => rows.flat().map((weight) => weight / divisor))
  return {
    kind: ['sum', 'magnitude', 'median'].indexOf(kind),
    rows: kernels[0].rows.length,
    columns: kernels[0].rows[0].length,
    weights: Array.from({ length: LARGEST_KERNEL ** 2 }, (_, tap) => [first[tap] ?? 0, second[tap] ?? 0]).flat(),
  }
}

interface Props {
  /** One for each pass. */
  filters: Filter[]
  /** The results that show as black and as white. */
  shownRange: Vec2
  /** The results of a posed patch, which are written in their pixels. */
  numbers?: Image
}

/** The image, filtered on the GPU as far as the kernel has slid, with the kernel's window on it. */
export function FilteredImage({ filters, shownRange, numbers }: Props): ReactElement {
  const { params, result, labels, set, short } = useFigure<typeof definition>()
  const { image, pixel, range } = result
  const { width, height } = image
  const [low, high] = range
  const original = useMemo(() => textureOf(image, low, high), [image, low, high])
  const targets = [useTarget('firstPass', width, height), useTarget('secondPass', width, height)]
  const ranges = [range]
  for (const filter of filters) ranges.push(reachOf(filter, ranges.at(-1)!))
  const display = params.patch && params.display === 'wipe' ? 'before' : params.display
  const wipe = { before: 0, after: width }[display as string] ?? pixel[0] + 1
  const camera = useMemo(() => flatCamera([0, width], [0, height]), [width, height])

  const row = height - 1 - pixel[1]
  const rows = result.neighbors.length
  const columns = result.neighbors[0].length
  const window = boxAt([pixel[0] - (columns >> 1), row - (rows >> 1)], [columns, rows])
  const moveTo = (x: number, fromTop: number): void =>
    set({ probe: [x / width, fromTop / height].map((one) => round(clamp(one, 0, 1), 4)) as Vec2 })

  function numberOf(at: number): ReactElement {
    const isAfter = at % width < wipe
    const value = (isAfter ? numbers! : image).values[at]
    const [black, white] = isAfter ? shownRange : range
    const place: Vec2 = [
      (at % width) + 0.5,
      height - Math.floor(at / width) - (at === pixel[1] * width + pixel[0] ? 0.15 : 0.5),
    ]
    return (
      <Text key={at} at={place} bold color={value > (black + white) / 2 ? '#000' : '#fff'}>
        {short(value, 2)}
      </Text>
    )
  }

  return (
    <Viewport
      main
      description={labels.image}
      camera={camera}
      onPick={({ origin }) => moveTo(origin.x, height - origin.y)}
    >
      {filters.map((filter, index) => (
        <Pass
          key={index}
          id={filter === result.filter ? 'convolve' : ['rows', 'columns'][index]}
          target={targets[index]}
          targetIs="reused"
        >
          <DrawScreen
            program={convolveProgram}
            cost={filter.kind === 'median' ? 11 * rows * columns : undefined}
            uniforms={{
              ...uniformsOf(filter),
              image: index === 0 ? original : targets[0].texture,
              imageRange: ranges[index],
              resultRange: ranges[index + 1],
              border: specs.border.options.indexOf(params.border),
            }}
          />
        </Pass>
      ))}
      <Pass id="show" aid>
        <Gl.Clear color />
        <Draw
          name="image"
          parts={[sheet([0, width], [0, height])]}
          program={wipeProgram}
          uniforms={{
            wipe,
            before: original,
            after: targets[filters.length - 1].texture,
            afterRange: ranges.at(-1),
            shownRange,
          }}
        />
      </Pass>
      <Overlay>
        {numbers && <PixelGrid to={[width, height]} opacity={0.7} />}
        {numbers && [...numbers.values.keys()].map(numberOf)}
        {wipe % width > 0 && <Segment from={[wipe, 0]} to={[wipe, height]} tone="probe" opacity={0.7} />}
        <Path points={window} join="loop" color="#fff" width={5} />
        <Path points={window} join="loop" tone="probe" width={2.5} />
      </Overlay>
      {wipe > 0 && (
        <Label at={[0, height]} side="below-right" tone="result">
          {labels.after}
        </Label>
      )}
      {wipe < width && (
        <Label at={[width, height]} side="below-left">
          {labels.before}
        </Label>
      )}
      <PixelProbe name={labels.probe} pixel={[pixel[0], row]} onMove={([x, y]) => moveTo(x, height - y)} />
      {!params.patch && (
        <Timeline
          label={labels.slide}
          prefix="x = "
          at={pixel[0]}
          to={width - 1}
          step={1}
          seconds={6}
          onChange={(x) => moveTo(x + 0.5, pixel[1] + 0.5)}
        />
      )}
    </Viewport>
  )
}
