import { useMemo, type ReactElement } from 'react'
import type { Vec3 } from '../../math/tuples'
import { Draw } from '../../stage/elements/Draw'
import { Gl } from '../../stage/elements/Gl'
import { Pass } from '../../stage/elements/Pass'
import { AlphaBlend, ClearAndTestDepth } from '../../stage/elements/states'
import { surfaceProgram } from '../../stage/gl/programs'
import { usePalette } from '../../stage/viewport/owner'
import fragment from '../glsl/sketch.frag.glsl'
import type { RayScene } from '../scene/schema'
import { surfacesOf } from '../scene/surfaces'
import { sketchPart } from './sketch'

const program = surfaceProgram('sketch', fragment)

interface SketchPassProps {
  scene: RayScene
  /** The colour that surfaces fade towards: by default the stage's. */
  fadeTo?: Vec3
  fading?: number
  glassFading?: number
}

/** A ray scene rasterised plainly, as the backdrop for drawn rays. Culling opens a room towards the viewer. */
export function SketchPass({ scene, fadeTo, fading = 0.55, glassFading = fading }: SketchPassProps): ReactElement {
  const { stage } = usePalette()
  const stageColor = fadeTo ?? stage
  const [opaque, clear] = useMemo(() => {
    const surfaces = surfacesOf(scene)
    return [false, true].map((isClear) =>
      surfaces.filter(({ material }) => material.kt > 0 === isClear).map(sketchPart),
    )
  }, [scene])
  return (
    <Pass id="sketch" aid>
      <ClearAndTestDepth cull />
      <Draw name="opaque" parts={opaque} program={program} uniforms={{ stageColor, fading }} />
      <Gl.DepthMask write={false} />
      <AlphaBlend />
      <Draw name="clear" parts={clear} program={program} uniforms={{ stageColor, fading: glassFading }} />
    </Pass>
  )
}
