import type { ReactElement } from 'react'
import { Matrix4 } from 'three'
import { useFigure } from '#core'
import { boxAt, clamp, divideByW, homogeneous, vec3, type Vec2 } from '#math'
import { Label, Viewport } from '#stage'
import { Overlay, Path } from '#ui'
import type { definition } from './definition'
import { ModelPass } from './ModelPass'

/** The share of the picture that the window takes, which leaves room for the labels of its corners. */
const FILL = 0.78

/** The camera's image, in the smallest window that holds the viewport. Shown only while there is a camera. */
export function WindowView(): ReactElement {
  const { params, result, labels, tuple } = useFigure<typeof definition>()
  const [x, y, width, height] = params.viewport
  const size: Vec2 = [x + width, y + height]
  const inPicture = (point: number[]): Vec2 => [0, 1].map((axis) => FILL * ((2 * point[axis]) / size[axis] - 1)) as Vec2
  const { M, V, P, W, window } = result
  const across = width / size[0]
  const up = height / size[1]
  const ndcToPicture = new Matrix4()
    .makeScale(FILL * across, FILL * up, 1)
    .setPosition(FILL * (1 - across), FILL * (1 - up), 0)
  const worldToClip = P.clone().multiply(V!)

  // Lines along a vector, from anywhere, run to its vanishing point.
  const starts = params.w === 0 && window && result.clip![3] > 0 ? [-1, 0, 1] : []
  const parallels = starts.flatMap((along) => {
    const clip = homogeneous(worldToClip.clone().multiply(M), [along, -0.4, 0])
    return clip[3] > 1e-9 ? [inPicture(vec3(divideByW(clip)).applyMatrix4(W).toArray()), inPicture(window!)] : []
  })
  return (
    <Viewport title={labels.window} description={labels.windowPicture} aspect={clamp(size[0] / size[1], 0.5, 2.5)}>
      <ModelPass toWorld={M} worldToSpace={ndcToPicture.multiply(worldToClip)} worldToClip={worldToClip} />
      <Overlay>
        <Path points={boxAt([0, 0], size).map(inPicture)} join="loop" tone="muted" dashed />
        <Path points={boxAt([x, y], [width, height]).map(inPicture)} join="loop" tone="eye" width={2} />
        <Path points={parallels} join="pairs" tone="probe" dashed />
      </Overlay>
      {window && (result.inside || params.w === 0) && (
        <Label dot at={inPicture(window)} tone="probe" side="above">
          {params.w ? 'P' : 'v'}
        </Label>
      )}
      <Label quiet at={inPicture([x, y])} tone="muted" side="below">
        {tuple([x, y])}
      </Label>
      <Label quiet at={inPicture(size)} tone="muted" side="above">
        {tuple(size)}
      </Label>
    </Viewport>
  )
}
