import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { Diagram, Overlay, Path, Text } from '#ui'
import type { definition } from './definition'
import { LEVEL_COLORS, levelSize } from './textures'

/** The levels from the side. It is also the key to the false colours. */
export function Pyramid(): ReactElement {
  const { result, labels } = useFigure<typeof definition>()
  const { size, topLevel, levels, blend } = result
  const count = topLevel + 1
  return (
    <Diagram
      description={labels.pyramid}
      x={[-1, 1]}
      y={[0, Math.max(count, 6)]}
      stretch
      padding={[0.4, 2.7, 0.4, 1.5]}
    >
      <Overlay>
        {LEVEL_COLORS.slice(0, count).map((color, level) => {
          const half = 1 - (0.72 * level) / count
          const bottom = level + 0.06
          const middle = level + 0.5
          const top = level + 0.94
          const weight = [1 - blend, blend][levels.indexOf(level)] as number | undefined
          const outline: [number, number][] = [
            [-half, bottom],
            [half, bottom],
            [half, top],
            [-half, top],
          ]
          return (
            <g key={level}>
              <Path points={outline} join="loop" color={color} fill={0.8} width={0} />
              {weight !== undefined && <Path points={outline} join="loop" />}
              <Text at={[-1, middle]} anchor="end" shift={[-0.4, 0]} bold={weight !== undefined}>
                {level}
              </Text>
              <Text at={[0, middle]} color="#10141c">
                {Math.max(...levelSize(size, level))}
              </Text>
              {weight !== undefined && (
                <Text at={[half, middle]} anchor="start" shift={[0.35, 0]} tone="ink" bold>
                  {Math.round(weight * 100)}%
                </Text>
              )}
            </g>
          )
        })}
      </Overlay>
    </Diagram>
  )
}
