import type { ReactElement } from 'react'
import { Vector3 } from 'three'
import { boundsOf } from '#assets'
import { useFigure } from '#core'
import { boxCorners, cubeCorners, cubeEdges } from '#math'
import { cameraAround, framingOf, Label, Lines, Polygon, Viewport } from '#stage'
import type { definition } from './definition'
import { LitPass } from './PickingPasses'

/** The camera from the side, with the pick volume or the ray. */
export function Outside(): ReactElement {
  const { params, result, labels, step, stop } = useFigure<typeof definition>()
  const { camera, hits, objects } = result
  const volume = cubeCorners(camera.matrixWorld.clone().multiply(camera.projectionMatrixInverse))
  const nearFace = [0, 1, 3, 2].map((corner) => volume[corner])
  const isRay = step === 'ray'
  const pickVolume = cubeCorners(result.worldToPick.clone().invert())
  const end = hits.at(0)?.point ?? result.onFar
  const framing = framingOf([params.eyePosition, ...boxCorners(boundsOf(objects))])
  return (
    <Viewport
      title={isRay ? labels.rayTitle : labels.volumeTitle}
      description={labels.outside}
      camera={{ ...cameraAround({ ...framing, radius: 0.8 * framing.radius }, 72, 24, 1.4), aspect: 1.9 }}
    >
      <LitPass />
      {/* In the close-up of the box, the near plane would stand in the way. */}
      {stop !== 'boxes' && (
        <>
          {' '}
          <Polygon points={nearFace} tone="eye" opacity={0.1} />
          <Lines
            points={nearFace.flatMap((corner, at) => [params.eyePosition, corner, corner, nearFace[(at + 1) % 4]])}
            tone="eye"
            width={1.5}
          />
        </>
      )}
      {!isRay && <Lines points={cubeEdges(pickVolume)} tone="probe" width={1.5} />}
      {isRay && <Lines points={[result.rayOrigin, end]} tone="probe" width={3} />}
      {isRay && (
        <Lines points={[params.eyePosition, result.rayOrigin, end, result.onFar]} tone="probe" width={1.5} dashed />
      )}
      {isRay && params.rayTest === 'boxes' && hits[0] && (
        <Lines points={cubeEdges(boxCorners(boundsOf([hits[0].object])))} tone="result" />
      )}
      <Label dot at={params.eyePosition} tone="eye" side="above">
        {labels.eye}
      </Label>
      {!isRay &&
        result.hitRecords.map(({ object, zMin }) => (
          <Label
            key={object}
            at={new Vector3(...result.ndc, 2 * zMin - 1).unproject(camera)}
            tone={object === result.bySelection ? 'result' : 'muted'}
            side="above"
          >
            {labels[object]}
          </Label>
        ))}
      {isRay && <Label dot at={result.rayOrigin} tone="probe" />}
      {isRay &&
        hits.map(({ object, point }, index) => (
          <Label key={object.name} dot at={point} tone={index ? 'muted' : 'result'} side="above">
            {labels[object.name]}
          </Label>
        ))}
    </Viewport>
  )
}
