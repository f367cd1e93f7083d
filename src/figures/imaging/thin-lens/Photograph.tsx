import { useMemo, type ReactElement } from 'react'
import { SRGBColorSpace, type Ray } from 'three'
import type { Part } from '#assets'
import { useFigure } from '#core'
import type { Vec2, Vec3 } from '#math'
import {
  createTarget,
  Draw,
  DrawScreen,
  flatCamera,
  Gl,
  Label,
  Pass,
  screenProgram,
  sheet,
  surfaceProgram,
  Viewport,
} from '#stage'
import type { definition } from './definition'
import develop from './develop.frag.glsl'
import discFragment from './disc.frag.glsl'
import { SENSOR_WIDTH } from './model'
import roomFragment from './room.frag.glsl'
import { DISCS, TABLE, type Disc } from './scene'

const discProgram = surfaceProgram('disc', discFragment)
const roomProgram = surfaceProgram('room', roomFragment)
const developProgram = screenProgram('develop', develop)
const sensorCamera = flatCamera([-SENSOR_WIDTH / 2, SENSOR_WIDTH / 2], [0, 0])
const WHOLE_SENSOR = sheet([-SENSOR_WIDTH, SENSOR_WIDTH], [-4 * SENSOR_WIDTH, 4 * SENSOR_WIDTH])
const LOOKS = ['flat', 'ball', 'shadow']
/** P is a point: its image has this radius however near it is, and all its light is in that. */
const POINT = { radius: 0.02, color: [700, 1100, 2200] as Vec3 }
/** Room for a pixel's own blur round each disc. */
const MARGIN = 0.2

/** The picture on the sensor, turned upright. Its exposure is always right. */
export function Photograph(): ReactElement {
  const { params, result, labels, set } = useFigure<typeof definition>()
  const { imageDistance, retreat, blurAt, blurDiameter } = result
  // Light must add up in linear colour, which an sRGB target blends in.
  const sensor = useMemo(() => {
    const target = createTarget('sensor')
    target.texture.colorSpace = SRGBColorSpace
    return target
  }, [])

  function imageOf({ at: [right, up, away], radius }: Disc): { centre: Vec2; radius: number; blur: number } {
    const scale = imageDistance / (away + retreat)
    return { centre: [right * scale, up * scale], radius: radius * scale, blur: blurAt(away + retreat) / 2 }
  }
  function patchOf(image: ReturnType<typeof imageOf>, discColor: Vec3, look: Disc['look']): Part {
    const reach = image.radius + image.blur + MARGIN
    const [across, up] = image.centre.map((middle): Vec2 => [middle - reach, middle + reach])
    return { ...sheet(across, up), uniforms: { ...image, discColor, look: LOOKS.indexOf(look) } }
  }
  const inFront = DISCS.filter(({ at, radius }) => at[2] + retreat > radius)
  const patches = inFront.map((disc) => patchOf(imageOf(disc), disc.color, disc.look))
  if (blurDiameter !== null)
    patches.push(patchOf({ centre: [0, 0], radius: POINT.radius, blur: blurDiameter / 2 }, POINT.color, 'flat'))
  const tableEnd = Math.max(1, TABLE.end + retreat)

  function focusAlong({ origin }: Ray): void {
    const isHit = ({ centre: [x, y], radius, blur }: ReturnType<typeof imageOf>): boolean =>
      Math.hypot(origin.x - x, origin.y - y) < radius + blur
    const hit = inFront.findLast((disc) => disc.look !== 'shadow' && isHit(imageOf(disc)))
    if (hit && hit.at[2] > params.focalLength) set({ focusDistance: hit.at[2] })
  }
  return (
    <Viewport main description={labels.photograph} camera={sensorCamera} onPick={focusAlong}>
      <Pass id="expose" target={sensor} targetIs="screen-sized">
        <Draw
          name="room"
          parts={[WHOLE_SENSOR]}
          program={roomProgram}
          uniforms={{ edge: (-TABLE.drop * imageDistance) / tableEnd, blur: blurAt(tableEnd) / 2 }}
        />
        <Gl.Enable cap="BLEND" />
        <Gl.BlendFunc src="ONE" dst="ONE_MINUS_SRC_ALPHA" />
        <Draw name="discs" parts={patches} program={discProgram} uniforms={{ sensorWidth: SENSOR_WIDTH }} />
      </Pass>
      <Pass id="develop">
        <DrawScreen program={developProgram} uniforms={{ sensor: sensor.texture }} />
      </Pass>
      {blurDiameter !== null && (
        <Label at={[Math.min(blurDiameter / 2, 8) + 0.2, 0]} tone="probe">
          P
        </Label>
      )}
    </Viewport>
  )
}
