import type { ReactElement } from 'react'
import { Vector3 } from 'three'
import { useFigure } from '#core'
import { fill } from '#i18n'
import { round, vec3, type Vec3 } from '#math'
import { Handle, Label, ProbeHandle } from '#stage'
import type { definition } from './definition'
import { movedTo, writeStack } from './notation'
import { symbolOf } from './StackEditor'

/** The point and its image, and a handle for each translation and pivot so far. */
export function StackHandles(): ReactElement {
  const { params, result, labels, stepIndex, set } = useFigure<typeof definition>()
  const { stack, stages } = result
  const inView = ([x, y, z]: Vec3, keptZ = 0): Vec3 => [x, y, params.dimensions === 2 ? keptZ : z]
  return (
    <>
      <ProbeHandle
        name={labels.point}
        side="above"
        at={result.p}
        onMove={(to) => set({ point: inView(to, params.point[2]) })}
      />
      {stack.slice(0, stepIndex).map((transform, index) => {
        const place = transform.kind === 'translate' ? transform.offset : transform.pivot
        if (!place) return null
        // A translation's handle is where it has taken the origin.
        const base = transform.kind === 'translate' ? new Vector3().applyMatrix4(stages[index].product) : new Vector3()
        const onMove = (to: Vec3): void => {
          const moved = vec3(to)
            .sub(base)
            .toArray()
            .map((value) => round(value, 1)) as Vec3
          set({
            transforms: writeStack(
              stack.map(({ text }) => text).with(index, movedTo(transform, inView(moved, place[2]))),
            ),
          })
        }
        return (
          <Handle
            key={index}
            name={fill(labels.handle, { n: index + 1 })}
            label={symbolOf(transform, index)}
            tone="light"
            side="below"
            at={vec3(inView(place)).add(base)}
            onMove={onMove}
          />
        )
      })}
      {stepIndex > 0 && (
        <Label dot at={stages[stepIndex].moved} tone="result" side={params.showNormals ? 'below-left' : 'above-right'}>
          P′
        </Label>
      )}
    </>
  )
}
