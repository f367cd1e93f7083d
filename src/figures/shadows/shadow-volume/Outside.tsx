import { useMemo, type ReactElement } from 'react'
import { Vector3 } from 'three'
import { useFigure } from '#core'
import { CameraPyramid, Handle, Label, Lines, Viewport, type OrbitCamera } from '#stage'
import { countedSoFar } from './Count'
import type { definition } from './definition'
import { Probe } from './Probe'
import { VeilPass, VolumePasses } from './VolumePasses'

const CAMERA: OrbitCamera = { target: [0.55, 1.62, 0.3], distance: 10.8, azimuth: -6, elevation: 17 }
/** More labels than this would hide the ray. */
const MOST_LABELS = 5

/** The eye, and the probed ray with the faces that it crosses. */
function ProbedRay({ hasHandle }: { hasHandle: boolean }): ReactElement {
  const { params, result, labels, stepIndex, set } = useFigure<typeof definition>()
  const { eye, ray, hit } = result
  const along = (distance: number): Vector3 => ray.at(distance, new Vector3())
  const end = hit?.point ?? along(12)
  const marks = countedSoFar(result, stepIndex).filter(({ distance }) => distance !== null)
  return (
    <>
      <CameraPyramid camera={eye} depth={0.55} fill={0.12} />
      <Lines points={[eye.position, end]} tone="probe" width={2.5} />
      {params.method === 'depth-fail' && <Lines points={[end, along(14)]} tone="probe" dashed hidden="shown" />}
      <Handle
        name={labels.eye}
        tone="eye"
        side="above"
        at={params.eyePosition}
        onMove={(to) => set({ eyePosition: to })}
      />
      {hasHandle && <Probe at={hit?.point ?? params.probe} />}
      {hit && !hasHandle && (
        <Label dot at={end} tone="probe" side="left">
          P
        </Label>
      )}
      {marks.map(({ distance, change }, index) => (
        <Label
          key={index}
          dot
          at={along(distance!)}
          tone={change > 0 ? 'normal' : 'result'}
          side={change > 0 ? 'above' : 'below'}
        >
          {marks.length > MOST_LABELS ? undefined : change > 0 ? '+1' : '−1'}
        </Label>
      ))}
    </>
  )
}

/** The volumes from the side. Without the eye's own picture, it is the main one, and P is dragged here. */
export function Outside({ isAlone }: { isAlone: boolean }): ReactElement {
  const { params, result, labels, stop, set } = useFigure<typeof definition>()
  const { volumes } = result
  // The same element each time, so that the many edges are not sent again while only the ray moves.
  const silhouette = useMemo(() => <Lines points={volumes.silhouette} tone="light" width={2.5} />, [volumes])
  return (
    <Viewport
      main={isAlone}
      description={labels.outside}
      title={isAlone ? undefined : labels.outsideTitle}
      camera={CAMERA}
    >
      <VolumePasses method="depth-fail" prefix="outside-" />
      {params.showVolumes && <VeilPass />}
      {silhouette}
      {stop !== 'count' && (
        <Handle
          name={labels.light}
          tone="light"
          at={params.lightPosition}
          onMove={(to) => set({ lightPosition: to })}
        />
      )}
      {stop !== 'volume' && <ProbedRay hasHandle={isAlone} />}
    </Viewport>
  )
}
