import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { Player } from '#ui'
import type { definition } from './definition'
import { gridOf, HEIGHT, WIDTH } from './params'

/** Takes the chosen pixel through the image, cell by cell from the top left. */
export function ScanPlayer(): ReactElement {
  const { params, result, labels, set } = useFigure<typeof definition>()
  const { cellSize } = params
  const [columns, rows] = gridOf(cellSize)
  const middle = (cell: number, side: number): number => Math.min(Math.floor((cell + 0.5) * cellSize), side - 1)
  return (
    <Player
      label={labels.scan}
      at={(rows - 1 - result.cell[1]) * columns + result.cell[0]}
      last={columns * rows - 1}
      onChange={(index) =>
        set({ pixel: [middle(index % columns, WIDTH), middle(rows - 1 - Math.floor(index / columns), HEIGHT)] })
      }
    />
  )
}
