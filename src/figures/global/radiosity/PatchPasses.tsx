import { useMemo, type ReactElement } from 'react'
import { Matrix3 } from 'three'
import { part } from '#assets'
import { useFigure } from '#core'
import { acrossNormal, mix, scaled, toLinear, tripleAt, vec3, type Vec3 } from '#math'
import { ClearAndTestDepth, Draw, Pass, surfaceProgram, usePalette } from '#stage'
import type { definition } from './definition'
import type { Patches } from './formFactors'
import hemisphere from './hemisphere.vert.glsl'
import fragment from './patches.frag.glsl'
import { flatColors, geometryOf, geometrySeenFrom } from './patchGeometry'

const patchProgram = surfaceProgram('patches', fragment)
const hemisphereProgram = { name: 'hemisphere', vertex: hemisphere, fragment }

interface Lighting {
  /** The radiosity at each patch's corners. */
  lit: Float32Array
  /** From radiosity to the colour that is shown. */
  gain: number
}

/** Before there is light: each patch's reflectance (white for a lamp) or its share of `row`, shaded to tell faces apart. */
function unlitColors(
  { areas, reflectance, emitted, normals }: Patches,
  row: number[] | undefined,
  highlight: Vec3,
): Float32Array {
  const largest = Math.max(1e-9, ...(row ?? []))
  const colorOf = (patch: number): Vec3 => {
    const shade = 0.75 + 0.2 * normals[3 * patch + 1] + 0.1 * normals[3 * patch]
    if (!row && tripleAt(emitted, 3 * patch).some(Boolean)) return [1, 1, 1]
    if (!row) return scaled(tripleAt(reflectance, 3 * patch), shade)
    return mix([shade, shade, shade], toLinear(highlight), (row[patch] / largest) ** 0.25)
  }
  return flatColors([...areas.keys()].flatMap(colorOf))
}

/** Culling opens a room towards the viewer. */
export function RoomPass({ lit, gain }: Lighting): ReactElement {
  const { params, result, step } = useFigure<typeof definition>()
  const { patches } = result.mesh
  const highlight = usePalette().probe
  const isLit = step === 'solve'
  const row = step === 'form-factors' ? result.formFactors : undefined
  const geometry = useMemo(
    () => geometryOf(patches, isLit ? lit : unlitColors(patches, row, highlight), () => 1),
    [patches, isLit, lit, row, highlight],
  )
  const uniforms = { gain: isLit ? gain : 1, gridOpacity: params.showEdges || !isLit ? 0.55 : 0 }
  return (
    <Pass id="patches">
      <ClearAndTestDepth cull />
      <Draw name="patches" parts={[part(geometry)]} program={patchProgram} uniforms={uniforms} />
    </Pass>
  )
}

export function HemispherePass({ patch, lit, gain }: Lighting & { patch: number }): ReactElement {
  const { mesh, formFactors } = useFigure<typeof definition>().result
  const { patches } = mesh
  const geometry = useMemo(() => geometrySeenFrom(patches, lit, patch, formFactors), [patches, lit, patch, formFactors])
  const normal = vec3(tripleAt(patches.normals, 3 * patch))
  const { right, up } = acrossNormal(normal)
  const toPatch = new Matrix3().fromArray([...right, ...up, ...normal]).transpose()
  const uniforms = { gain, gridOpacity: 0.35, toPatch, patchCentre: tripleAt(patches.centres, 3 * patch) }
  return (
    <Pass id="hemisphere">
      <ClearAndTestDepth />
      <Draw name="patches" parts={[part(geometry)]} program={hemisphereProgram} uniforms={uniforms} />
    </Pass>
  )
}
