import type { ReactElement } from 'react'
import { BoxGeometry, CylinderGeometry } from 'three'
import { block, COLORS, part } from '#assets'
import { useFigure } from '#core'
import { ClearAndTestDepth, Draw, litProgram, Pass, surfaceProgram } from '#stage'
import type { definition } from './definition'
import floorFragment from './floor.frag.glsl'

const floorProgram = surfaceProgram('softShadow', floorFragment)
const PLATES = { disc: new CylinderGeometry(0.5, 0.5, 1, 64), square: new BoxGeometry() }

export function SoftPass(): ReactElement {
  const { params, result } = useFigure<typeof definition>()
  const { zoom } = result
  const { occluderSize, lightDistance, receiverDistance, shape, method } = params
  const floor = block(COLORS.paper, [0, -0.12 * zoom, 0], [5.4 * zoom, 0.12 * zoom, 4.6 * zoom])
  const occluder = part(PLATES[shape], COLORS.teal, {
    at: [0, receiverDistance, 0],
    scale: [occluderSize, 0.04 * zoom, occluderSize],
  })
  const sampling = {
    isDisc: shape === 'disc',
    samples: method === 'exact' ? 0 : params.samples,
    jitter: method === 'jittered',
  }
  const lightPosition = [0, lightDistance + receiverDistance, 0]
  return (
    <Pass id="draw">
      <ClearAndTestDepth cull />
      <Draw
        name="floor"
        parts={[floor]}
        program={floorProgram}
        uniforms={{ ...params, ...sampling }}
        cost={sampling.samples ** 2}
      />
      <Draw name="occluder" parts={[occluder]} program={litProgram} uniforms={{ lightPosition, opacity: 1 }} />
    </Pass>
  )
}
