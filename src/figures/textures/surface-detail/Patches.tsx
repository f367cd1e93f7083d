import { useMemo, type ReactElement } from 'react'
import { PlaneGeometry, type BufferGeometry } from 'three'
import { part } from '#assets'
import { useFigure } from '#core'
import {
  ClearAndTestDepth,
  Draw,
  flatCamera,
  Label,
  Pass,
  Turntable,
  Viewport,
  type Program,
  type Uniforms,
} from '#stage'
import type { definition } from './definition'
import fragment from './detail.frag.glsl'
import vertex from './detail.vert.glsl'
import { Guides } from './Guides'
import { params as specs, TECHNIQUES } from './params'
import { layOut } from './tiles'

const program: Program = { name: 'detail', vertex, fragment }
const patchOf = (cells: number): BufferGeometry => new PlaneGeometry(1, 1, cells, cells).translate(0.5, 0.5, 0)
const quad = patchOf(1)
/** The stops of the tour that are about the whole patch. */
const WITHOUT_PROBE: (string | undefined)[] = ['color', 'grazing', 'displacement']

export function Patches({ maps, columns }: { maps: Uniforms; columns: number }): ReactElement {
  const { params, labels, stop, set } = useFigure<typeof definition>()
  const { tiles, cell, reach } = layOut(params, columns)
  const [wide, tall] = reach
  const mesh = useMemo(() => patchOf(params.tessellation), [params.tessellation])
  const patches = tiles.map(({ technique, matrix }) => ({
    ...part(technique === 'displacement' ? mesh : quad, undefined, matrix),
    uniforms: { technique: TECHNIQUES.indexOf(technique) },
  }))
  const usesMaterial = [params.glossMap, params.opacityMap, params.lightMap].map(Number)
  const uniforms = { ...params, ...maps, usesMaterial, display: specs.display.options.indexOf(params.display) }
  return (
    <Viewport
      main
      description={labels.scene}
      title={params.compare ? undefined : labels[params.technique]}
      camera={flatCamera([-wide, wide], [-tall, tall])}
    >
      <Pass id="draw">
        <ClearAndTestDepth />
        <Draw name="patches" parts={patches} program={program} uniforms={uniforms} />
      </Pass>
      <Turntable from={params} elevations={[specs.elevation.min, 85]} onTurn={set} />
      {params.compare &&
        tiles.map(({ technique, centre: [x, y] }) => (
          <Label
            key={technique}
            at={[x, y + cell[1] / 2 - 0.02]}
            side="below"
            gap={0}
            tone={technique === params.technique ? 'probe' : 'muted'}
          >
            {labels[technique]}
          </Label>
        ))}
      {!WITHOUT_PROBE.includes(stop) && <Guides tiles={tiles} />}
    </Viewport>
  )
}
