import { useMemo, type ReactElement } from 'react'
import { NoColorSpace, type Ray } from 'three'
import { toTexture } from '#assets'
import { useFigure } from '#core'
import { clamp, round, type Vec3 } from '#math'
import { DrawScreen, Pass, screenProgram, Viewport } from '#stage'
import { Section } from '#ui'
import type { definition } from './definition'
import { AS_RGB } from './params'
import subsample from './subsample.frag.glsl'

const program = screenProgram('subsample', subsample)
/** In pixels, and small enough for single blocks to show. */
const LONGER_SIDE = 190

const PANELS = [
  { name: 'original', coarse: [0, 0, 0], kept: [1, 1, 1] },
  { name: 'lumaOnly', coarse: [0, 0, 0], kept: [1, 0, 0] },
  { name: 'coarseChroma', coarse: [0, 1, 1], kept: [1, 1, 1] },
  { name: 'coarseLuma', coarse: [1, 0, 0], kept: [1, 1, 1] },
] as const

/** One image four ways. A click takes the original's colour there. */
export function SubsamplingView(): ReactElement {
  const { params, assets, labels, set } = useFigure<typeof definition>()
  const image = useMemo(
    () => Object.assign(toTexture(assets.texture!, LONGER_SIDE), { colorSpace: NoColorSpace }),
    [assets.texture],
  )
  const canvas = image.image as HTMLCanvasElement
  const { width, height } = canvas
  const onPick = ({ origin }: Ray): void => {
    const x = clamp(((origin.x + 1) / 2) * width, 0, width - 1)
    const y = clamp(((1 - origin.y) / 2) * height, 0, height - 1)
    const bytes = canvas.getContext('2d')!.getImageData(x, y, 1, 1).data
    set({ ...AS_RGB, color: [...bytes.slice(0, 3)].map((byte) => round(byte / 255, 3)) as Vec3 })
  }
  return (
    <div className="gfx-quarters">
      {PANELS.map(({ name, coarse, kept }) => (
        <Section key={name} title={labels[name]}>
          <Viewport
            main={name === 'coarseChroma'}
            description={labels[name]}
            rows={height}
            aspect={width / height}
            onPick={onPick}
          >
            <Pass id={name}>
              <DrawScreen
                program={program}
                uniforms={{ image, coarse, kept, blockSize: coarse.some(Boolean) ? params.blockSize : 1 }}
              />
            </Pass>
          </Viewport>
        </Section>
      ))}
    </div>
  )
}
