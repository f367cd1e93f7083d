import type { ReactElement } from 'react'
import type { Part } from '#assets'
import { useFigure } from '#core'
import { fill } from '#i18n'
import { clamp, mix, radians, round, withinHalfTurn, type Vec2 } from '#math'
import {
  AlphaBlend,
  Axes,
  cameraFacing,
  ClearAndTestDepth,
  Draw,
  Handle,
  litProgram,
  onPlane,
  Pass,
  TurnHandle,
  Viewport,
  type OrbitCamera,
} from '#stage'
import { Steady, Timeline } from '#ui'
import { partsOf, toneOf } from './armParts'
import type { definition } from './definition'
import { armGraph, drawnBy, traverse, type Placed } from './graph'
import { JointAngles, SolverGuides } from './guides'
import { forearmOf, jointsOf } from './kinematics'
import type { Result } from './model'
import { isIterating, MOST_STEPS } from './params'

const STOPS_WITHOUT_HAND = ['joints', 'tree', 'stack']

/** Takes in a solver’s first poses too, where it moves most, so that the camera keeps still while it plays. */
function cameraFor({ lengths, size, poses, stepsTaken, otherElbow }: Result, target: Vec2 | null): OrbitCamera {
  const usualRoom: Vec2[] = [
    [-0.1 * size, -0.1 * size],
    [0.75 * size, 0.6 * size],
  ]
  const joints = [...poses.slice(0, 7), poses[stepsTaken], ...(otherElbow ? [otherElbow] : [])].flatMap((pose) =>
    jointsOf(lengths, pose),
  )
  return cameraFacing([...usualRoom, ...joints, ...(target ? [target] : [])], 0.16 * size, -14, 11)
}

function Handles(): ReactElement {
  const { params, result, labels, stop, set } = useFigure<typeof definition>()
  const { joints, jointAngles, lengths, size, tip } = result
  const turn = (link: number, to: number): void =>
    set({ angles: jointAngles.with(link, withinHalfTurn(to)).map((angle) => round(angle, 1)), target: null })
  function reachFor(x: number, y: number): void {
    const [along, across] = forearmOf(lengths, jointAngles)
    const bend = radians(jointAngles[1]) + Math.atan2(across, along)
    set({
      target: [clamp(x, -10_000, 10_000), clamp(y, -10_000, 10_000)],
      stepCount: MOST_STEPS,
      traversal: 0,
      // The elbow stays on the side where it is.
      ...(!params.target && { elbow: Math.sin(bend) > 0 ? 'down' : 'up' }),
    })
  }
  return (
    <>
      {!(params.target && stop) &&
        jointAngles.map((angle, index) => (
          <TurnHandle
            key={index}
            name={fill(labels.link, { n: index + 1 })}
            label={null}
            small
            tone={toneOf({ kind: 'link', index })}
            at={mix(joints[index], joints[index + 1], 0.55)}
            centre={joints[index]}
            axis={[0, 0, 1]}
            angle={angle}
            onTurn={(to) => turn(index, to)}
          />
        ))}
      {!STOPS_WITHOUT_HAND.includes(stop ?? '') && (
        <Handle
          name={labels.hand}
          label={params.target ? labels.target : labels.hand}
          side="below"
          tone={params.target ? 'result' : 'probe'}
          at={params.target ?? tip}
          constraint={onPlane([0, 0, 1])}
          decimals={Math.max(0, Math.ceil(2.4 - Math.log10(size)))}
          onMove={([x, y]) => reachFor(x, y)}
        />
      )}
    </>
  )
}

function Player(): ReactElement {
  const { params, result, labels, set } = useFigure<typeof definition>()
  const last = isIterating(params) ? result.poses.length - 1 : result.visits.length
  return (
    <Timeline
      label={isIterating(params) ? labels.solverStep : labels.traversal}
      at={isIterating(params) ? result.stepsTaken : result.traversal}
      to={last}
      step={1}
      seconds={clamp(0.8 * last, 1, 16)}
      onChange={(to) => set(isIterating(params) ? { stepCount: to } : { traversal: to })}
    />
  )
}

export function Arm(): ReactElement {
  const { params, result, labels, stop } = useFigure<typeof definition>()
  const { lengths, size, visits, traversal, visit, otherElbow, poses } = result
  const girth = size * Math.min(0.045, 0.16 / lengths.length)
  const shapesOf = (placed: Placed[]): Part[] => placed.flatMap((one) => partsOf(one, lengths, girth))
  const drawn = drawnBy(visits.slice(0, traversal || undefined))
  const otherPose = result.stepsTaken > 0 ? poses[0] : result.reachable && otherElbow
  const ghosts = [
    ...drawnBy(visits).slice(drawn.length),
    ...(otherPose ? drawnBy(traverse(armGraph(lengths, otherPose))).slice(1) : []),
  ]
  const lit = { lightPosition: [-1.5 * size, 4 * size, 5 * size] }
  const top = visit.stack.at(-1)
  return (
    <Steady value={cameraFor(result, params.target)}>
      {(camera) => (
        <Viewport main description={labels.scene} camera={camera}>
          <Pass id="arm">
            <ClearAndTestDepth cull />
            <Draw name="arm" parts={shapesOf(drawn)} program={litProgram} uniforms={{ ...lit, opacity: 1 }} />
            <AlphaBlend />
            <Draw name="ghosts" parts={shapesOf(ghosts)} program={litProgram} uniforms={{ ...lit, opacity: 0.2 }} />
          </Pass>
          {traversal > 0 && top && <Axes matrix={top.toWorld} length={0.19 * size} head={0.04 * size} unlabelled />}
          {params.target ? <SolverGuides target={params.target} /> : stop !== 'joints' && !traversal && <JointAngles />}
          <Handles />
          <Player />
        </Viewport>
      )}
    </Steady>
  )
}
