import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { fill, Rich } from '#i18n'
import { Formula, LongTable, Note, Readout, Row, Section, tex, Verdict } from '#ui'
import { faceAcross, faceOf, wingedEdge } from './connectivity'
import type { definition } from './definition'

const EULER = tex`V - E + F = \val{vertices} - \val{edges} + \val{faces} = \tone{result}{\val{euler}}`
const COSTS = { explicit: '36F', indexed: '12V + 12F', adjacency: '12V + 24F', 'winged-edge': '16V + 32E + 4F' }

const entry = (index: number): string => (index < 0 ? '–' : `${index}`)

export function MeshTables(): ReactElement {
  const { params, result, labels, set, short } = useFigure<typeof definition>()
  const { mesh, face, half, triangleCount } = result
  const { positions, indices, edgeOf } = mesh
  const { table } = params
  const isWinged = table === 'winged-edge'
  const pickCorner = (corner: number): void => void (corner >= 0 && set({ face: faceOf(corner), corner: corner % 3 }))
  const point = (vertex: number): number[] => [...positions.subarray(3 * vertex, 3 * vertex + 3)]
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
    <Section title={labels.vertices} grow={isWinged ? 2.4 : 1}>
      <LongTable
        label={labels.vertices}
        head={['v', 'x', 'y', 'z', isWinged ? 'e' : labels.valence]}
        count={positions.length / 3}
        current={indices[half]}
        row={(index) => [
          `${index}`,
          ...point(index).map((value) => short(value, isWinged ? 2 : 3)),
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
      <Row grow={1}>
        {vertices}
        {faces}
      </Row>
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
        <div className="gfx-small-formula">
          <Formula of={EULER} values={{ ...counts, euler: short(result.eulerCharacteristic) }} />
        </div>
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
