import { createContext, useContext } from 'react'
import type { Projection } from './camera'
import { useHost } from './host'
import type { Surface } from './Surface'

export const ViewportContext = createContext<{ projection: Projection; surface?: Surface } | null>(null)

/** For the children of a `<Viewport>` or a `<Diagram>`. */
export function useProjection(): Projection {
  useHost()
  return useContext(ViewportContext)!.projection
}
