import { useMemo, type ReactElement } from 'react'
import { DataTexture, SRGBColorSpace } from 'three'
import { useFigure } from '#core'
import { clamp, fromHex, mix } from '#math'
import { ShowTexture, textureCamera, Viewport } from '#stage'
import { filtered, type Image } from './convolve'
import type { definition } from './definition'
import type { Filter } from './kernels'
import { spectrumOf } from './spectrum'

const RAMP = ['#0b0a1f', '#45187a', '#b52a7a', '#f5883a', '#fff3b8'].map(fromHex)
/** The ramp runs over this many powers of ten, up to this share of white. */
const DECADES = 2.7
const STRONGEST = 0.012

function Spectrum({ image, title }: { image: Image; title: string }): ReactElement {
  const { result, labels } = useFigure<typeof definition>()
  const white = result.range[1]
  const map = useMemo(() => {
    const { width, height, values } = spectrumOf(image)
    const bytes = new Uint8Array(4 * values.length).fill(255)
    values.forEach((strength, at) => {
      const level = (RAMP.length - 1) * clamp(1 + Math.log10(strength / white / STRONGEST) / DECADES, 0, 0.9999)
      const color = mix(RAMP[Math.floor(level)], RAMP[Math.floor(level) + 1], level % 1)
      bytes.set(
        color.map((one) => 255 * one),
        4 * ((height - 1 - Math.floor(at / width)) * width + (at % width)),
      )
    })
    return Object.assign(new DataTexture(bytes, width, height), { colorSpace: SRGBColorSpace, needsUpdate: true })
  }, [image, white])
  return (
    <Viewport description={`${title}. ${labels.spectrum}`} title={title} camera={textureCamera} aspect={1}>
      <ShowTexture map={map} />
    </Viewport>
  )
}

export function Spectra(): ReactElement {
  const { params, result, labels } = useFigure<typeof definition>()
  const { image } = result
  // By value, since the model makes the filter anew whenever the probe moves.
  const filter = JSON.stringify(result.filter)
  const after = useMemo(
    () => filtered(image, JSON.parse(filter) as Filter, params.border),
    [image, filter, params.border],
  )
  return (
    <>
      <Spectrum image={image} title={labels.before} />
      <Spectrum image={after} title={labels.after} />
    </>
  )
}
