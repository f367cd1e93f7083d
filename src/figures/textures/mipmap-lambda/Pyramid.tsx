import { useMemo, type ReactElement } from 'react'
import type { Texture } from 'three'
import { useFigure } from '#core'
import { rectangle, type Vec2 } from '#math'
import { Draw, flatCamera, Gl, Pass, sheet, Viewport } from '#stage'
import { Dots, Overlay, Path, Text } from '#ui'
import type { definition } from './definition'
import { texelsProgram } from './texelsProgram'
import { LEVEL_COLORS } from './textures'

/** In sides of level 0. A small level still gets room for its number. */
const LEAST_ROOM = 0.2
const GAP = 0.04
const KEY: Vec2 = [-0.1, -0.04]

function layOut(size: Vec2, topLevel: number) {
  let left = 0
  const tiles = LEVEL_COLORS.slice(0, topLevel + 1).map((color, level) => {
    const [width, height] = size.map((side) => side / Math.max(...size) / 2 ** level)
    const room: Vec2 = [left, left + Math.max(width, LEAST_ROOM - GAP)]
    const middle = (room[0] + room[1]) / 2
    left = room[1] + GAP
    return { color, level, room, middle, x: [middle - width / 2, middle + width / 2] as Vec2, y: [0, height] as Vec2 }
  })
  const parts = tiles.map(({ x, y, level }) => ({ ...sheet(x, y), uniforms: { level } }))
  return { tiles, parts, camera: flatCamera([-0.12, left + 0.08], [-0.45, 1.45]) }
}

/** Every level as the GPU holds it, to scale. Under each is its colour in the picture of λ. `image` must have mipmaps. */
export function Pyramid({ image }: { image: Texture }): ReactElement {
  const { result, labels } = useFigure<typeof definition>()
  const { size, topLevel, levels, uv } = result
  const [width, height] = size
  const { tiles, parts, camera } = useMemo(() => layOut([width, height], topLevel), [width, height, topLevel])
  const [u, v] = uv?.map((value) => value - Math.floor(value)) ?? []
  return (
    <Viewport title={labels.pyramidTitle} description={labels.pyramid} camera={camera}>
      <Pass id="levels" aid>
        <Gl.Clear color depth />
        <Draw
          name="levels"
          parts={parts}
          program={texelsProgram}
          uniforms={{ image, centreUv: [0.5, 0.5], halfWindow: [0.5, 0.5] }}
        />
      </Pass>
      <Overlay>
        {tiles.map(({ color, level, room, middle, x, y }) => {
          const isRead = levels.includes(level)
          return (
            <g key={level}>
              <Path points={rectangle(room, KEY)} join="loop" color={color} fill={1} width={0} />
              {isRead && (
                <Path
                  points={rectangle([x[0] - 0.015, x[1] + 0.015], [-0.015, y[1] + 0.015])}
                  join="loop"
                  tone="probe"
                  width={2}
                />
              )}
              {isRead && <Dots points={[[x[0] + u * (x[1] - x[0]), v * y[1]]]} tone="probe" radius={2.5} />}
              {(isRead || level < 10) && (
                <Text at={[middle, KEY[0]]} shift={[0, 0.75]} tone={isRead ? 'probe' : 'muted'} bold={isRead}>
                  {level}
                </Text>
              )}
            </g>
          )
        })}
      </Overlay>
    </Viewport>
  )
}
