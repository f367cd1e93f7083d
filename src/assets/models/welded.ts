import { Box3, Vector3 } from 'three'
import type { Topology } from '../../math/connectivity'
import { weld } from '../readers/weld'

/** Merges vertices that agree to about a millionth of the mesh's size, as those along a seam do. */
export function welded({ positions, indices }: Topology): Topology {
  const size = Math.max(...new Box3().setFromArray(positions).getSize(new Vector3()).toArray()) || 1
  const grain = 2 ** Math.floor(Math.log2(size) - 20)
  const distinct = weld(positions.map((value) => Math.round(value / grain) * grain))
  return { positions: distinct.values, indices: indices.map((index) => distinct.indices[index]) }
}
