import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { clamp, degrees, radians, randomStream, type Vec2 } from '#math'
import { Handle, Label } from '#stage'
import { Diagram, Overlay, Path, Segment } from '#ui'
import { slopeAt, type Roughness } from './brdf'
import type { definition } from './definition'

const FACETS = 30
const HALF_WIDTH = 1.15
const STEEPEST = 3.5
/** A facet within this many degrees of H is drawn as sending the light to the eye. */
const NEAR_H = 7
const PIECES = 6

/** A cut through the surface: slopes from the distribution, in an order that keeps its height near 0. */
function profileOf(roughness: Roughness): Vec2[] {
  const random = randomStream(5)
  const width = (2 * HALF_WIDTH) / FACETS
  const corners: Vec2[] = [[-HALF_WIDTH, 0]]
  let level = 0
  for (let facet = 0; facet < FACETS; facet++) {
    const [x, y] = corners[facet]
    const share = (((facet * 11) % FACETS) + 0.5) / FACETS
    const along = Math.abs(Math.cos(2 * Math.PI * random()))
    const steepnessOf = (one: Roughness): number => Math.min(STEEPEST, along * slopeAt(one, share))
    // By one roughness for all, so that the facets keep their sides as the slider moves.
    const side = level > 0 ? -1 : 1
    level += side * steepnessOf({ distribution: 'ggx', alpha: 0.6 })
    corners.push([x + width, y + side * width * steepnessOf(roughness)])
  }
  return corners
}

const towards = (angle: number, length = 1): Vec2 => [
  length * Math.sin(radians(angle)),
  length * Math.cos(radians(angle)),
]

/** Whether any of the profile stands over the ray from a point. */
function isHidden(corners: Vec2[], [x, y]: Vec2, angle: number): boolean {
  const [right, up] = towards(angle)
  return (
    up <= 0 ||
    corners.some(
      ([otherX, otherY]) =>
        (otherX - x) * right > 0 && (otherY - y) * Math.abs(right) > Math.abs(otherX - x) * up + 1e-9,
    )
  )
}

/** The surface at P, greatly enlarged, with the directions to the light and the eye. */
export function Cut(): ReactElement {
  const { params, result, labels, set, short } = useFigure<typeof definition>()
  const { halfAngle, viewAngle } = params
  const { lightAngle } = result
  const corners = profileOf(params)
  const pieces = corners.slice(1).flatMap(([endX, endY], facet) => {
    const [x, y] = corners[facet]
    const at = (share: number): Vec2 => [x + ((endX - x) * share) / PIECES, y + ((endY - y) * share) / PIECES]
    const facesH = Math.abs(degrees(Math.atan2(y - endY, endX - x)) - halfAngle) < NEAR_H
    return Array.from({ length: PIECES }, (_, piece) => {
      const middle = at(piece + 0.5)
      const isDark = isHidden(corners, middle, lightAngle) || isHidden(corners, middle, -viewAngle)
      return {
        ends: [at(piece), at(piece + 1)],
        middle,
        isDark,
        glints: facesH && !isDark,
        hasRay: piece === PIECES / 2,
      }
    })
  })
  const rays = pieces
    .filter(({ glints, hasRay }) => glints && hasRay)
    .flatMap(({ middle: [x, y] }) =>
      [lightAngle, -viewAngle].flatMap((angle): Vec2[] => [
        [x, y],
        [x + towards(angle, 0.4)[0], y + towards(angle, 0.4)[1]],
      ]),
    )
  const hub: Vec2 = [0, 0.55]
  const tipOf = (angle: number, length: number): Vec2 => [towards(angle, length)[0], hub[1] + towards(angle, length)[1]]
  const angleAt = ([x, y]: number[]): number => clamp(Math.round(degrees(Math.atan2(x, y - hub[1]))), -89, 89)
  const aim = (light: number, view: number): void =>
    set({ viewAngle: view, halfAngle: clamp((light - view) / 2, -89, 89) })

  return (
    <Diagram
      description={labels.section}
      x={[-HALF_WIDTH, HALF_WIDTH]}
      y={[-0.35, 1.62]}
      padding={[1.4, 0.4, 0.2, 0.4]}
    >
      <Overlay>
        <Path
          points={[...corners, [HALF_WIDTH, -9], [-HALF_WIDTH, -9]]}
          join="loop"
          tone="muted"
          fill={0.25}
          width={0}
        />
        <Path points={corners} tone="muted" width={2} />
        <Path
          points={pieces.filter(({ isDark }) => isDark).flatMap(({ ends }) => ends)}
          join="pairs"
          tone="result"
          width={3.5}
        />
        <Path points={rays} join="pairs" tone="light" />
        <Path
          points={pieces.filter(({ glints }) => glints).flatMap(({ ends }) => ends)}
          join="pairs"
          tone="normal"
          width={5}
        />
        <Segment from={hub} to={tipOf(0, 0.6)} tone="muted" dashed />
        <Segment from={hub} to={tipOf(lightAngle, 1)} tone="light" width={2.5} />
        <Segment from={hub} to={tipOf(-viewAngle, 1)} tone="eye" width={2.5} />
        <Segment from={hub} to={tipOf(halfAngle, 0.7)} tone="normal" width={3} arrow />
      </Overlay>
      <Handle
        name={labels.light}
        tone="light"
        side="above"
        at={tipOf(clamp(lightAngle, -110, 110), 1)}
        valueText={`${short(lightAngle)}°`}
        onMove={(to) => aim(angleAt(to), viewAngle)}
      />
      <Handle
        name={labels.eye}
        tone="eye"
        side="above"
        at={tipOf(-viewAngle, 1)}
        valueText={`${short(viewAngle)}°`}
        onMove={(to) => aim(lightAngle, -angleAt(to) + 0)}
      />
      <Label quiet at={tipOf(halfAngle, 0.72)} side="above" tone="normal">
        H
      </Label>
    </Diagram>
  )
}
