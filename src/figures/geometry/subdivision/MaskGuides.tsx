import { useMemo, type ReactElement } from 'react'
import { useFigure } from '#core'
import type { Format } from '#i18n'
import { Label, type Tone } from '#stage'
import { Dots, Overlay, Path, Segment, Value } from '#ui'
import type { definition } from './definition'
import { fewOrNone, normalAcross } from './drawing'
import {
  averageOf,
  edgesOf,
  endsOf,
  facesOf,
  outlineOf,
  pointOf,
  spokesOf,
  twin,
  verticesOf,
  type Mesh,
} from './halfEdges'
import { applyMask, edgeMask, faceMask, vertexMask, type Mask, type Scheme } from './masks'
import { nearest } from './model'
import { Marks, usePlace } from './Surface'

const TONES = { faces: 'normal', edges: 'reflected', vertices: 'probe' } satisfies Record<string, Tone>

type Kind = keyof typeof TONES

/** A mask at a vertex of very high valence is drawn without its numbers. */
const MOST_LABELS = 17

/** For each kind of new point: the things that make one, and for one of those its mask, corners and half-edges. */
const kindsOf = (mesh: Mesh, scheme: Scheme) => ({
  faces: {
    all: () => (scheme === 'loop' ? [] : facesOf(mesh)),
    mask: (face: number) => faceMask(mesh, face),
    corners: (face: number) => outlineOf(mesh, face),
    halves: (face: number) => [mesh.side[face]],
  },
  edges: {
    all: () => edgesOf(mesh),
    mask: (half: number) => edgeMask(mesh, half, scheme),
    corners: (half: number) => endsOf(mesh, half),
    halves: (half: number) => [half, twin(half)],
  },
  vertices: {
    all: () => verticesOf(mesh),
    mask: (vertex: number) => vertexMask(mesh, vertex, scheme),
    corners: (vertex: number) => [pointOf(mesh, vertex)],
    halves: (vertex: number) => spokesOf(mesh, vertex),
  },
})

function merged(mask: Mask): Mask {
  const weights = new Map<number, number>()
  for (const { vertex, weight } of mask) weights.set(vertex, (weights.get(vertex) ?? 0) + weight)
  return [...weights].map(([vertex, weight]) => ({ vertex, weight }))
}

export function asFraction(value: number, fixed: Format['fixed']): string {
  for (let below = 1; below <= 400; below++) {
    const above = Math.round(value * below)
    if (Math.abs(value * below - above) < 1e-9) return below === 1 ? `${above}` : `${above}/${below}`
  }
  return fixed(value, 3)
}

/** The face, edge or vertex nearest to P, whichever this step is about. */
function useChosen() {
  const { params, result, step } = useFigure<typeof definition>()
  const kind = step in TONES ? (step as Kind) : 'vertices'
  const { all, mask, corners } = kindsOf(result.coarse, params.scheme)[kind]
  const item = nearest(all(), (one) => averageOf(corners(one)), result.probeInModel)
  return { kind, mask: merged(mask(item)), corners: corners(item) }
}

/** The new points that the steps so far have made. */
export function NewPoints(): ReactElement {
  const { params, result, step } = useFigure<typeof definition>()
  const { coarse } = result
  const made = useMemo(
    () =>
      Object.entries(kindsOf(coarse, params.scheme)).map(([kind, { all, mask, halves }]) => ({
        kind: kind as Kind,
        marks: fewOrNone(all()).map((one) => ({
          point: applyMask(coarse, mask(one)),
          normal: normalAcross(coarse, halves(one)),
        })),
      })),
    [coarse, params.scheme],
  )
  const isJoined = step === 'connect'
  return (
    <Overlay>
      {made
        .filter(({ kind }) => isJoined || kind === step)
        .map(({ kind, marks }) => (
          <Marks key={kind} marks={marks} tone={TONES[kind]} radius={isJoined ? 5.5 : 3.5} />
        ))}
    </Overlay>
  )
}

/** Each old vertex's weight, and its pull on the new point. */
export function ChosenMask(): ReactElement {
  const { result, fixed } = useFigure<typeof definition>()
  const { kind, mask, corners } = useChosen()
  const place = usePlace()
  const tone = TONES[kind]
  const made = place(applyMask(result.coarse, mask))
  const terms = mask.map(({ vertex, weight }) => ({ at: place(pointOf(result.coarse, vertex)), weight }))
  return (
    <>
      <Overlay>
        <Path points={corners.map(place)} join="loop" tone={tone} width={4} fill={0.15} />
        {terms.map(({ at, weight }, index) => (
          <g key={index}>
            <Segment from={at} to={made} tone={tone} width={1 + 6 * weight} opacity={0.6} />
            <Dots points={[at]} radius={2.5 + 9 * Math.sqrt(weight)} />
          </g>
        ))}
        <Dots points={[made]} tone="stage" radius={10} />
        <Dots points={[made]} tone={tone} radius={8} />
      </Overlay>
      {fewOrNone(terms, MOST_LABELS).map(({ at, weight }, index) => (
        <Label key={index} gap={0.9} at={at} tone="ink" side="above-right">
          {asFraction(weight, fixed)}
        </Label>
      ))}
    </>
  )
}

export function MaskSummary(): ReactElement {
  const { result, labels, tuple } = useFigure<typeof definition>()
  const { kind, mask } = useChosen()
  return (
    <>
      {kind === 'vertices' ? `${labels.valence} ${result.valence} · ${labels.vertices}` : labels[kind]}{' '}
      <Value tone={TONES[kind]}>{tuple(applyMask(result.coarse, mask))}</Value>
    </>
  )
}
