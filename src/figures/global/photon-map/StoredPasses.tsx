import { useMemo, type ReactElement } from 'react'
import { BufferAttribute, BufferGeometry } from 'three'
import { part, type Part } from '#assets'
import { useFigure } from '#core'
import { scaled, tripleAt, type Vec3 } from '#math'
import { SketchPass } from '#raytracing'
import { DepthTest, Draw, Pass } from '#stage'
import type { definition } from './definition'
import fragment from './photon.frag.glsl'
import vertex from './photon.vert.glsl'
import { colorOf, firstOfKind, KINDS, normalOf } from './photonMap'
import type { Traced } from './tracePhotons'

const dotProgram = { name: 'photons', vertex, fragment }
const MOST_DOTS = 6000
/** Photons are light, so their room is dark in either theme. */
const NIGHT: Vec3 = [0.02, 0.025, 0.04]

function dotsOf(traced: Traced): Part {
  const stored = firstOfKind(traced, KINDS.length)
  const count = Math.min(stored, MOST_DOTS)
  const points = new Float32Array(traced.photons.buffer)
  const attribute = (read: (start: number) => Vec3): BufferAttribute => {
    const values = new Float32Array(3 * count)
    for (let dot = 0; dot < count; dot++) values.set(read(4 * Math.floor((dot * stored) / count)), 3 * dot)
    return new BufferAttribute(values, 3)
  }
  const geometry = new BufferGeometry()
  geometry.attributes = {
    position: attribute((start) => tripleAt(points, start)),
    normal: attribute((start) => normalOf(traced.photons[start + 3])),
    color: attribute((start) => scaled(colorOf(traced.photons[start + 3]), 0.95)),
  }
  return { ...part(geometry), mode: 'points' }
}

/** An even share of the stored photons, as dots in their own colours. */
export function StoredPasses(): ReactElement {
  const { params, result } = useFigure<typeof definition>()
  const dots = useMemo(() => dotsOf(result.traced), [result.traced])
  return (
    <>
      <SketchPass scene={params.scene} fadeTo={NIGHT} fading={0.72} glassFading={0} />
      <Pass id="photons" aid>
        <DepthTest />
        <Draw name="photons" parts={[dots]} program={dotProgram} />
      </Pass>
    </>
  )
}
