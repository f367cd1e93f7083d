import type { ReactNode } from 'react'
import { useFigure } from '#core'
import { fill } from '#i18n'
import { CLIP_PLANES, divideByW, dot, round, vec3, type Vec3 } from '#math'
import { Handle } from '#stage'
import type { definition } from './definition'
import type { Drawing } from './drawing'
import { comparison, isPlane } from './planes'

/** A, B and C as handles. Each that a step tests shows its outcode, or its side of the plane's test. */
export function Vertices({ drawing }: { drawing: Drawing }): ReactNode {
  const { params, result, labels, step, stepIndex, set, short, tuple } = useFigure<typeof definition>()
  const move = (index: number, to: Vec3): void => {
    const inEye = vec3(to).applyMatrix4(drawing.fromClip.clone().multiply(result.projection).invert())
    set({ triangle: result.inEye.with(index, inEye.toArray().map((value) => round(value, 2)) as Vec3) })
  }
  const finding = (index: number): string => {
    const corner = result.stages[0][index]
    const squashed = params.squashFirst && step === 'fan' && drawing.morph <= 0.5 && result.squashed[index]
    const z = short(result.inEye[index][2], 2)
    if (squashed)
      return drawing.morph === 0.5 ? `: z = ${z} → ${short(squashed[2], 2)}` : drawing.morph ? '' : `: z = ${z}`
    if (step === 'outcodes') return ` ${result.outcodes[index]}`
    if (!isPlane(step) || result.trivial || !result.stages[stepIndex - 1].includes(corner)) return ''
    const verdict = dot(CLIP_PLANES[step], corner.clip) < 0 ? labels.out : labels.in
    return `: ${comparison(step, corner.clip, (value) => short(value, 1))}, ${verdict}`
  }
  return result.clipVertices.map((clip, index) => {
    const name = 'ABC'[index]
    const placed = drawing.place(clip)
    return (
      placed[3] >= 1e-6 && (
        <Handle
          key={name}
          name={fill(labels.vertex, { name })}
          label={name + finding(index)}
          tone="probe"
          side={index === 0 ? 'below' : 'right'}
          at={divideByW(placed)}
          decimals={5}
          valueText={tuple(result.inEye[index])}
          onMove={(to) => move(index, to)}
        />
      )
    )
  })
}
