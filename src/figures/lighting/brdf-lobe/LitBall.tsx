import { useMemo, type ReactElement } from 'react'
import { DataTexture, LinearFilter } from 'three'
import { clamp, cross, dot3, radians, scaled, toSrgb, unit, type Vec3 } from '#math'
import { copyProgram, DrawScreen, Pass, Viewport } from '#stage'

const SIZE = 112
const RADIUS = 0.9 * (SIZE / 2)
const IRRADIANCE = 3

interface LitBallProps {
  description: string
  /** The angle between the light and the line of sight. */
  incidence: number
  /** Memoise it. */
  colorOf(toLight: Vec3, toEye: Vec3): Vec3
}

/** Shaded by the very function that makes the lobe, so a measured table needs no copy on the GPU. */
function paint({ incidence, colorOf }: Omit<LitBallProps, 'description'>): DataTexture {
  const sine = Math.sin(radians(incidence))
  const toLight: Vec3 = [-0.8 * sine, 0.6 * sine, Math.cos(radians(incidence))]
  const bytes = new Uint8Array(4 * SIZE * SIZE)
  for (let texel = 0; texel < SIZE * SIZE; texel++) {
    const x = (texel % SIZE) + 0.5 - SIZE / 2
    const y = Math.floor(texel / SIZE) + 0.5 - SIZE / 2
    const cover = clamp(RADIUS + 0.5 - Math.hypot(x, y), 0, 1)
    const N = unit([x, y, Math.sqrt(Math.max(RADIUS ** 2 - x * x - y * y, 4))])
    const along = unit(cross([0, 1, 0], N))
    const local = (vector: Vec3): Vec3 => [dot3(vector, along), dot3(vector, N), dot3(vector, cross(along, N))]
    const cosine = dot3(N, toLight)
    const lit: Vec3 =
      cover > 0 && cosine > 0 ? scaled(colorOf(local(toLight), local([0, 0, 1])), IRRADIANCE * cosine) : [0, 0, 0]
    bytes.set([...toSrgb(lit).map((channel) => 255 * cover * channel + 40 * (1 - cover)), 255], 4 * texel)
  }
  return Object.assign(new DataTexture(bytes, SIZE, SIZE), {
    magFilter: LinearFilter,
    minFilter: LinearFilter,
    needsUpdate: true,
  })
}

export function LitBall({ description, incidence, colorOf }: LitBallProps): ReactElement {
  const image = useMemo(() => paint({ incidence, colorOf }), [incidence, colorOf])
  return (
    <Viewport description={description} aspect={1}>
      <Pass id="ball">
        <DrawScreen program={copyProgram} uniforms={{ image }} />
      </Pass>
    </Viewport>
  )
}
