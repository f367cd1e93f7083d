import { useMemo, type ReactElement } from 'react'
import { BoxGeometry, PlaneGeometry, type BufferGeometry } from 'three'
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
import { PatchGuides } from './Guides'
import { params as specs, TECHNIQUES } from './params'
import { layOut } from './tiles'

const program: Program = { name: 'detail', vertex, fragment, constants: ['technique', 'display', 'silhouette'] }
const patchOf = (cells: number): BufferGeometry => new PlaneGeometry(1, 1, cells, cells).translate(0.5, 0.5, 0)
const quad = patchOf(1)
const box = new BoxGeometry().translate(0.5, 0.5, -0.5)
/** The stops of the tour that are about the whole patch. */
const WITHOUT_PROBE: (string | undefined)[] = ['color', 'grazing', 'displacement']

export function Patches({ uniforms, columns }: { uniforms: Uniforms; columns: number }): ReactElement {
  const { params, labels, stop, set } = useFigure<typeof definition>()
  const { tiles, cell, reach } = layOut(params, columns)
  const [wide, tall] = reach
  const mesh = useMemo(() => patchOf(params.tessellation), [params.tessellation])
  const patches = tiles.map(({ technique, matrix }) => {
    const silhouette = technique === 'relief' && params.silhouette
    return {
      ...part(technique === 'displacement' ? mesh : silhouette ? box : quad, undefined, matrix),
      uniforms: { technique: TECHNIQUES.indexOf(technique), silhouette },
    }
  })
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
      {!WITHOUT_PROBE.includes(stop) && <PatchGuides tiles={tiles} />}
    </Viewport>
  )
}
