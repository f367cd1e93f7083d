import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { fill } from '#i18n'
import { arcAround, mix, plus, scaled, sweep, unit, type Vec3 } from '#math'
import { Arrow, Label, Lines, Polygon } from '#stage'
import type { definition } from './definition'
import { useCast } from './useCast'

const ORIGIN: Vec3 = [0, 0, 0]
const CIRCLE = arcAround([0, 0], 1)

/** Evenly spread directions, on Fibonacci's spiral. */
const RAYS = Array.from({ length: 44 }, (_, index): Vec3 => {
  const y = 1 - (index + 0.5) / 22
  const angle = index * 2.39996
  return [Math.sqrt(1 - y * y) * Math.cos(angle), y, Math.sqrt(1 - y * y) * Math.sin(angle)]
})

/** The same beam at whole metres, ruled into squares the size of the first. */
function Spread(): ReactElement {
  const { params, result } = useFigure<typeof definition>()
  const metres = [1, 2, 3, 4].filter((r) => r <= params.distance)
  const squareAt = (r: number): Vec3[] => result.corners.map((corner) => scaled(corner, (0.995 * r) / params.distance))
  const rulings = (r: number): Vec3[] => {
    const [a, b, c, d] = squareAt(r)
    return sweep([0, 1], r, (t) => [mix(a, b, t), mix(d, c, t), mix(a, d, t), mix(b, c, t)]).flat()
  }
  return (
    <>
      <Lines points={metres.flatMap(rulings)} tone="result" />
      {metres
        .filter((r) => r < params.distance)
        .map((r) => (
          <Polygon key={r} points={squareAt(r)} tone="light" opacity={0.8 / r ** 2} />
        ))}
      {metres.map((r) => (
        <Label
          key={r}
          at={squareAt(r)[3]}
          tone="result"
          side="above"
        >{`${r} m: ${r > 1 ? `E₁/${r * r}` : 'E₁'}`}</Label>
      ))}
    </>
  )
}

/** What the current step is about: all rays, the patch's beam, or the source as the patch sees it. */
export function Guides(): ReactElement {
  const { params, result, labels, step, short } = useFigure<typeof definition>()
  const { centre, normal, corners } = result
  const { sourceRadius: radius, distance } = params
  const onSphere = corners.flatMap((corner, at) => sweep([0, 1], 8, (t) => unit(mix(corner, corners[(at + 1) % 4], t))))
  const rim = CIRCLE.map(([y, z]) =>
    plus([radius ** 2 / distance, 0, 0], [0, y, z], radius * Math.sqrt(1 - (radius / distance) ** 2)),
  )
  const { hasPatch, hasNormal } = useCast()
  const hasBeam = step === 'intensity' || step === 'irradiance'
  return (
    <>
      {hasPatch && <Lines points={[ORIGIN, centre]} tone="muted" width={1.5} dashed />}
      {hasPatch && <Lines points={corners} join="loop" tone="probe" />}
      {hasNormal && <Arrow from={centre} to={plus(centre, normal, 0.8)} tone="normal" head={0.12} width={2.5} />}
      {step === 'flux' ? (
        RAYS.map((ray, at) => (
          <Arrow
            key={at}
            from={scaled(ray, radius * 1.3)}
            to={scaled(ray, radius + 0.75)}
            tone="light"
            head={0.08}
            width={1.5}
          />
        ))
      ) : (
        <Lines
          points={RAYS.flatMap((ray) => [scaled(ray, radius * 1.3), scaled(ray, radius + 0.25)])}
          tone="light"
          width={1.5}
          hidden="gone"
        />
      )}
      {hasBeam && <Lines points={corners.flatMap((corner) => [ORIGIN, corner])} tone="light" width={1.5} />}
      {hasBeam &&
        corners.map((corner, at) => (
          <Polygon key={at} points={[ORIGIN, corner, corners[(at + 1) % 4]]} tone="light" opacity={0.07} />
        ))}
      {step === 'intensity' && (
        <>
          {[CIRCLE, CIRCLE.map(([x, z]): Vec3 => [x, 0, z]), CIRCLE.map(([y, z]): Vec3 => [0, y, z])].map(
            (points, at) => (
              <Lines key={at} points={points} join="strip" tone="muted" width={1.5} opacity={0.4} />
            ),
          )}
          <Polygon points={onSphere} tone="result" opacity={0.45} />
          <Lines points={onSphere} join="loop" tone="result" />
        </>
      )}
      {step === 'radiance' && (
        <Lines
          points={rim.filter((_, at) => at % 4 === 0).flatMap((point) => [point, centre])}
          tone="result"
          width={1.5}
          opacity={0.55}
        />
      )}
      {step === 'intensity' && (
        <Label at={unit(corners[3])} tone="result" side="above-left">
          {fill(labels.onUnitSphere, { angle: short(result.solidAngle) })}
        </Label>
      )}
      {step === 'radiance' && (
        <Label
          at={mix(rim[0], centre, 0.45)}
          tone="result"
          side="above"
        >{`Ω = ${short(result.sourceSolidAngle)} sr`}</Label>
      )}
      {hasPatch && (
        <Label
          at={scaled(centre, step === 'intensity' ? 0.78 : 0.55)}
          side="below"
          gap={0.8}
        >{`r = ${short(distance)} m`}</Label>
      )}
      {params.showSpread && <Spread />}
    </>
  )
}
