import type { ReactElement, ReactNode } from 'react'
import type { Matrix4 } from 'three'
import { part, radiusOf, type Part } from '#assets'
import { useFigure } from '#core'
import { round, vec3, type Vec3 } from '#math'
import {
  ClearAndTestDepth,
  Draw,
  flatCamera,
  onSurface,
  Pass,
  ProbeHandle,
  Turntable,
  Viewport,
  type Program,
  type Uniforms,
} from '#stage'
import fragment from './curved.frag.glsl'
import vertex from './curved.vert.glsl'
import type { definition } from './definition'
import { wrapped } from './frames'
import { Guides } from './Guides'
import { params as specs, TECHNIQUES } from './params'
import { modelTurnOf, turnOf } from './tiles'

const program: Program = { name: 'curved', vertex, fragment, constants: ['technique', 'display'] }

interface MeshesProps {
  parts: Part[]
  uniforms: Uniforms
  /** The part that the probe is on, and the matrix from the space of `point` to the picture. */
  probed: Part
  turn: Matrix4
  showsFrame: boolean
  children?: ReactNode
}

/** Meshes that are shaded in their own tangent frames, with the probe and the light. */
export function CurvedMeshes({ parts, uniforms, probed, turn, showsFrame, children }: MeshesProps): ReactElement {
  const { params, result, labels, set, tuple } = useFigure<typeof definition>()
  const { point, frame } = result.spot!
  const probe = point.clone().applyMatrix4(probed.matrix)
  const toLight = vec3(params.lightDirection).transformDirection(turnOf(params))
  const moveTo = (to: Vec3): void =>
    set({
      point: vec3(to)
        .applyMatrix4(turn.clone().invert())
        .toArray()
        .map((value) => round(value, 3)) as Vec3,
    })
  return (
    <>
      <Pass id="draw">
        <ClearAndTestDepth />
        <Draw name="meshes" parts={parts} program={program} uniforms={{ ...uniforms, toLight }} />
        {children}
      </Pass>
      <Turntable from={params} elevations={[specs.elevation.min, 85]} onTurn={set} />
      <Guides
        probe={probe}
        frame={showsFrame ? turn.clone().multiply(frame) : undefined}
        turn={turnOf(params)}
        size={0.42}
        reach={0.95}
      >
        <ProbeHandle
          name={labels.probe}
          side="below"
          hollow
          at={probe}
          constraint={onSurface([probed])}
          decimals={4}
          valueText={tuple(params.point)}
          onMove={moveTo}
        />
      </Guides>
    </>
  )
}

/** The height field on a model, which turns in front of the same fixed camera as the patches. */
export function Curved({ uniforms }: { uniforms: Uniforms }): ReactElement {
  const { params, assets, labels } = useFigure<typeof definition>()
  const { geometry, tiles, tileSide } = wrapped(assets.model!)
  const turn = modelTurnOf(params)
  const mesh = part(geometry, undefined, turn.clone().multiply(assets.model!.fit))
  const reach = 1.06 * radiusOf(mesh)
  return (
    <Viewport
      main
      description={labels.curvedScene}
      title={labels[params.technique]}
      camera={flatCamera([-reach, reach], [-reach, reach])}
    >
      <CurvedMeshes
        parts={[mesh]}
        uniforms={{ ...uniforms, tiles, tileSide, technique: TECHNIQUES.indexOf(params.technique) }}
        probed={mesh}
        turn={turn}
        showsFrame={params.showFrame}
      />
    </Viewport>
  )
}
