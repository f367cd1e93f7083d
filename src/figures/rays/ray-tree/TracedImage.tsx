import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { clamp } from '#math'
import { PixelImage } from '#ui'
import type { definition } from './definition'
import { HEIGHT, WIDTH } from './params'
import { TracePasses } from './TracePasses'

export function TracedImage(): ReactElement {
  const { params, labels, set } = useFigure<typeof definition>()
  const { cellSize, pixel } = params
  const choose = (x: number, y: number): void =>
    set({ pixel: [clamp(Math.floor(x), 0, WIDTH - 1), clamp(Math.floor(y), 0, HEIGHT - 1)] })
  return (
    <PixelImage
      description={labels.image}
      size={[WIDTH, HEIGHT]}
      name={labels.pixel}
      pixel={pixel}
      cellSize={cellSize}
      onChoose={(chosen) => choose(...chosen)}
    >
      <TracePasses />
    </PixelImage>
  )
}
