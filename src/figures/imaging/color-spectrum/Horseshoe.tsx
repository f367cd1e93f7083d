import type { ReactElement } from 'react'
import { BufferGeometry, Matrix3 } from 'three'
import { part } from '#assets'
import { useFigure } from '#core'
import { arcAround, sweep, vec3, type Vec2 } from '#math'
import { Draw, flatCamera, Gl, Label, Pass, surfaceProgram, Viewport } from '#stage'
import { Dots, Overlay, Path, Text } from '#ui'
import fragment from './chromaticity.frag.glsl'
import type { definition } from './definition'
import { brightestOf, paintOf, PRIMARIES, XYZ_TO_SRGB } from './gamuts'
import { chromaticityOf, HUE_RANGE, OBSERVER, xyzOf } from './observer'
import { VISIBLE } from './params'
import { blackBody } from './spectra'

const program = surfaceProgram('chromaticity', fragment)
const camera = flatCamera([-0.07, 0.8], [-0.05, 0.9])
const pureAt = (nm: number): Vec2 => chromaticityOf(OBSERVER[Math.round(nm) - VISIBLE[0]])!
const RIM = sweep(HUE_RANGE, 110, pureAt)
const INSIDE = part(
  new BufferGeometry().setFromPoints(
    RIM.flatMap((point, at) => [[1 / 3, 1 / 3] as Vec2, RIM.at(at - 1)!, point]).map(vec3),
  ),
)
const GLOWING = sweep([1 / 1000, 1 / 30_000], 40, (inverse) => chromaticityOf(xyzOf(blackBody(1 / inverse)))!)
const xyzToRgb = new Matrix3().fromArray(XYZ_TO_SRGB.flat()).transpose()
const SWATCH: Vec2 = [0.64, 0.74]
const SWATCH_RADIUS = 0.135

/** The chromaticity diagram, and the colour itself: beside its metamer, if there is one. */
export function Horseshoe(): ReactElement {
  const { params, result, labels } = useFigure<typeof definition>()
  const { xyz, chromaticity, metamerXyz, light } = result
  const white = Math.max(brightestOf(xyz), 0.6 * brightestOf(xyzOf(light)))
  const other = metamerXyz && chromaticityOf(metamerXyz)
  const rightHalf = arcAround(SWATCH, SWATCH_RADIUS, [-Math.PI / 2, Math.PI / 2])
  return (
    <Viewport description={labels.diagram} camera={camera}>
      <Pass id="diagram" aid>
        <Gl.Clear color depth />
        <Draw name="colors" parts={[INSIDE]} program={program} uniforms={{ xyzToRgb }} />
      </Pass>
      <Overlay>
        <Path points={RIM} join="loop" tone="muted" />
        {params.gamut !== 'srgb' && <Path points={PRIMARIES.srgb} join="loop" color="#1b2230" dashed opacity={0.6} />}
        <Path points={PRIMARIES[params.gamut]} join="loop" color="#1b2230" />
        {params.source === 'black-body' && <Path points={GLOWING} color="#1b2230" width={2.5} />}
        {params.source === 'wavelength' &&
          [480, 500, 540, 580, 620].map((nm) => (
            <Text key={nm} at={pureAt(nm)} anchor="start" shift={[0.4, -0.4]} tone="ink">
              {nm}
            </Text>
          ))}
        <Path points={arcAround(SWATCH, SWATCH_RADIUS)} color={paintOf(xyz, white)} fill={1} />
        {metamerXyz && <Path points={rightHalf} color={paintOf(metamerXyz, white)} fill={1} width={0} />}
        <Path points={arcAround(SWATCH, SWATCH_RADIUS)} width={3} />
        {metamerXyz && <Path points={rightHalf} tone="result" width={3.5} />}
        {other && <Dots points={[other]} color="#b52a7a" radius={9} fill={0} width={3} />}
        {chromaticity && <Dots points={[chromaticity]} color="#1b2230" radius={5.5} />}
      </Overlay>
      <Label quiet at={[0.46, 0.07]} side="right" tone="muted">
        {labels[params.gamut]}
      </Label>
    </Viewport>
  )
}
