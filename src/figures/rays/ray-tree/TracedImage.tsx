import { useMemo, type ReactElement } from 'react'
import { useFigure } from '#core'
import { clamp } from '#math'
import { usePalette } from '#stage'
import { PixelImage, Player } from '#ui'
import type { definition } from './definition'
import { worldOf } from './model'
import { HEIGHT, WIDTH } from './params'
import { gridSize, showPass, tracePass } from './passes'

export function TracedImage(): ReactElement {
  const { params, result, labels, stepIndex, set } = useFigure<typeof definition>()
  const { scene, threshold, glassShadows, cellSize, scan, pixel } = params
  const blank = usePalette().stage
  const traced = useMemo(
    () => tracePass(scene, worldOf({ scene, threshold, glassShadows, maxDepth: stepIndex }), cellSize),
    [scene, threshold, glassShadows, stepIndex, cellSize],
  )
  const lastCell = scan ? result.cell : undefined
  const passes = useMemo(
    () => [traced, showPass(traced, cellSize, blank, lastCell)],
    [traced, cellSize, blank, lastCell],
  )

  const choose = (x: number, y: number): void =>
    set({ pixel: [clamp(Math.floor(x), 0, WIDTH - 1), clamp(Math.floor(y), 0, HEIGHT - 1)] })
  const [columns, rows] = gridSize(cellSize)
  const scanTo = (index: number): void =>
    choose(((index % columns) + 0.5) * cellSize, (rows - Math.floor(index / columns) - 0.5) * cellSize)
  return (
    <PixelImage
      description={labels.image}
      passes={passes}
      size={[WIDTH, HEIGHT]}
      name={labels.pixel}
      pixel={pixel}
      cellSize={cellSize}
      onChoose={(chosen) => choose(...chosen)}
    >
      {scan && (
        <Player
          label={labels.scan}
          at={(rows - 1 - result.cell[1]) * columns + result.cell[0]}
          last={columns * rows - 1}
          onChange={scanTo}
        />
      )}
    </PixelImage>
  )
}
