import { useMemo, type ReactElement } from 'react'
import { PlaneGeometry, type BufferGeometry } from 'three'
import { part } from '#assets'
import { useFigure, useWithoutProbe } from '#core'
import {
  CLEAR_COLOR_AND_DEPTH,
  draw,
  flatCamera,
  gl,
  Label,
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

export function Patches({ maps, columns }: { maps: Uniforms; columns: number }): ReactElement {
  const { params, labels, set } = useFigure<typeof definition>()
  const look = useWithoutProbe(params)
  const {
    tiles,
    cell,
    reach: [wide, tall],
  } = useMemo(() => layOut(look, columns), [look, columns])
  const camera = useMemo(() => flatCamera([-wide, wide], [-tall, tall]), [wide, tall])
  const mesh = useMemo(() => patchOf(look.tessellation), [look.tessellation])
  const passes = useMemo(() => {
    const patches = tiles.map(({ technique, matrix }) => ({
      ...part(technique === 'displacement' ? mesh : quad, undefined, matrix),
      uniforms: { technique: TECHNIQUES.indexOf(technique) },
    }))
    const usesMaterial = [look.glossMap, look.opacityMap, look.lightMap].map(Number)
    const uniforms = { ...look, ...maps, usesMaterial, display: specs.display.options.indexOf(look.display) }
    return [
      {
        id: 'draw',
        commands: [CLEAR_COLOR_AND_DEPTH, gl.enable('DEPTH_TEST'), draw('patches', patches, program, uniforms)],
      },
    ]
  }, [look, tiles, mesh, maps])
  return (
    <Viewport
      main
      description={labels.scene}
      title={params.compare ? undefined : labels[params.technique]}
      camera={camera}
      passes={passes}
    >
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
      <Guides tiles={tiles} />
    </Viewport>
  )
}
