import type { ReactElement } from 'react'
import { useFigure } from '#core'
import type { Point } from '#math'
import { onSurface, ProbeHandle } from '#stage'
import type { definition } from './definition'

export function Probe({ at }: { at: Point }): ReactElement {
  const { result, labels, set } = useFigure<typeof definition>()
  return (
    <ProbeHandle
      name={labels.probe}
      hollow
      at={at}
      constraint={onSurface(result.parts)}
      decimals={3}
      onMove={(to) => set({ probe: to })}
    />
  )
}
