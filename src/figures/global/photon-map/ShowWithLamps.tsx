import { useMemo, type ComponentProps, type ReactElement } from 'react'
import { useFigure } from '#core'
import { lensOf, packScene, ShowRefined, tracerProgram } from '#raytracing'
import { DrawScreen, Pass, useTarget } from '#stage'
import type { definition } from './definition'
import lampEdges from './lampEdges.frag.glsl'

/** Shows refined images added up, with a smooth edge round each lamp. */
export function ShowWithLamps({ images }: Pick<ComponentProps<typeof ShowRefined>, 'images'>): ReactElement {
  const { scene, exposure } = useFigure<typeof definition>().params
  const target = useTarget('shown')
  const program = useMemo(() => tracerProgram('lampEdges', lampEdges, packScene(scene)), [scene])
  return (
    <>
      <ShowRefined images={images} exposure={exposure} target={target} />
      {images.some(({ texture }) => texture) && (
        <Pass id="lamp-edges" aid>
          <DrawScreen program={program} uniforms={{ ...lensOf(scene), image: target.texture }} />
        </Pass>
      )}
    </>
  )
}
