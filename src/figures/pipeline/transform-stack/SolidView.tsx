import type { ReactElement } from 'react'
import { Vector3 } from 'three'
import { boundsOf, COLORS, part } from '#assets'
import { useFigure } from '#core'
import { acrossNormal, boxAt, boxCorners, vec3 } from '#math'
import {
  AlphaBlend,
  Arrow,
  Axes,
  cameraAround,
  ClearAndTestDepth,
  Draw,
  framingOf,
  Gl,
  Label,
  Lines,
  litProgram,
  Pass,
  Polygon,
  Viewport,
} from '#stage'
import { Steady } from '#ui'
import type { definition } from './definition'
import { normalArrows } from './normalArrows'
import { StackHandles } from './StackHandles'

export function SolidView(): ReactElement {
  const { params, result, assets, labels, stepIndex } = useFigure<typeof definition>()
  const { stages, stack, p, n } = result
  const { geometry, fit } = assets.model!
  const copies = stages.map(({ product }, index) =>
    part(geometry, index === stepIndex ? COLORS.clay : COLORS.blue, product.clone().multiply(fit)),
  )
  const framing = framingOf([
    ...copies.flatMap((copy) => boxCorners(boundsOf([copy]))),
    ...stages.map(({ moved }) => moved),
    ...stack.map(({ pivot }) => vec3(pivot ?? [0, 0])),
  ])
  const lightPosition = new Vector3(3, 8, 6).multiplyScalar(framing.radius).add(vec3(framing.centre))
  const lit = (opacity: number) => ({ program: litProgram, uniforms: { lightPosition, opacity } })

  const { product } = stages[stepIndex]
  const last = stack[stepIndex - 1]
  const axis =
    last?.kind === 'rotate'
      ? [-1, 1].map((side) =>
          vec3(last.axis)
            .setLength(side * framing.radius)
            .add(vec3(last.pivot ?? [0, 0])),
        )
      : []
  const arrows = params.showNormals ? normalArrows(result, stepIndex, framing.radius / 2.5) : []
  const { right, up } = acrossNormal(n.clone().normalize())
  const tangentPatch = boxAt([-0.4, -0.4], [0.8, 0.8]).map(([s, t]) =>
    p.clone().addScaledVector(right, s).addScaledVector(up, t).applyMatrix4(product),
  )
  return (
    <Steady value={framing}>
      {(held) => (
        <Viewport main description={labels.solidPicture} camera={cameraAround(held, 18, 16)}>
          <Pass id="start">
            <ClearAndTestDepth />
            <Draw name="current" parts={[copies[stepIndex]]} {...lit(1)} />
            <AlphaBlend />
            <Gl.Enable cap="CULL_FACE" />
            <Gl.DepthMask write={false} />
            <Draw name="earlier" parts={copies.slice(0, stepIndex)} {...lit(0.35)} />
          </Pass>
          <Axes length={held.radius * 0.6} head={held.radius / 18} />
          <Axes matrix={product} length={1.2} unlabelled />
          <Lines points={axis} tone="light" dashed />
          {params.showNormals && <Polygon points={tangentPatch} tone="result" opacity={0.3} />}
          {arrows.map(({ from, to, tone }) => (
            <Arrow key={tone} from={from} to={to} tone={tone} dashed={tone === 'x'} head={held.radius / 14} />
          ))}
          {arrows.map(({ to, tone, label }) => (
            <Label key={tone} at={to} tone={tone}>
              {label}
            </Label>
          ))}
          <StackHandles />
        </Viewport>
      )}
    </Steady>
  )
}
