import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { mix, type Vec3 } from '#math'
import { Label, type Tone } from '#stage'
import { Overlay, Path, Section, Segment, Table } from '#ui'
import type { definition } from './definition'
import { EDGE_EDITS, readEdits, writeEdits } from './edits'
import { averageOf, endOf, endsOf, outlineOf, twin, type Mesh } from './halfEdges'
import { nearest, type Result } from './model'
import { OPERATIONS } from './operations'
import { usePlace } from './Surface'

/** A half-edge is drawn a little inside its face, or on its edge if it has none. */
function arrowOf(mesh: Mesh, half: number): Vec3[] {
  const ends = endsOf(mesh, half)
  const centre = averageOf(mesh.face[half] < 0 ? ends : outlineOf(mesh, mesh.face[half]))
  return ends.map((end) => mix(end, centre, 0.22))
}

function chosenHalf({ cage, probeInModel }: Result): number {
  const halves = [...cage.from.keys()].filter((half) => cage.from[half] >= 0 && cage.face[half] >= 0)
  return nearest(halves, (half) => averageOf(arrowOf(cage, half)), probeInModel)
}

const linksOf = (mesh: Mesh, half: number): { name: string; half: number; tone: Tone }[] => [
  { name: 'h', half, tone: 'probe' },
  { name: 'twin', half: twin(half), tone: 'result' },
  { name: 'next', half: mesh.next[half], tone: 'normal' },
]

/** The half-edge nearest to P with its links, and a button for each thing that can be done to it. */
export function Editor(): ReactElement {
  const { params, result, labels, set } = useFigure<typeof definition>()
  const { cage } = result
  const place = usePlace()
  const chosen = chosenHalf(result)
  const numbers = [cage.from[chosen], endOf(cage, chosen)]
  const edits = readEdits(params.edits)
  const actions = [
    ...EDGE_EDITS.map((kind) => ({
      name: labels[kind],
      isAllowed: OPERATIONS[kind].isAllowed(cage, chosen),
      after: [...edits, { kind, numbers }],
    })),
    { name: labels.undo, isAllowed: edits.length > 0, after: edits.slice(0, -1) },
  ]
  const links = linksOf(cage, chosen).map((one) => ({ ...one, ends: arrowOf(cage, one.half).map(place) }))
  return (
    <>
      <Overlay>
        <Path points={endsOf(cage, chosen).map(place)} width={3.5} />
        {links.map(({ name, tone, ends }) => (
          <Segment key={name} from={ends[0]} to={ends[1]} tone={tone} width={3.5} arrow />
        ))}
      </Overlay>
      {links.map(({ name, tone, ends }) => (
        <Label key={name} at={mix(ends[0], ends[1], 0.65)} tone={tone}>
          {name}
        </Label>
      ))}
      <span
        className="gfx-corner gfx-switch gfx-bottom-left"
        style={{ zIndex: 3 }}
        role="group"
        aria-label={labels.editEdge}
      >
        {actions.map(({ name, isAllowed, after }) => (
          <button
            key={name}
            type="button"
            aria-disabled={!isAllowed}
            onClick={() => isAllowed && set({ edits: writeEdits(after) })}
          >
            {name}
          </button>
        ))}
      </span>
    </>
  )
}

/** The records themselves, as the structure holds them. */
export function Records(): ReactElement {
  const { result, labels } = useFigure<typeof definition>()
  const { cage } = result
  const chosen = chosenHalf(result)
  const rows = linksOf(cage, chosen).map(({ name, half }) => [
    `${name} = ${half}`,
    cage.from[half],
    twin(half),
    cage.next[half],
    cage.face[half] < 0 ? '–' : cage.face[half],
  ])
  return (
    <Section title={labels.halfEdges}>
      <Table dense label={labels.halfEdges} head={['', 'from', 'twin', 'next', 'face']} rows={rows} />
    </Section>
  )
}
