import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { clamp, degrees, radians, type Vec2 } from '#math'
import { Handle, Label } from '#stage'
import { Diagram, Overlay, Path, Segment } from '#ui'
import { slopeAt, type Roughness } from './brdf'
import type { definition } from './definition'

const FACETS = 24
const HALF_WIDTH = 1.15
const STEEPEST = 3.5
/** A facet within this many degrees of H is drawn as sending the light to the eye. */
const NEAR_H = 7
const PIECES = 6
const GOLDEN_ANGLE = 2.39996

/** A cut through the surface. Each four facets are two slopes and then their opposites, so its height stays near 0. */
function profileOf(roughness: Roughness): Vec2[] {
  const pairs = FACETS / 2
  const width = (2 * HALF_WIDTH) / FACETS
  const corners: Vec2[] = [[-HALF_WIDTH, 0]]
  for (let facet = 0; facet < FACETS; facet++) {
    const [x, y] = corners[facet]
    const group = Math.floor(facet / 4)
    const pair = 2 * group + (facet % 2)
    // The slopes cover the distribution evenly, each seen from another side.
    const slope = slopeAt(roughness, (((pair * 5 + 2) % pairs) + 0.5) / pairs) * Math.abs(Math.cos(GOLDEN_ANGLE * pair))
    const side = facet % 4 < 2 === (group % 2 === 0) ? 1 : -1
    corners.push([x + width, y + side * width * Math.min(STEEPEST, slope)])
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
    const tilt = degrees(Math.atan2(y - endY, endX - x))
    const facesH = Math.abs(tilt - halfAngle) < NEAR_H
    return Array.from({ length: PIECES }, (_, piece) => {
      const middle = at(piece + 0.5)
      const isLit = !isHidden(corners, middle, lightAngle)
      const isDark = !isLit || isHidden(corners, middle, -viewAngle)
      return {
        ends: [at(piece), at(piece + 1)],
        middle,
        isDark,
        glints: facesH && !isDark,
        hasRay: isLit && piece === PIECES / 2,
        mirrored: 2 * tilt - lightAngle,
      }
    })
  })
  const rayFrom = ([x, y]: Vec2, angle: number, length: number): Vec2[] => [
    [x, y],
    [x + towards(angle, length)[0], y + towards(angle, length)[1]],
  ]
  const lit = pieces.filter(({ hasRay }) => hasRay)
  const toEye = lit.filter(({ glints }) => glints).flatMap(({ middle }) => rayFrom(middle, -viewAngle, 0.45))
  const elsewhere = lit
    .filter(({ glints, middle, mirrored }) => !glints && !isHidden(corners, middle, mirrored))
    .flatMap(({ middle, mirrored }) => rayFrom(middle, mirrored, 0.25))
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
        <Path points={elsewhere} join="pairs" tone="light" width={1} />
        <Path points={toEye} join="pairs" tone="light" width={3} />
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
