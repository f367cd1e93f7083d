import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { fill, Rich } from '#i18n'
import { faceOf } from '#math'
import { Formula, LongTable, Note, Readout, Section, tex, Value, Verdict, WideNumbers } from '#ui'
import { faceAcross, wingedEdge } from './records'
import type { definition } from './definition'

const EULER = tex`V - E + F = \val{vertices} - \val{edges} + \val{faces} = \tone{result}{\val{euler}}`
const COSTS = { explicit: '36F', indexed: '12V + 12F', adjacency: '12V + 24F', 'winged-edge': '16V + 32E + 4F' }

const entry = (index: number): string => (index < 0 ? '–' : `${index}`)

/** What the structure stores about the chosen face or edge, and the size of the whole. */
export function ChosenRow(): ReactElement {
  const {
    params: { table },
    result,
    labels,
  } = useFigure<typeof definition>()
  const { mesh, face, half } = result
  const named = (letter: string, indices: number[]): string =>
    indices.map((index) => (index < 0 ? '–' : letter + index)).join(' ')
  const corners = [0, 1, 2].map((k) => 3 * face + k)
  const edge = table === 'winged-edge' ? mesh.edgeOf[half] : -1
  const stored = (): string => {
    if (table === 'explicit') return '3 × (x, y, z)'
    if (table === 'adjacency')
      return named(
        'f',
        corners.map((corner) => faceAcross(mesh, corner)),
      )
    if (table === 'indexed')
      return named(
        'v',
        corners.map((corner) => mesh.indices[corner]),
      )
    if (edge < 0) return '–'
    const row = wingedEdge(mesh, edge)
    return `${named('v', row.slice(0, 2))}, ${named('f', row.slice(2, 4))}…`
  }
  return (
    <>
      <Value tone={edge < 0 ? 'probe' : 'result'}>{edge < 0 ? `f${face}` : `e${edge}`}</Value> → {stored()};{' '}
      <Rich text={labels.total} fillers={{ bytes: result.bytes[table] }} />
    </>
  )
}

export function MeshTables(): ReactElement {
  const { params, assets, result, labels, set, short } = useFigure<typeof definition>()
  const { mesh, face, half, triangleCount } = result
  const { positions, indices, edgeOf } = mesh
  const { table } = params
  const isWinged = table === 'winged-edge'
  const pickCorner = (corner: number): void => void (corner >= 0 && set({ face: faceOf(corner), corner: corner % 3 }))
  const point = (vertex: number): number[] =>
    [0, 1, 2].map((axis) => positions[3 * vertex + axis] + (assets.model!.origin?.[axis] ?? 0))
  const ofFace = (index: number, cell: (corner: number) => string): string[] =>
    [0, 1, 2].map((k) => cell(3 * index + k))

  if (table === 'explicit') {
    const row = (corner: number): string[] => [
      `${faceOf(corner)}`,
      `${corner % 3}`,
      ...point(indices[corner]).map((value) => short(value)),
    ]
    return (
      <Section title={labels.faces} grow={1}>
        <LongTable
          label={labels.faces}
          head={['f', labels.corner, 'x', 'y', 'z']}
          count={indices.length}
          current={half}
          row={row}
          onPick={pickCorner}
        />
      </Section>
    )
  }

  const faceColumns = {
    indexed: [['v₀', 'v₁', 'v₂'], (index: number) => ofFace(index, (corner) => `${indices[corner]}`)],
    adjacency: [
      ['v₀', 'v₁', 'v₂', 'f₀₁', 'f₁₂', 'f₂₀'],
      (index: number) => [
        ...ofFace(index, (corner) => `${indices[corner]}`),
        ...ofFace(index, (corner) => entry(faceAcross(mesh, corner))),
      ],
    ],
    'winged-edge': [['e'], (index: number) => [entry(edgeOf[3 * index])]],
  } as const
  const [faceHead, faceCells] = faceColumns[table]
  const faces = (
    <Section title={labels.faces} grow={1}>
      <LongTable
        label={labels.faces}
        head={['f', ...faceHead]}
        count={triangleCount}
        current={face}
        row={(index) => [`${index}`, ...faceCells(index)]}
        onPick={(index) => set({ face: index })}
      />
    </Section>
  )
  const vertices = (
    <Section title={labels.vertices} grow={1}>
      <LongTable
        label={labels.vertices}
        head={['v', 'x', 'y', 'z', isWinged ? 'e' : labels.valence]}
        count={positions.length / 3}
        current={indices[half]}
        row={(index) => [
          `${index}`,
          ...point(index).map((value) => short(value)),
          entry(isWinged ? (edgeOf[mesh.cornerAt[index]] ?? -1) : mesh.valences[index]),
        ]}
        onPick={(index) => pickCorner(mesh.cornerAt[index])}
      />
    </Section>
  )
  if (!isWinged)
    return (
      <>
        {faces}
        {vertices}
      </>
    )
  return (
    <>
      <Section title={labels.edges} grow={1.2}>
        <LongTable
          label={labels.edges}
          head={['e', 'v₀', 'v₁', ...labels.wingedHead.split(' ')]}
          count={mesh.counts.edges}
          current={edgeOf[half]}
          row={(index) => [`${index}`, ...wingedEdge(mesh, index).map(entry)]}
          onPick={(index) => pickCorner(mesh.firstHalf[index])}
        />
      </Section>
      {vertices}
      {faces}
    </>
  )
}

export function MeshSummary(): ReactElement {
  const { params, result, labels, short } = useFigure<typeof definition>()
  const { mesh, counts, genus, vertexCount, triangleCount, boundaryEdges } = result
  const { crowdedEdges, pinchedVertices, flipped, pieces, collapsed } = mesh
  const kind = !result.manifold
    ? 'nonManifold'
    : flipped
      ? 'flipped'
      : boundaryEdges
        ? 'open'
        : genus === null
          ? 'empty'
          : 'closed'
  return (
    <Section>
      <Readout label={fill(labels.memory, { cost: COSTS[params.table] })}>{result.bytes[params.table]}</Readout>
      <Readout label={fill(labels.valenceOf, { vertex: mesh.indices[result.half] })} tone="result">
        {result.valence}
      </Readout>
      <Verdict>
        <WideNumbers label="V − E + F">
          <Formula of={EULER} values={{ ...counts, euler: short(result.eulerCharacteristic) }} />
        </WideNumbers>
        <Rich
          text={labels[kind]}
          fillers={{ genus: genus ?? 0, pieces, boundaryEdges, crowdedEdges, pinchedVertices, flipped }}
        />
      </Verdict>
      <Note>
        {fill(labels.saved, {
          vertexCount,
          triangleCount,
          area: short(result.surfaceArea, result.surfaceArea < 0.1 ? 7 : 3),
        })}{' '}
        {collapsed > 0 && fill(labels.collapsed, { collapsed })}
      </Note>
    </Section>
  )
}
