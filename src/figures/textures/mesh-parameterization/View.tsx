import { useMemo, type ReactElement } from 'react'
import { part, surfaceTexture } from '#assets'
import { useFigure, useFigureState } from '#core'
import { Pictures } from '#ui'
import type { definition } from './definition'
import { drawnGeometry } from './drawn'
import { Layout } from './Layout'
import { Surface } from './Surface'
import { Working } from './Working'

/** The stops of the tour that speak of each kind of handle. */
const WITH_PROBE = ['peel', 'projection', 'springs']
const WITH_PINS = ['springs', 'tutte', 'conformal']

export function View(): ReactElement {
  const { params, result, assets, stop } = useFigure<typeof definition>()
  const isAsking = useFigureState((state) => state.isAsking)
  const { mesh, cut, layout, distortion } = result
  const drawn = useMemo(
    () => ({
      ...part(drawnGeometry({ mesh, cut, layout, distortion }, params.unfold)),
      map: surfaceTexture(assets.texture),
    }),
    [mesh, cut, layout, distortion, params.unfold, assets.texture],
  )
  const isPlain = !stop || ![...WITH_PROBE, ...WITH_PINS, 'seam', 'atlas'].includes(stop)
  const shown = {
    mesh: drawn,
    hasProbe: isPlain || WITH_PROBE.includes(stop),
    hasPins: isPlain || WITH_PINS.includes(stop),
  }
  return (
    <>
      <Pictures>
        <Surface {...shown} />
        {!isAsking && <Layout {...shown} />}
      </Pictures>
      <Working />
    </>
  )
}
