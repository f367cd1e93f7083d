import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { plus, type Vec3 } from '#math'
import { Arrow, Label, Lines, type Side, type Tone } from '#stage'
import type { definition } from './definition'
import type { Params } from './params'
import { lightsOf } from './phong'

const LENGTH = 1.2
const SIDES: Record<string, Side> = { N: 'above', L: 'below-left', V: 'above-left', R: 'below-right', H: 'above-left' }

/** A stop of the tour draws only the vectors that it speaks of. */
const AT_STOP: Record<string, string | undefined> = {
  ambient: '',
  diffuse: 'NL',
  specular: 'NLRV',
  sum: '',
  'no-shadows': 'L',
}

/** The unit vectors at the probe. Those that `term` uses stand out. */
export function Vectors({ term }: { term: Params['term'] }): ReactElement {
  const { params, result, stop } = useFigure<typeof definition>()
  const { point } = result
  const specular = params.specularModel === 'phong' ? 'RV' : 'NH'
  const used = { all: `NLV${specular}`, ambient: '', diffuse: 'NL', specular }[term]
  const drawn = stop ? (AT_STOP[stop] ?? `NLV${specular}`) : 'NLVRH'
  const all: [string, Vec3, Tone][] = [
    ['N', result.normal, 'normal'],
    ['L', result.toLight, 'light'],
    ['V', result.toEye, 'eye'],
    ['R', result.reflected, 'reflected'],
    ['H', result.halfway, 'refracted'],
  ]
  const vectors = all.filter(([name]) => drawn.includes(name))
  const tip = (vector: Vec3): Vec3 => plus(point, vector, LENGTH)
  const look = (name: string): object =>
    used.includes(name) ? { width: term === 'all' ? 3 : 4.5 } : { width: 1.5, opacity: 0.4 }
  return (
    <>
      {drawn.includes('L') && (
        <Lines
          points={lightsOf(params).flatMap(({ position }) => [
            point,
            params.lightType === 'directional' ? plus(point, position) : position,
          ])}
          tone="light"
          width={1.5}
          opacity={0.6}
          dashed
        />
      )}
      {drawn.includes('V') && (
        <Lines points={[point, params.eyePosition]} tone="eye" width={1.5} opacity={0.6} dashed />
      )}
      {vectors.map(([name, vector, tone]) => (
        <Arrow key={name} from={point} to={tip(vector)} tone={tone} {...look(name)} />
      ))}
      {vectors.map(([name, vector, tone]) => (
        <Label key={name} at={tip(vector)} tone={tone} side={SIDES[name]} quiet={!used.includes(name)}>
          {name}
        </Label>
      ))}
    </>
  )
}
