import type { ReactElement } from 'react'
import type { Texture } from 'three'
import { useFigure } from '#core'
import { fill } from '#i18n'
import { rectangle, type Vec2 } from '#math'
import { Draw, flatCamera, Gl, Pass, sheet, useProjection, Viewport } from '#stage'
import { Overlay, Path, Text } from '#ui'
import type { definition } from './definition'
import { texelsProgram } from './texelsProgram'

const GAP = 0.34

/**
 * Why the pyramid costs a third more. Three copies of a level fill three quarters of the one before, and leave a corner
 * for the next. So three copies of all the smaller levels fill level 0.
 */
export function Storage({ image }: { image: Texture }): ReactElement {
  const { result, labels } = useFigure<typeof definition>()
  const [width, height] = result.size.map((side) => side / Math.max(...result.size))
  // Once a side is down to one texel, the levels no longer quarter.
  const count = Math.floor(Math.log2(Math.min(...result.size)))
  const cameraFor = (aspect: number) =>
    aspect > 1
      ? flatCamera([-0.1, 2 * width + GAP + 0.1], [-0.1, height + GAP])
      : flatCamera([-0.1, width + 0.1], [-height - GAP - 0.1, height + GAP])
  return (
    <Viewport description={labels.storage} camera={(aspect) => cameraFor(aspect)(aspect)}>
      <Levels {...{ image, width, height, count }} />
    </Viewport>
  )
}

function Levels({
  image,
  width,
  height,
  count,
}: {
  image: Texture
  width: number
  height: number
  count: number
}): ReactElement {
  const { labels } = useFigure<typeof definition>()
  const room = useProjection()
  const [left, bottom] = room.width > room.height ? [width + GAP, 0] : [0, -height - GAP]
  /** One of the four quarters of the corner that is left for this level. */
  const quarter = (level: number, [column, row]: Vec2): [Vec2, Vec2] => [
    [column, column + 1].map((edge) => left + (edge * width) / 2 ** level) as Vec2,
    [row, row + 1].map((edge) => bottom + (edge * height) / 2 ** level) as Vec2,
  ]
  const levels = Array.from({ length: count }, (_, index) => index + 1)
  const parts = [
    { ...sheet([0, width], [0, height]), uniforms: { level: 0 } },
    ...levels.map((level) => ({ ...sheet(...quarter(level, [1, 1])), uniforms: { level } })),
  ]
  return (
    <>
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
        {levels.map((level) => (
          <g key={level}>
            <Path points={rectangle(...quarter(level, [0, 1]))} join="loop" tone="muted" width={1} fill={0.08} />
            <Path points={rectangle(...quarter(level, [1, 0]))} join="loop" tone="muted" width={1} fill={0.22} />
            <Path points={rectangle(...quarter(level, [1, 1]))} join="loop" tone="result" width={level < 5 ? 2 : 1} />
          </g>
        ))}
        <Text at={[width / 2, height]} shift={[0, -0.9]} tone="ink" bold>
          {fill(labels.level, { level: 0 })}
        </Text>
        <Text at={[left + width / 2, bottom + height]} shift={[0, -0.9]} tone="result" bold>
          1/4 + 1/16 + … ≈ 1/3
        </Text>
      </Overlay>
    </>
  )
}
