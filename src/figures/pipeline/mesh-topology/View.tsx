import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { Aside, Headline, Pictures } from '#ui'
import { Assembled, AssemblyTable, AssemblyView } from './AssemblyView'
import type { definition } from './definition'
import { ChosenRow, MeshSummary, MeshTables } from './MeshTables'
import { MeshView } from './MeshView'

export function View(): ReactElement {
  const hasMesh = useFigure<typeof definition>().params.topic === 'tables'
  return (
    <>
      <Pictures>{hasMesh ? <MeshView /> : <AssemblyView />}</Pictures>
      <Headline>{hasMesh ? <ChosenRow /> : <Assembled />}</Headline>
      <Aside>
        {hasMesh ? <MeshTables /> : <AssemblyTable />}
        {hasMesh && <MeshSummary />}
      </Aside>
    </>
  )
}
