import { createContext, useContext } from 'react'
import type { Projection } from './camera'
import { useOwner } from './owner'
import type { ViewportCanvas } from './ViewportCanvas'

export const ViewportContext = createContext<{ projection: Projection; viewport?: ViewportCanvas } | null>(null)

/** For the children of a `<Viewport>` or a `<Diagram>`. */
export function useProjection(): Projection {
  useOwner()
  return useContext(ViewportContext)!.projection
}
