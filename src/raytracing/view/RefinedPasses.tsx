import type { ReactElement } from 'react'
import type { WebGLRenderTarget } from 'three'
import { Draw, DrawScreen } from '../../stage/elements/Draw'
import { Pass } from '../../stage/elements/Pass'
import { screenProgram } from '../../stage/gl/programs'
import sums from '../glsl/sums.frag.glsl'
import type { Refinement } from '../gpu/Accumulator'
import type { Refined } from '../gpu/useRefined'

const sumsProgram = screenProgram('sums', sums)

/** Puts a refinement's shader in the listing. It draws nothing: the accumulator does. */
export const ListRefinement = ({ work }: { work: Refinement }): ReactElement => (
  <Pass id="refine">
    <Draw name="wholeScreen" program={work.program} />
  </Pass>
)

interface ShowRefinedProps {
  images: Refined[]
  exposure: number
  /** By default the screen. */
  target?: WebGLRenderTarget
}

/** Shows one refined image, or two added up, in sRGB. `exposure` is in stops. */
export function ShowRefined({ images, exposure, target }: ShowRefinedProps): ReactElement {
  const [first, second] = images.flatMap(({ texture }) => texture ?? [])
  const weights = [2 ** exposure, second ? 2 ** exposure : 0]
  return (
    <Pass id="show" aid target={target} targetIs={target && 'screen-sized'}>
      {first && <DrawScreen program={sumsProgram} uniforms={{ first, second: second ?? first, weights }} />}
    </Pass>
  )
}
