import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { cubeEdges, homogeneous, mix, sweep, type Vec3 } from '#math'
import { Arrow, Label, Lines, Polygon } from '#stage'
import type { definition } from './definition'
import { Drawing } from './drawing'

/** The floor of the view volume is ruled in this many equal steps of eye space, which the warp makes unequal. */
const RULES = 8

/** The view volume, with the eye. Once it is the cube, it has its axes. */
export function Volume({ drawing }: { drawing: Drawing }): ReactElement {
  const { params, result, labels } = useFigure<typeof definition>()
  const projection = result.drawnProjection
  const { volume, morph } = drawing
  const eye = drawing.pointOf(homogeneous(projection, [0, 0, 0]))
  const rules = sweep([params.near, params.far], RULES, (distance) => {
    const [, , z, w] = homogeneous(projection, [0, 0, -distance])
    return drawing
      .outline([
        [-w, -w, z, w],
        [w, -w, z, w],
        [w, -w, z, w],
      ])
      .slice(0, 2)
  })
  const inEyeSpace = new Drawing(projection, 0)
  const isSquashing = params.squashFirst && morph <= 0.5
  const sight = [0, 1.12 * params.far].map((distance) => inEyeSpace.pointOf(homogeneous(projection, [0, 0, -distance])))
  const showsSight = isSquashing || (params.forward === '+z' && morph === 0)
  const axes = morph === 1 ? (['x', 'y', 'z'] as const) : []
  const axisTip = (index: number): Vec3 => mix(volume[0].toArray(), volume[2 ** index].toArray(), 1.17)
  return (
    <>
      <Lines points={cubeEdges(volume)} tone="eye" width={2} />
      {isSquashing && morph > 0 && (
        <Lines points={cubeEdges(inEyeSpace.volume)} tone="eye" width={1.5} opacity={0.35} dashed />
      )}
      {showsSight && sight[0] && sight[1] && (
        <>
          <Arrow from={sight[0]} to={sight[1]} tone="z" width={1.5} head={0.14} />
          <Label quiet at={sight[1]} tone="z">
            {params.forward.replace('-', '−')}
          </Label>
        </>
      )}
      <Lines points={rules.flat()} tone="eye" width={1.5} opacity={0.25} />
      <Polygon points={drawing.face('near')} tone="eye" opacity={0.1} />
      <Polygon points={drawing.face('far')} tone="eye" opacity={0.05} />
      <Polygon points={drawing.face('bottom')} tone="eye" opacity={0.07} />
      {eye && params.projection !== 'orthographic' && (
        <Lines points={drawing.face('near').flatMap((corner) => [eye, corner])} tone="eye" width={1.5} opacity={0.4} />
      )}
      {eye && morph < 1 && (
        <Label dot at={eye} tone="eye" side="above">
          {labels.eye}
        </Label>
      )}
      <Label quiet at={volume[1]} tone="muted" side="below-left">
        {labels.near}
      </Label>
      <Label quiet at={volume[5]} tone="muted" side="below-right">
        {labels.far}
      </Label>
      {axes.map((axis, index) => (
        <Arrow key={axis} from={volume[0]} to={axisTip(index)} tone={axis} width={1.5} head={0.14} />
      ))}
      {axes.map((axis, index) => (
        <Label key={axis} quiet at={axisTip(index)} tone={axis}>
          {axis}
        </Label>
      ))}
    </>
  )
}
