import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { clamp } from '#math'
import { PixelImage, Player } from '#ui'
import type { definition } from './definition'
import { HEIGHT, WIDTH } from './params'
import { TracePasses } from './TracePasses'

export function TracedImage(): ReactElement {
  const { params, result, labels, set } = useFigure<typeof definition>()
  const { cellSize, scan, pixel } = params
  const columns = Math.ceil(WIDTH / cellSize)
  const rows = Math.ceil(HEIGHT / cellSize)
  const choose = (x: number, y: number): void =>
    set({ pixel: [clamp(Math.floor(x), 0, WIDTH - 1), clamp(Math.floor(y), 0, HEIGHT - 1)] })
  const scanTo = (index: number): void =>
    choose(((index % columns) + 0.5) * cellSize, (rows - Math.floor(index / columns) - 0.5) * cellSize)
  return (
    <PixelImage
      description={labels.image}
      size={[WIDTH, HEIGHT]}
      name={labels.pixel}
      pixel={pixel}
      cellSize={cellSize}
      onChoose={(chosen) => choose(...chosen)}
    >
      <TracePasses columns={columns} rows={rows} />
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
