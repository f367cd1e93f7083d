import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { Aside, Pictures } from '#ui'
import { AssemblyTable, AssemblyView } from './AssemblyView'
import type { definition } from './definition'
import { MeshSummary, MeshTables } from './MeshTables'
import { MeshView } from './MeshView'

export function View(): ReactElement {
  const hasMesh = useFigure<typeof definition>().params.topic === 'tables'
  return (
    <>
      <Pictures>{hasMesh ? <MeshView /> : <AssemblyView />}</Pictures>
      <Aside>
        {hasMesh ? <MeshTables /> : <AssemblyTable />}
        {hasMesh && <MeshSummary />}
      </Aside>
    </>
  )
}
