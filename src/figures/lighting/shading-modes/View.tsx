import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { fill } from '#i18n'
import { clamp, lengthOf, minus, plus, round, scaled, unit, type Vec3 } from '#math'
import { Handle, ProbeHandle, Turntable, Viewport } from '#stage'
import { Overlay, Path, Pictures } from '#ui'
import { Cell } from './Cell'
import { Comparison } from './Comparison'
import type { definition } from './definition'
import { CAMERA_FOR_ALL, CAMERA_FOR_ONE, cellsOf, ModesPass } from './ModesPass'

/** The light's handle moves on a dome of this radius, seen from above. */
const DOME = 1.3

export function View(): ReactElement {
  const { params, result, labels, stop, set, tuple } = useFigure<typeof definition>()
  const cells = cellsOf(params.mode)
  const lightCell = cells[0].centre
  const probeCell = (cells[1] ?? cells[0]).centre
  const aimLight = (to: Vec3): void => {
    const [x, y] = scaled(minus(to, lightCell), 1 / DOME)
    const direction = unit([x, y, Math.sqrt(Math.max(0, 1 - x * x - y * y))])
    set({ lightPosition: scaled(direction, lengthOf(params.lightPosition)).map((value) => round(value, 3)) as Vec3 })
  }
  const moveProbe = (to: Vec3): void => {
    const [x, y] = minus(to, probeCell).map((value) => round(clamp(value, -1.2, 1.2), 3))
    set({ probe: [x, y] })
  }
  return (
    <>
      <Pictures>
        <Viewport
          main
          description={params.mode === 'all' ? labels.scene : fill(labels.single, { mode: labels[params.mode] })}
          camera={cells.length > 1 ? CAMERA_FOR_ALL : CAMERA_FOR_ONE}
        >
          <ModesPass />
          <Turntable from={params} onTurn={set} />
          <Overlay>
            {cells.length > 1 && (
              <Path
                points={result.corners.map((corner) => plus(corner, probeCell))}
                join="loop"
                tone="probe"
                opacity={0.7}
              />
            )}
          </Overlay>
          {cells.map((cell) => (
            <Cell key={cell.mode} {...cell} />
          ))}
          {(!stop || stop === 'gouraud' || stop === 'phong') && (
            <Handle
              name={labels.light}
              tone="light"
              side="left"
              at={plus(lightCell, unit(params.lightPosition), DOME)}
              valueText={tuple(params.lightPosition)}
              onMove={aimLight}
            />
          )}
          {(!stop || stop === 'lost-highlight') && (
            <ProbeHandle
              name={labels.probe}
              hollow
              at={plus(probeCell, [...params.probe, 0])}
              decimals={3}
              valueText={tuple(params.probe)}
              onMove={moveProbe}
            />
          )}
        </Viewport>
      </Pictures>
      <Comparison />
    </>
  )
}
