import type { ReactElement } from 'react'
import type { Matrix4 } from 'three'
import { part } from '#assets'
import { useFigure } from '#core'
import { fill } from '#i18n'
import { mix, type Vec2 } from '#math'
import { Draw, flatCamera, Label, sheet, Viewport } from '#stage'
import { Aside, Headline, Note, Overlay, Path, Readout, Section, Value } from '#ui'
import { CurvedMeshes } from './Curved'
import type { definition } from './definition'
import { mapOf } from './maps'
import { channelsProgram } from './MapStrip'
import { MAP_SIZE, moonMeshes } from './moon'
import { params as specs, TECHNIQUES } from './params'
import { modelTurnOf } from './tiles'
import { useBakedMap } from './useBakedMap'

const stone = mapOf(Uint8Array.of(178, 160, 132, 255), 1, 1)
const flat = mapOf(Uint8Array.of(128, 128, 255, 255), 1, 1)
const NO_FIELD = {
  colorMap: stone,
  heightMap: flat,
  materialMap: flat,
  usesMaterial: [0, 0, 0],
  depth: 0,
  tiles: [1, 1],
  tileSide: 1,
}

/** The centres of the detailed, the simple and the mapped mesh, and where the map lies: in three columns, or in two. */
const LAYOUTS: Record<number, { centres: Vec2[]; map: [Vec2, Vec2]; view: [Vec2, Vec2] }> = {
  3: {
    centres: [
      [-2.35, 0],
      [0, 0],
      [2.35, 0],
    ],
    map: [
      [0.35, 2],
      [-2.2, -1.1],
    ],
    view: [
      [-3.6, 3.6],
      [-2.25, 1.5],
    ],
  },
  2: {
    centres: [
      [-1.2, 1.3],
      [1.2, 1.3],
      [1.2, -1.3],
    ],
    map: [
      [-2.25, -0.15],
      [-1.8, -0.4],
    ],
    view: [
      [-2.45, 2.45],
      [-2.45, 2.85],
    ],
  },
}

/** A detailed mesh, a simple one, and the simple one with the normal map that is baked from the first. */
export function Baking({ columns }: { columns: number }): ReactElement {
  const { params, result, labels } = useFigure<typeof definition>()
  const { detailed, simple } = moonMeshes()
  const normalMap = useBakedMap(params.cage) ?? flat
  const { centres, map, view } = LAYOUTS[columns]
  const turns: Matrix4[] = centres.map(([x, y]) => modelTurnOf(params).setPosition(x, y, 0))
  const parts = [detailed, simple, simple].map((geometry, index) => ({
    ...part(geometry, undefined, turns[index]),
    uniforms: { technique: TECHNIQUES.indexOf(index === 2 ? 'normal' : 'color') },
  }))
  const names = [labels.triangles, labels.triangles, labels.withMap]
  const [s, t] = result.coordinates!.map((share, axis) => mix([map[axis][0]], [map[axis][1]], share)[0])
  const uniforms = { ...params, ...NO_FIELD, normalMap, display: specs.display.options.indexOf(params.display) }
  const { point, frame } = result.spot!
  const up = point.clone().setFromMatrixColumn(frame, 2)
  const ray = [0.45, result.height ?? -params.cage].map((height) =>
    point.clone().addScaledVector(up, height).applyMatrix4(turns[0]),
  )
  return (
    <Viewport main description={labels.bakedScene} camera={flatCamera(...view)}>
      <CurvedMeshes parts={parts} uniforms={uniforms} probed={parts[1]} turn={turns[1]} showsFrame={false}>
        <Draw
          name="normalMap"
          parts={[{ ...sheet(...map), map: normalMap }]}
          program={channelsProgram}
          uniforms={{ channel: -1 }}
        />
      </CurvedMeshes>
      <Overlay>
        <Path points={ray} tone="probe" width={2.5} arrow />
      </Overlay>
      {result.hit && <Label dot at={ray[1]} tone="result" />}
      <Label dot at={[s, t]} tone="result" />
      <Label
        at={columns === 3 ? [map[0][0], (map[1][0] + map[1][1]) / 2] : [(map[0][0] + map[0][1]) / 2, map[1][0]]}
        side={columns === 3 ? 'left' : 'below'}
        tone="muted"
      >
        {labels.bakedMap}
      </Label>
      {centres.map(([x, y], index) => (
        <Label key={index} at={[x, y + 1.08]} side="above" tone="ink">
          {fill(names[index], { count: parts[index].geometry.index!.count / 3 })}
        </Label>
      ))}
    </Viewport>
  )
}

export function BakingNumbers(): ReactElement {
  const { result, labels, fixed, tuple } = useFigure<typeof definition>()
  const { normal, height, coordinates } = result
  return (
    <>
      <Headline>
        {height === null ? labels.rayMissed : labels.rayFound} N′ = <Value tone="result">{tuple(normal!)}</Value>
      </Headline>
      <Aside>
        <Section>
          <Note>{fill(labels.baking, { size: MAP_SIZE.join(' × ') })}</Note>
          <Readout label="(s, t)">{tuple(coordinates!, 3)}</Readout>
          {height !== null && <Readout label={labels.hitHeight}>{fixed(height, 3)}</Readout>}
          <Readout label="N′" tone="result">
            {tuple(normal!)}
          </Readout>
          <Readout label="RGB = (N′ + 1) / 2">{tuple(normal!.map((value) => (value + 1) / 2))}</Readout>
        </Section>
      </Aside>
    </>
  )
}
