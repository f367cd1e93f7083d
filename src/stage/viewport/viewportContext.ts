import { createContext, useContext } from 'react'
import type { Projection } from './camera'
import type { ViewportCanvas } from './ViewportCanvas'

export const ViewportContext = createContext<{ projection: Projection; viewport?: ViewportCanvas } | null>(null)

/** For the children of a `<Viewport>` or a `<Diagram>`. */
export function useProjection(): Projection {
  return useContext(ViewportContext)!.projection
}
