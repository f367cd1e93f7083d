import { useMemo, type ReactElement } from 'react'
import {
  ClampToEdgeWrapping,
  DataTexture,
  LinearFilter,
  MirroredRepeatWrapping,
  NearestFilter,
  RepeatWrapping,
} from 'three'
import { useFigure } from '#core'
import { clamp, rectangle, round, type Vec2 } from '#math'
import { Draw, flatCamera, Gl, Label, Pass, ProbeHandle, sheet, Viewport, type Program } from '#stage'
import { Dots, Overlay, Path } from '#ui'
import fragment from './combine.frag.glsl'
import type { definition } from './definition'
import { params as specs, type Params } from './params'
import vertex from './quad.vert.glsl'

const program: Program = { name: 'textured', vertex, fragment }
const quad = [sheet([0, 1], [0, 1])]
const FILTERS = { NEAREST: NearestFilter, LINEAR: LinearFilter }
const WRAPS = { REPEAT: RepeatWrapping, MIRRORED_REPEAT: MirroredRepeatWrapping, CLAMP_TO_EDGE: ClampToEdgeWrapping }
/** The texture is the same in both themes, and so is the ink that is drawn on it. */
const ON_TEXTURE = '#10141c'

function Probe(): ReactElement {
  const { params, result, labels, set, tuple } = useFigure<typeof definition>()
  const { first, image } = result
  const [across, up] = first.map(
    (index, axis) => [index + 0.5, index + 1.5].map((centre) => centre / image.size[axis]) as Vec2,
  )
  const onQuad = (value: number): number => round(clamp(value, 0.5 - params.repeat / 2, 0.5 + params.repeat / 2), 3)
  // NEAREST reads one texel, so only LINEAR has four centres to mark.
  const hasCentres = params.filter === 'LINEAR' && params.repeat * Math.max(...image.size) <= 16
  return (
    <>
      <Overlay>
        <Path points={rectangle([0, 1], [0, 1])} join="loop" color={ON_TEXTURE} />
        {hasCentres && <Path points={rectangle(across, up)} join="loop" tone="probe" />}
        {hasCentres && <Dots points={rectangle(across, up)} radius={5} color={ON_TEXTURE} />}
        {hasCentres && <Dots points={rectangle(across, up)} radius={3.8} tone="probe" />}
      </Overlay>
      <ProbeHandle
        name={labels.probe}
        side="above-right"
        hollow
        at={params.probe}
        decimals={3}
        keyStep={4}
        valueText={tuple(params.probe, 3)}
        onMove={([s, t]) => set({ probe: [onQuad(s), onQuad(t)] })}
      />
      <Label dot at={[0, 0]} side="below-right">
        {tuple([0, 0])}
      </Label>
      <Label dot at={[1, 1]} side="above-left">
        {tuple([1, 1])}
      </Label>
    </>
  )
}

/** The textured quad under one filter. The picture's points are texture coordinates. */
export function Quad({ filter }: Pick<Params, 'filter'>): ReactElement {
  const { params, result, labels, stop } = useFigure<typeof definition>()
  const { repeat, wrapS, wrapT, fragmentColor, alphaThreshold } = params
  const { bytes, size } = result.image
  const combine = specs.combine.options.indexOf(params.combine)
  const image = useMemo(() => {
    const settings = {
      minFilter: FILTERS[filter],
      magFilter: FILTERS[filter],
      wrapS: WRAPS[wrapS],
      wrapT: WRAPS[wrapT],
    }
    return Object.assign(new DataTexture(bytes, ...size), settings, { needsUpdate: true })
  }, [bytes, size, filter, wrapS, wrapT])
  const range = (reach: number): Vec2 => [0.5 - reach * repeat, 0.5 + reach * repeat]
  const isChosen = filter === params.filter
  return (
    <Viewport
      main={isChosen}
      description={isChosen ? labels.quad : labels.other}
      title={params.compare ? filter : undefined}
      camera={flatCamera(range(0.54), range(0.58))}
    >
      <Pass id="draw">
        <Gl.Clear color depth />
        <Draw
          name="quad"
          parts={quad}
          program={program}
          uniforms={{ image, repeat, combine, fragmentColor, alphaThreshold }}
        />
      </Pass>
      {isChosen && stop !== 'modulate' && <Probe />}
    </Viewport>
  )
}
