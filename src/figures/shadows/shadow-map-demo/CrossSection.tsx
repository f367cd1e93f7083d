import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { mix, vec3, type Vec2 } from '#math'
import { Label } from '#stage'
import { Diagram, Overlay, Path } from '#ui'
import type { definition } from './definition'
import type { Section } from './section'

/** With more texels than this, their borders would only blacken the picture. */
const MOST_RULED = 48
/** Dark in both themes. */
const SHADOW = '#10141c'

type Depth = 'start' | 'stored' | 'limit' | 'end'

const middleOf = ([from, to]: Vec2[]): Vec2 => mix(from, to, 0.5)

/** The scene from the side, through the probe: what each texel stores, and which surfaces lie beyond that. */
export function CrossSection({ section }: { section: Section }): ReactElement {
  const { params, result, labels } = useFigure<typeof definition>()
  const { centre, half, slots, surface, solids } = section
  const between = (near: Depth, far: Depth): Vec2[] => [
    ...slots.flatMap((slot) => slot[near]),
    ...slots.flatMap((slot) => slot[far]).reverse(),
  ]
  const own = slots.find(({ row }) => row === result.texel![1])!
  const isRuled = slots.length <= MOST_RULED
  const named = isRuled ? (slots[slots.indexOf(own) + 1] ?? own) : own
  const isBiasSeen = vec3(own.limit[0]).distanceTo(vec3(own.stored[0])) > half / 12
  const biased = isRuled ? (slots[slots.indexOf(own) - 1] ?? own) : own
  return (
    <Diagram
      title={labels.sectionTitle}
      description={labels.section}
      x={[centre[0] - half, centre[0] + half]}
      y={[centre[1] - half * 0.5, centre[1] + half * 0.5]}
      padding={[0, 0, 0, 0]}
    >
      <Overlay>
        <Path points={between('start', 'stored')} join="loop" tone="light" fill={0.16} width={0} />
        <Path points={between('stored', 'limit')} join="loop" tone="result" fill={0.14} width={0} />
        <Path points={between('limit', 'end')} join="loop" color={SHADOW} fill={0.16} width={0} />
        {solids.map((outline, index) => (
          <Path key={index} points={outline} join="loop" tone="muted" fill={0.4} width={0} />
        ))}
        {isRuled && (
          <Path
            points={slots.flatMap(({ start, stored }) => [start[0], stored[0]])}
            join="pairs"
            tone="light"
            width={1}
            opacity={0.5}
          />
        )}
        <Path points={surface.averted} join="pairs" tone="muted" width={1.5} opacity={0.5} />
        <Path points={surface.lit} join="pairs" tone="light" width={5} />
        <Path points={surface.shadowed} join="pairs" color={SHADOW} width={5} />
        <Path points={slots.flatMap(({ stored }) => stored)} join="pairs" tone="result" width={isRuled ? 3 : 2.5} />
        {params.bias !== 0 && (
          <Path points={slots.flatMap(({ limit }) => limit)} join="pairs" tone="result" width={1} />
        )}
        {!isRuled && <Path points={[middleOf(own.start), [0, 0]]} tone="light" width={1.5} dashed />}
      </Overlay>
      <Label dot at={[0, 0]} tone="probe" side="below">
        P
      </Label>
      <Label
        at={isRuled ? named.stored[1] : middleOf(named.stored)}
        tone="result"
        side={isRuled ? 'above' : 'above-left'}
      >
        {labels.stored}
      </Label>
      {isBiasSeen && (
        <Label at={middleOf(biased.limit)} tone="result" side={isRuled ? 'below' : 'above-right'}>
          {labels.plusBias}
        </Label>
      )}
    </Diagram>
  )
}
