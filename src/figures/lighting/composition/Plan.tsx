import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { arcAround, clamp, cssColor, degrees, radians, toSrgb, type Vec2 } from '#math'
import { Handle } from '#stage'
import { Diagram, Dots, Overlay, Path, Segment } from '#ui'
import type { definition } from './definition'

// The plan's y is the scene's −z, so the camera looks up it.

/** The sun is far away, and its handle goes round a circle. */
const MIDDLE: Vec2 = [0, 10]
const SUN_CIRCLE = 21

/** The scene from above, where the camera and the sun are moved. */
export function Plan(): ReactElement {
  const { params, result, labels, set, short } = useFigure<typeof definition>()
  const { eye, frame, shapes } = result.scene
  const camera: Vec2 = [eye[0], -eye[2]]
  const edge = (slope: number): Vec2 => [camera[0] + 200 * slope, camera[1] + 200]
  const towardsSun = (reach: number): Vec2 => {
    const angle = radians(params.sunAzimuth)
    return [MIDDLE[0] + reach * Math.sin(angle), MIDDLE[1] + reach * Math.cos(angle)]
  }
  return (
    <Diagram description={labels.plan} x={[-SUN_CIRCLE, SUN_CIRCLE]} y={[-27, 36]} padding={[0.8, 1.3, 0.8, 1.3]}>
      <Overlay>
        <Path points={[edge(frame.left), camera, edge(frame.left + frame.width)]} tone="eye" fill={0.1} width={1} />
        <Path points={arcAround(MIDDLE, SUN_CIRCLE)} tone="light" opacity={0.5} width={1} dashed />
        <Segment from={towardsSun(SUN_CIRCLE)} to={towardsSun(0.5 * SUN_CIRCLE)} tone="light" width={2} arrow />
        {shapes
          .filter(({ radii }) => radii[0] > 0.3)
          .map(({ centre: [x, , z], radii, color }, index) => (
            <Dots key={index} points={[[x, -z]]} color={cssColor(toSrgb(color))} radius={1.5 + 2.2 * radii[0]} />
          ))}
      </Overlay>
      <Handle
        name={labels.sun}
        tone="light"
        side="above"
        at={towardsSun(SUN_CIRCLE)}
        valueText={`${short(params.sunAzimuth)}°`}
        onMove={([x, y]) => set({ sunAzimuth: Math.round(degrees(Math.atan2(x - MIDDLE[0], y - MIDDLE[1]))) })}
      />
      <Handle
        name={labels.camera}
        tone="eye"
        side="below"
        at={camera}
        decimals={1}
        keyStep={4}
        onMove={([x, y]) => set({ cameraPosition: [clamp(x, -100, 100), clamp(-y, -100, 100)] })}
      />
    </Diagram>
  )
}
