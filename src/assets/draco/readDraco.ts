import { offThread } from '../readers/offThread'
import type { LoadOptions } from '../types'
import type { DracoInput, DracoMesh } from './decodeDraco'

/** The decoder is large, so it has a worker of its own that only Draco files download. */
export const readDraco = (streams: DracoInput, options: LoadOptions): Promise<DracoMesh[]> =>
  offThread<DracoInput, DracoMesh[]>(
    streams,
    { worker: () => import('./worker?worker&inline'), here: async () => (await import('./decodeDraco')).decodeDraco },
    options,
  )
