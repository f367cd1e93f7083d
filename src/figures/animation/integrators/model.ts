import { rememberLastOn } from '#math'
import { STEP, type State } from './methods'
import { net } from './net'
import type { Params } from './params'
import { exactly, spring } from './spring'

/** A run ends once its energy is this many times the first: a net is then in shreds, and a spring near overflow. */
const EXPLOSION = { spring: 1e100, chain: 1000, cloth: 1000 }

export interface Frame extends State {
  energyRatio: number
}

/** Gives the frames up to a step, or to the explosion. It takes only those steps that it has not taken before. */
export function simulation(params: Params): (stepCount: number) => { frames: Frame[]; hasExploded: boolean } {
  const system = params.system === 'spring' ? spring(params) : net(params)
  const firstEnergy = system.energy(system.start)
  const taken: Frame[] = [{ ...system.start, energyRatio: 1 }]
  const isWreck = ({ energyRatio }: Frame): boolean => energyRatio > EXPLOSION[params.system]
  return (stepCount) => {
    while (taken.length <= stepCount && !isWreck(taken.at(-1)!)) {
      const state = STEP[params.method](system, taken.at(-1)!, params.stepSize)
      // A mass that starts at rest at 0 stays there.
      taken.push({ ...state, energyRatio: firstEnergy > 0 ? system.energy(state) / firstEnergy : 1 })
    }
    const frames = taken.slice(0, stepCount + 1)
    return { frames, hasExploded: isWreck(frames.at(-1)!) }
  }
}

const lastSimulation = rememberLastOn(
  ['method', 'system', 'stiffness', 'damping', 'stepSize', 'start', 'release'],
  simulation,
)

export function model(params: Params) {
  const { frames, hasExploded } = lastSimulation(params)(params.stepCount)
  const now = frames.at(-1)!
  const isReached = frames.length > params.stepCount
  const isKnown = isReached && params.system === 'spring'
  const [exactPosition] = exactly(params, params.stepCount * params.stepSize)
  return {
    frames,
    now,
    hasExploded,
    energyRatio: isReached ? now.energyRatio : null,
    position: isKnown ? now.x[0] : null,
    velocity: isKnown ? now.v[0] : null,
    error: isKnown ? Math.abs(now.x[0] - exactPosition) : null,
  }
}

export type Result = ReturnType<typeof model>
