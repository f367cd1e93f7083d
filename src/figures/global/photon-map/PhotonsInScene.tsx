import { useMemo, type ReactElement } from 'react'
import { useFigure } from '#core'
import { aboutAxis, lengthOf, minus, mix, plus, type Vec3 } from '#math'
import { overview, type Contact } from '#raytracing'
import { Lines, Viewport } from '#stage'
import { Dots, Overlay, Player } from '#ui'
import type { definition } from './definition'
import { LANDED } from './params'
import { StoredPasses } from './StoredPasses'
import type { Flight } from './tracePhotons'

const FLIGHTS_DRAWN = { caustic: 4, other: 5 }

const lengthsOf = ({ points }: Flight): number[] =>
  points.slice(1).map((point, leg) => lengthOf(minus(point, points[leg])))

/** The way as far as `distance`: its legs, the points where it was stored, and the photon if it still flies. */
function flown(flight: Flight, distance: number): { legs: Vec3[]; stored: Vec3[]; flying: Vec3[] } {
  const { points, storedAt } = flight
  const legs: Vec3[] = []
  const stored: Vec3[] = []
  for (const [leg, length] of lengthsOf(flight).entries()) {
    legs.push(points[leg], mix(points[leg], points[leg + 1], Math.min(1, distance / length)))
    if (distance < length) return { legs, stored, flying: legs.slice(-1) }
    if (storedAt.includes(leg + 1)) stored.push(points[leg + 1])
    distance -= length
  }
  return { legs, stored, flying: [] }
}

/** Just clear of the surface, so that the depth test keeps it. */
export const rimOf = ({ point, normal }: Contact, radius: number): Vec3[] =>
  Array.from({ length: 32 }, (_, index) => plus(plus(point, normal, 0.01), aboutAxis(normal, 0, index / 32), radius))

/** The stored photons, a few in flight, and the discs that the probe gathers from. */
export function PhotonsInScene({ main }: { main?: boolean }): ReactElement {
  const { params, result, labels, step, set } = useFigure<typeof definition>()
  const { traced, contact, gathered } = result
  const camera = useMemo(() => overview(params.scene), [params.scene])
  const groups = [false, true].map((hasCaustic) =>
    traced.flights
      .filter((flight) => flight.hasCaustic === hasCaustic && flight.points.length <= 5)
      .slice(0, FLIGHTS_DRAWN[hasCaustic ? 'caustic' : 'other']),
  )
  const longest = Math.max(
    0,
    ...groups.flat().map((flight) => lengthsOf(flight).reduce((sum, length) => sum + length, 0)),
  )
  const [plain, caustic] = groups.map((flights) =>
    flights.map((flight) => flown(flight, (1.001 * longest * params.flight) / LANDED)),
  )
  const all = [...plain, ...caustic]
  return (
    <Viewport main={main} title={main ? undefined : labels.photonsTitle} description={labels.photons} camera={camera}>
      <StoredPasses />
      <Lines points={plain.flatMap(({ legs }) => legs)} tone="light" width={1.5} opacity={0.9} />
      <Lines points={caustic.flatMap(({ legs }) => legs)} tone="refracted" width={2} />
      {step === 'gather' &&
        gathered
          .slice(1)
          .map(({ kind, radius }) => (
            <Lines key={kind} points={rimOf(contact!, radius)} join="loop" tone="result" width={2.5} />
          ))}
      <Overlay>
        <Dots points={all.flatMap(({ stored }) => stored)} tone="light" radius={2.5} />
        <Dots points={all.flatMap(({ flying }) => flying)} color="#fff" radius={4} />
      </Overlay>
      <Player label={labels.flight} at={params.flight} last={LANDED} rate={15} onChange={(flight) => set({ flight })} />
    </Viewport>
  )
}
