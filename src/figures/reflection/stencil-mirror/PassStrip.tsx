import type { ReactElement } from 'react'
import { useFigure, useStore } from '#core'
import { Meshes, StepCopy, useStageState, Viewport, type useStepCopies } from '#stage'
import { Frames } from '#ui'
import { CAMERA } from './cameras'
import type { definition } from './definition'
import { StencilMirrorPasses } from './StencilMirrorPasses'

/** The stencil buffer, and beside it the picture after each pass that draws. A click goes to that pass. */
export function PassStrip({ offer }: Pick<ReturnType<typeof useStepCopies>, 'offer'>): ReactElement {
  const { params, result, labels, step, stepIndex } = useFigure<typeof definition>()
  const { definition: declared, setup } = useStore()
  const steps = declared.steps!(params)
  const showsColor = useStageState((state) => state.buffer === 'color')
  const isOnTheWay = (id: string): boolean => showsColor && id !== 'offscreen' && steps.indexOf(id) <= stepIndex
  const drawnBy = (id: string): ReactElement => (
    <StencilMirrorPasses {...params} step={id}>
      <Meshes parts={result.parts} />
    </StencilMirrorPasses>
  )
  const choosing = (id: string) => ({
    isCurrent: id === step,
    onChoose: steps.includes(id)
      ? () => setup.setStep(id === steps.at(-1) ? undefined : steps.indexOf(id) + 1)
      : undefined,
  })
  // No pass after the first writes stencil.
  const stencil = (
    <Viewport description={labels.stencil} camera={CAMERA} upTo={steps[0]} buffer="stencil">
      {drawnBy('none')}
    </Viewport>
  )
  const passes = steps
    .filter((id) => id !== 'mask')
    .map((id) => {
      const title = labels[`${id}Frame` as keyof typeof labels]
      const picture = isOnTheWay(id) ? (
        <StepCopy step={id} offer={offer} />
      ) : (
        <Viewport description={title} camera={CAMERA} upTo={id}>
          {drawnBy(id)}
        </Viewport>
      )
      return { title, picture, ...choosing(id) }
    })
  return <Frames frames={[{ title: labels.stencilTitle, picture: stencil, ...choosing('mask') }, ...passes]} />
}
