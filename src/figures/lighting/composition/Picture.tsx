import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { clamp, degrees, minus, plus, round, vec3, type Vec2 } from '#math'
import { Handle, Viewport, type Constraint } from '#stage'
import type { definition } from './definition'
import { cameraOf, LandscapePass, SpacePass } from './LandscapePass'
import { LeadingLines, onGlass, Thirds, Weight } from './Overlays'
import { inPicture, SUBJECTS } from './scene'

const FURTHEST = 100

/** Above the horizon, the pointer still steers, as far away as a subject may go. */
const onGround: Constraint = ({ origin, direction }) => {
  const reach = Math.min(-origin.y / Math.min(direction.y, -1e-6), (origin.z + FURTHEST) / -direction.z)
  return vec3(origin).clone().addScaledVector(direction, reach).clampScalar(-FURTHEST, FURTHEST)
}

/** The handles that each stop of the tour offers. */
const AT_STOP: Record<string, string[] | undefined> = {
  thirds: ['tree'],
  balance: [...SUBJECTS],
  lines: ['frame'],
  shadows: ['sun'],
}

export function Picture(): ReactElement {
  const { params, result, labels, stop, set, tuple } = useFigure<typeof definition>()
  const { overlay, vanishingPoint } = params
  const { scene } = result
  const offers = (handle: string): boolean => !stop || Boolean(AT_STOP[stop]?.includes(handle))
  const staged = SUBJECTS.filter((subject) => offers(subject) && scene.shapes.some((one) => one.subject === subject))
  const sun = plus(scene.eye, scene.toSun)
  const isSunInView = overlay !== 'space' && inPicture(scene, sun)?.every((share) => share > 0 && share < 1)
  return (
    <Viewport main description={labels.scene} aspect={scene.aspect} camera={() => cameraOf(scene)}>
      {overlay === 'space' ? <SpacePass scene={scene} /> : <LandscapePass scene={scene} />}
      {overlay === 'thirds' && <Thirds />}
      {overlay === 'lines' && <LeadingLines />}
      {overlay === 'weight' && <Weight />}
      <div className="gfx-faint-grips gfx-on-picture" />
      {staged.map((subject) => {
        const [x, z] = params[`${subject}Position`]
        return (
          <Handle
            key={subject}
            name={labels[subject]}
            label={null}
            tone="probe"
            hollow
            at={[x, 0, z]}
            constraint={onGround}
            onMove={(to) => set({ [`${subject}Position`]: [to[0], to[2]] })}
          />
        )
      })}
      {offers('sun') && isSunInView && (
        <Handle
          name={labels.sunInSky}
          label={null}
          tone="light"
          hollow
          at={sun}
          constraint={({ direction }) => direction.clone().add(vec3(scene.eye))}
          decimals={4}
          valueText={tuple([params.sunAzimuth, params.sunElevation])}
          onMove={(to) => {
            const [x, y, z] = minus(to, scene.eye)
            const sunElevation = clamp(round(degrees(Math.asin(y)), 1), 2, 90)
            set({ sunAzimuth: round(degrees(Math.atan2(x, -z)), 1), sunElevation })
          }}
        />
      )}
      {offers('frame') && (
        <Handle
          name={labels.frame}
          label={null}
          tone="eye"
          hollow
          at={onGlass(scene, vanishingPoint)}
          constraint={(ray) => ray.at(1, vec3([0, 0, 0]))}
          decimals={4}
          valueText={tuple(vanishingPoint)}
          onMove={(to) =>
            set({ vanishingPoint: inPicture(scene, to)!.map((share) => round(clamp(share, 0, 1), 3)) as Vec2 })
          }
        />
      )}
    </Viewport>
  )
}
