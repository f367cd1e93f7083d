import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { Pictures } from '#ui'
import type { definition } from './definition'
import { AngleGrid, SphereView, SphereWorking } from './SphereView'
import { probeAt } from './terrain'
import { ProfileView, TerrainView } from './TerrainView'
import { TerrainWorking } from './TerrainWorking'

export function View(): ReactElement {
  const { params, result, stepIndex } = useFigure<typeof definition>()
  const land = result.terrain && { terrain: result.terrain, probed: probeAt(result.terrain, params, stepIndex) }
  const Land = params.shape === 'profile' ? ProfileView : TerrainView
  return (
    <>
      <Pictures>
        {land ? (
          <Land {...land} />
        ) : (
          <>
            <SphereView />
            <AngleGrid />
          </>
        )}
      </Pictures>
      {land ? <TerrainWorking {...land} /> : <SphereWorking />}
    </>
  )
}
