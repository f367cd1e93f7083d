import { createContext, useContext } from 'react'
import type { Projection } from './camera'
import type { Surface } from './Surface'

export const ViewportContext = createContext<{ projection: Projection; surface?: Surface } | null>(null)

/** For the children of a `<Viewport>` or a `<Diagram>`. */
export const useProjection = (): Projection => useContext(ViewportContext)!.projection
