import type { ReactElement } from 'react'
import type { Texture } from 'three'
import { useFigure } from '#core'
import { Rich } from '#i18n'
import { clamp, round, type Vec2, type Vec3 } from '#math'
import { flatCamera, Label, ProbeHandle, ShowTexture, Viewport } from '#stage'
import { Aside, Formula, Headline, Overlay, Path, Readout, Section, tex, Value, Verdict } from '#ui'
import type { definition } from './definition'

const camera = flatCamera([-0.1, 1.1], [-0.05, 1.2])

const FORMULAS = {
  vertex: tex`(s, t) = \alpha\,(s_1, t_1) + \beta\,(s_2, t_2) + \gamma\,(s_3, t_3)`,
  planes: tex`s = \tone{x}{S} \cdot (P, 1) \qquad t = \tone{y}{T} \cdot (P, 1)`,
  plane: tex`(s, t) = \tfrac12 + (x, y) / \val{side}`,
  cylinder: tex`(s, t) = \tfrac12 + (\operatorname{atan2}(x, z) / 2\pi,\; y / \val{tall})`,
  sphere: tex`(s, t) = \tfrac12 + \left(\frac{\operatorname{atan2}(x, z)}{2\pi}, \frac{\arcsin(y / \val{radius})}{\pi}\right)`,
  box: tex`(s, t) = \tfrac12 + (Q \cdot \hat{s},\; Q \cdot \hat{t}) / \val{side}`,
}

/** With the seam at +z, s and t each have a line. */
const S_FROM_THE_FRONT = tex`(x, z) \parallel (\sin 2\pi s, \cos 2\pi s)`
const T_ALONE: Partial<typeof FORMULAS> = {
  cylinder: tex`t = \tfrac12 + y / \val{tall}`,
  sphere: tex`t = \tfrac12 + \arcsin(y / \val{radius}) / \pi`,
}

/** The texture with the probe's other handle. */
export function TextureSpace({ image }: { image: Texture }): ReactElement {
  const { result, labels, stop, set, tuple } = useFigure<typeof definition>()
  const { coordinates, triangle } = result
  // The texture repeats, so everything is shown in the probe's own tile.
  const inTile = (st: Vec2): Vec2 => st.map((value, axis) => value - Math.floor(coordinates![axis])) as Vec2
  const moveTo = ([s, t]: Vec3): void =>
    set({
      point: null,
      probe: result.probeFor([clamp(s, 0.002, 0.998), clamp(t, 0.002, 0.998)]).map((value) => round(value, 4)) as Vec3,
    })

  return (
    <Viewport description={labels.texture} title={labels.textureTitle} camera={camera}>
      <ShowTexture map={image} />
      <Overlay>
        {coordinates && stop !== 'coordinates' && (
          <Path points={triangle.map(({ st }) => inTile(st!))} join="loop" tone="probe" width={2} />
        )}
      </Overlay>
      {stop === 'vertices' &&
        triangle.map(({ st }, corner) => (
          <Label key={corner} dot at={st!} tone="probe" side={st![1] > 0.5 ? 'above-left' : 'above'}>
            {tuple(st!)}
          </Label>
        ))}
      {coordinates && (
        <ProbeHandle
          name={labels.textureProbe}
          hollow
          at={inTile(coordinates)}
          decimals={4}
          valueText={tuple(coordinates)}
          onMove={moveTo}
        />
      )}
    </Viewport>
  )
}

/** The numbers that link the probe's two handles. */
export function Working(): ReactElement {
  const { params, result, labels, short, tuple } = useFigure<typeof definition>()
  const { coordinates, intermediatePoint, radius, height, triangle } = result
  const method = triangle.length > 0 ? 'vertex' : params.mapping
  const tAlone = params.seam === '+z' ? T_ALONE[method] : undefined
  return (
    <>
      <Headline>
        P = {tuple(result.point)} →{' '}
        {coordinates ? (
          <>
            (s, t) = <Value tone="probe">{tuple(coordinates)}</Value>
          </>
        ) : (
          <b>{labels.untextured}</b>
        )}
      </Headline>
      <Aside>
        <Section>
          <Readout label={params.space === 'world' && params.mapping !== 'vertex' ? labels.inWorld : labels.inObject}>
            {tuple(result.point)}
          </Readout>
          {intermediatePoint && <Readout label={labels.intermediate}>{tuple(intermediatePoint)}</Readout>}
          {tAlone && <Formula of={S_FROM_THE_FRONT} />}
          <Formula
            of={tAlone ?? FORMULAS[method]}
            values={{ radius: short(radius, 2), side: short(2 * radius, 2), tall: short(2 * height, 2) }}
          />
          <Verdict>
            {coordinates ? (
              <Readout label="(s, t)" tone="probe">
                {tuple(coordinates, 3)}
              </Readout>
            ) : (
              <Rich text={labels.missed} />
            )}
          </Verdict>
        </Section>
      </Aside>
    </>
  )
}
