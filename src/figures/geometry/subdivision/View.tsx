import type { ReactElement } from 'react'
import { castRay } from '#assets'
import { useFigure } from '#core'
import { fill, Rich } from '#i18n'
import { Viewport, type OrbitCamera } from '#stage'
import { Aside, Beside, Formula, Headline, Note, Overlay, Pictures, Readout, Section, Steady, tex } from '#ui'
import { CageHandles, CageLines } from './Cage'
import type { definition } from './definition'
import { Editor, Records } from './Editor'
import { writeEdits } from './edits'
import { asFraction, ChosenMask, MaskSummary, NewPoints } from './MaskGuides'
import { Marks, Probe, Surface, usePart } from './Surface'

/** Frames the coarse mesh, wherever its vertices have been moved. */
function useCamera(): OrbitCamera {
  const { params, result } = useFigure<typeof definition>()
  const { geometry, matrix } = usePart(result.coarseDrawing)
  if (!geometry.boundingSphere) geometry.computeBoundingSphere()
  const { center, radius } = geometry.boundingSphere!.clone().applyMatrix4(matrix)
  const isEditing = params.display === 'edit'
  const size = Math.max(radius, 1e-3)
  const target = center.setY(center.y - (isEditing ? 0.2 : 0.06) * size).toArray()
  return {
    target,
    distance: (isEditing ? 4.1 : params.display === 'surface' ? 3.6 : 3.95) * size,
    azimuth: 27,
    elevation: 21,
    aspect: 1,
  }
}

function Scene({ camera }: { camera: OrbitCamera }): ReactElement {
  const { params, result, labels, step, stop, set } = useFigure<typeof definition>()
  const { display, levels } = params
  const { drawing, coarseDrawing, skipped } = result
  const isCoarse = display === 'edit' || (display === 'masks' && step !== 'connect')
  const coarse = usePart(coarseDrawing)
  return (
    <Viewport
      main
      description={labels.scene}
      camera={camera}
      onPick={(ray) => set({ probe: castRay([coarse], ray)?.point.toArray() ?? params.probe })}
    >
      <Surface drawing={isCoarse ? coarseDrawing : drawing} />
      {!isCoarse && display !== 'simplify' && levels > 0 && <CageLines />}
      {display === 'surface' && stop !== 'cage' && levels > 0 && (
        <Overlay>
          <Marks marks={drawing.extraordinary} tone="result" />
        </Overlay>
      )}
      {display === 'surface' && <CageHandles />}
      {display === 'masks' && (isCoarse || levels > 0) && <NewPoints />}
      {display === 'masks' && isCoarse && <ChosenMask />}
      {display === 'edit' && <Editor />}
      {isCoarse && <Probe />}
      {skipped.length > 0 && (
        <span className="gfx-corner gfx-key gfx-top-left" role="status">
          {fill(labels.skipped, { edit: writeEdits(skipped.slice(0, 1)) + (skipped.length > 1 ? '…' : '') })}
        </span>
      )}
    </Viewport>
  )
}

function Summary(): ReactElement {
  const { params, result, labels, step, stop } = useFigure<typeof definition>()
  const { display, levels } = params
  if (display === 'masks' && step !== 'connect') return <MaskSummary />
  const { counts } = display === 'edit' ? result.coarseDrawing : result.drawing
  const fillers = { ...counts, levels, startCount: result.startCount ?? 0 }
  if (display === 'surface' && stop !== 'cage' && levels > 0)
    return <Rich text={labels.withExtraordinary} fillers={fillers} />
  return <Rich text={display === 'simplify' ? labels.simplified : labels.counts} fillers={fillers} />
}

function Numbers(): ReactElement {
  const { params, result, labels, fixed, tuple } = useFigure<typeof definition>()
  const { vertexCount, edgeCount, faceCount, point, beta } = result
  return (
    <Aside>
      {params.display === 'edit' && <Records />}
      {point === null ? (
        <Section title={labels.quadric}>
          <Formula of={tex`Q(x) = \sum_i a_i\,(n_i \cdot x + d_i)^2`} />
        </Section>
      ) : (
        <Section title={fill(labels.vertex, { vertex: result.vertex })}>
          <Readout label={`${labels.valence} n`}>{result.valence}</Readout>
          {beta === null ? (
            <>
              <Formula of={tex`V' = \frac{F + 2R + (n - 3)\,V}{n}`} />
              <Readout label={labels.faceAverage}>{tuple(result.faceAverage, 3)}</Readout>
              <Readout label={labels.edgeAverage}>{tuple(result.edgeAverage, 3)}</Readout>
            </>
          ) : (
            <>
              <Formula of={tex`V' = (1 - n\beta)\,V + \beta \sum_i V_i`} />
              <Formula of={tex`n\beta = \tfrac{5}{8} - (\tfrac{3}{8} + \tfrac{1}{4} \cos \tfrac{2\pi}{n})^2`} />
              <Readout label="β">{asFraction(beta, fixed)}</Readout>
            </>
          )}
          <Note>{labels.sharpRule}</Note>
          <Readout label={fill(labels.atLevel, { levels: params.levels })} tone="probe">
            {tuple(point, 4)}
          </Readout>
        </Section>
      )}
      <Section title={labels.result}>
        <Readout label="V − E + F">{`${vertexCount} − ${edgeCount} + ${faceCount} = ${fixed(vertexCount - edgeCount + faceCount, 0)}`}</Readout>
      </Section>
    </Aside>
  )
}

export function View(): ReactElement {
  const { params, result, labels } = useFigure<typeof definition>()
  const camera = useCamera()
  return (
    <>
      <Pictures>
        <Steady value={camera}>{(held) => <Scene camera={held} />}</Steady>
        {params.display === 'edit' && params.levels > 0 && (
          <Beside share={0.5}>
            <Viewport
              description={labels.scene}
              title={fill(labels.atLevel, { levels: params.levels })}
              camera={{ ...camera, distance: 0.7 * camera.distance }}
            >
              <Surface drawing={result.drawing} />
            </Viewport>
          </Beside>
        )}
        {params.display === 'simplify' && (
          <Beside share={0.7}>
            <Viewport description={labels.scene} title={labels.original} camera={{ ...camera, aspect: 0.75 }}>
              <Surface drawing={result.coarseDrawing} />
            </Viewport>
          </Beside>
        )}
      </Pictures>
      <Headline>
        <Summary />
      </Headline>
      <Numbers />
    </>
  )
}
