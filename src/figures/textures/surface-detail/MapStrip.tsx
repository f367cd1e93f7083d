import type { ReactElement } from 'react'
import type { Texture } from 'three'
import { useFigure } from '#core'
import { Draw, flatCamera, Gl, Pass, sheet, surfaceProgram, Viewport } from '#stage'
import { Dots, Overlay, Text } from '#ui'
import channels from './channels.frag.glsl'
import type { definition } from './definition'

export const channelsProgram = surfaceProgram('channels', channels)
const PITCH = 1.08
const camera = flatCamera([-0.1, 5 * PITCH], [-0.45, 1.1])

/** Each map's label, texture and channel. */
const MAPS = [
  ['heightMap', 'heightMap', 0],
  ['normalMap', 'normalMap', -1],
  ['glossMap', 'materialMap', 0],
  ['opacityMap', 'materialMap', 1],
  ['lightMap', 'materialMap', 2],
] as const

/** The maps as they are stored, each with the point that is shaded. */
export function MapStrip({ maps }: { maps: Record<string, Texture> }): ReactElement {
  const { result, labels } = useFigure<typeof definition>()
  const sheets = MAPS.map(([, name, channel], at) => ({
    ...sheet([at * PITCH, at * PITCH + 1], [0, 1]),
    map: maps[name],
    uniforms: { channel },
  }))
  const [s, t] = result.coordinates?.map((value) => value - Math.floor(value)) ?? []
  return (
    <Viewport description={labels.maps} camera={camera}>
      <Pass id="maps">
        <Gl.Clear color depth />
        <Draw name="maps" parts={sheets} program={channelsProgram} />
      </Pass>
      <Overlay>
        {result.coordinates && <Dots points={MAPS.map((_, at) => [at * PITCH + s, t])} tone="result" />}
        {MAPS.map(([name], at) => (
          <Text key={name} at={[at * PITCH + 0.5, 0]} shift={[0, 0.9]}>
            {labels[name]}
          </Text>
        ))}
      </Overlay>
    </Viewport>
  )
}
