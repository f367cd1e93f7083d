import { Problem } from '../../i18n/phrases'
import type { Bytes } from './fetchBytes'
import { linearColors, type RawMesh, type ReadContext } from './RawMesh'

/** A Draco file by itself, outside a glTF. */
export async function readDrc(bytes: Bytes, context: ReadContext): Promise<RawMesh> {
  const [{ indices, attributes }] = await context.decodeDraco([{ bytes }])
  const { POSITION, NORMAL, TEXCOORD_0, COLOR_0 } = attributes
  if (POSITION?.size !== 3) throw new Problem('noTriangles')
  const colors = COLOR_0?.size >= 3 ? [...COLOR_0.values.filter((_, at) => at % COLOR_0.size < 3)] : undefined
  return {
    positions: { values: POSITION.values, indices },
    normals: NORMAL?.size === 3 ? { values: NORMAL.values, indices } : undefined,
    uvs: TEXCOORD_0?.size === 2 ? { values: TEXCOORD_0.values, indices } : undefined,
    colors: colors && { values: linearColors(colors), indices },
  }
}
