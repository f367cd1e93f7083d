import { useMemo, type ReactElement, type ReactNode } from 'react'
import { PlaneGeometry, SphereGeometry, type BufferGeometry } from 'three'
import { block, COLORS, part, pictureOf, surfaceTexture } from '#assets'
import { useFigure } from '#core'
import { clamp, degrees, radians, sweep, tripleAt, type Vec3 } from '#math'
import {
  ClearAndTestDepth,
  Draw,
  Handle,
  Lines,
  onPlane,
  Pass,
  twoSidedProgram,
  Viewport,
  type OrbitCamera,
} from '#stage'
import type { definition } from './definition'
import type { Vector } from './methods'
import { NETS } from './net'

const CAMERAS: Record<keyof typeof NETS, OrbitCamera> = {
  chain: { name: 'chain', target: [0, -5.9, 0], distance: 33, azimuth: 0, elevation: 4, aspect: 1.35 },
  cloth: { target: [1.6, -6, 0], distance: 29.5, azimuth: 52, elevation: 14, aspect: 1.14 },
}
const bead = new SphereGeometry(0.42, 20, 10)

function clothGeometry(x: Vector): BufferGeometry {
  const { columns, rows } = NETS.cloth
  const geometry = new PlaneGeometry(1, 1, columns - 1, rows - 1)
  geometry.attributes.position.array.set(x)
  // The checker has eight squares a side, and each cell of the net gets one.
  geometry.attributes.uv.array.set(geometry.attributes.uv.array.map((one) => (one * (columns - 1)) / 8))
  geometry.computeVertexNormals()
  return geometry
}

/** The chain or the cloth, with the handle by which it was held. */
export function NetScene({ system, children }: { system: keyof typeof NETS; children: ReactNode }): ReactElement {
  const { params, result, labels, set, short } = useFigure<typeof definition>()
  const { columns, rows } = NETS[system]
  const { x } = result.now
  const beads = sweep([0, rows - 1], rows - 1, (row) => tripleAt(x, 3 * Math.round(row)))
  const cloth = useMemo(() => system === 'cloth' && clothGeometry(x), [system, x])
  const parts = cloth
    ? [{ ...part(cloth, '#8fb0ff'), map: surfaceTexture(pictureOf('checker')) }]
    : beads.map((at) => part(bead, '#3f6fe0', { at }))
  const rail = block(COLORS.gold, [0, 0, 0], cloth ? [0.4, 0.4, columns + 1] : [3, 0.5, 1])
  const angle = radians(params.release)
  const held: Vec3 = [(rows - 1) * Math.sin(angle), (1 - rows) * Math.cos(angle), 0]
  const trail = result.frames.map((frame) => tripleAt(frame.x, frame.x.length - 3))
  return (
    <Viewport main description={labels[system]} camera={CAMERAS[system]}>
      <Pass id="net">
        <ClearAndTestDepth />
        <Draw
          name={system}
          parts={[rail, ...parts]}
          program={twoSidedProgram}
          uniforms={{ lightPosition: [18, 16, 22] }}
        />
      </Pass>
      {!cloth && <Lines points={beads} join="strip" width={2.5} hidden="gone" />}
      {!cloth && <Lines points={trail} join="strip" tone="probe" opacity={0.4} hidden="gone" />}
      <Lines points={[[0, 0, 0], held]} tone="light" dashed />
      <Handle
        name={labels.start}
        tone="light"
        side="above"
        at={held}
        constraint={onPlane([0, 0, 1])}
        valueText={`${short(params.release)}°`}
        onMove={([right, up]) => set({ release: clamp(Math.round(degrees(Math.atan2(right, -up))), -120, 120) })}
      />
      {children}
    </Viewport>
  )
}
