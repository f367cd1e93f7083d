import type { ReactElement } from 'react'
import type { Part } from '#assets'
import { useFigure } from '#core'
import { fill } from '#i18n'
import { clamp, cssColor, fromHex, mix, nextCorner, rectangle, sweep, type Vec2 } from '#math'
import { flatCamera, Handle, ProbeHandle, Viewport } from '#stage'
import { Overlay, Path, Text } from '#ui'
import type { definition } from './definition'
import { inLayout, surfacePointAt } from './drawn'
import { MeshPass, SCALE_COLORS } from './MeshPass'
import { PINS } from './params'

const camera = flatCamera([-0.1, 1.1], [-0.12, 1.14])
const KEY: Vec2 = [1.04, 1.08]
const SWATCHES = 24

/** What the colours of the distortion map stand for. It follows mesh.frag.glsl. */
function Key({ isAngles }: { isAngles: boolean }): ReactElement {
  const [shrunk, same, grown] = SCALE_COLORS.map(fromHex)
  const amounts = sweep([isAngles ? 0 : -1, 1], SWATCHES - 1, (amount) => amount)
  const edge = (index: number): number => 0.25 + (0.5 * index) / SWATCHES
  const middle = (KEY[0] + KEY[1]) / 2
  return (
    <>
      {amounts.map((amount, index) => (
        <Path
          key={index}
          points={rectangle([edge(index), edge(index + 1)], KEY)}
          join="loop"
          color={cssColor(mix(same, amount < 0 ? shrunk : grown, Math.abs(amount)))}
          fill={1}
          width={0.5}
        />
      ))}
      <Text at={[edge(0), middle]} anchor="end" shift={[-0.4, 0]}>
        {isAngles ? '0°' : '× ¼'}
      </Text>
      <Text at={[edge(SWATCHES), middle]} anchor="start" shift={[0.4, 0]}>
        {isAngles ? '20°' : '× 4'}
      </Text>
    </>
  )
}

/** The mesh in texture space, with its pins. */
export function Layout({ mesh, hasProbe, hasPins }: { mesh: Part; hasProbe: boolean; hasPins: boolean }): ReactElement {
  const { params, result, labels, set, tuple } = useFigure<typeof definition>()
  const { cut, places } = result
  const edges = (halves: number[]): Vec2[] =>
    halves.flatMap((half) => [inLayout(result, half), inLayout(result, nextCorner(half))])
  const isKeyed = params.display !== 'texture'
  return (
    <Viewport description={labels.layout} title={isKeyed ? undefined : labels.layoutTitle} camera={camera}>
      <MeshPass mesh={mesh} isLayout />
      <Overlay>
        <Path points={rectangle([0, 1], [0, 1])} join="loop" tone="muted" width={1} opacity={0.5} />
        <Path points={edges(cut.borders)} join="pairs" tone="muted" width={1.25} />
        <Path points={edges(cut.seams)} join="pairs" tone="result" width={cut.chartCount > 1 ? 1.25 : 2.5} />
        {isKeyed && <Key isAngles={params.display === 'angles'} />}
      </Overlay>
      {hasPins &&
        places.map((place, pin) => {
          const isHeld = cut.influences[pin] !== undefined
          const at = isHeld ? place : inLayout(result, cut.indices.indexOf(cut.pinned[pin]))
          return (
            <Handle
              key={pin}
              name={fill(labels.pin, { name: 'ABCD'[pin] })}
              label={'ABCD'[pin]}
              tone="light"
              side={pin === 1 ? 'left' : pin === 0 && isKeyed ? 'below' : 'right'}
              hollow={!isHeld}
              at={at}
              decimals={3}
              valueText={tuple(at)}
              onMove={([s, t]) => set({ [PINS[pin]]: [clamp(s, 0, 1), clamp(t, 0, 1)] })}
            />
          )
        })}
      {hasProbe && (
        <ProbeHandle
          name={labels.layoutProbe}
          hollow
          at={result.coordinates}
          decimals={4}
          valueText={tuple(result.coordinates)}
          onMove={(to) => set({ probe: surfacePointAt(result, to) })}
        />
      )}
    </Viewport>
  )
}
