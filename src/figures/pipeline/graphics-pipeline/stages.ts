// prettier-ignore
export const STAGES = [
  'buffers', 'vertex', 'assembly', 'tessellation', 'geometry', 'clipping', 'viewport', 'culling', 'raster', 'fragment', 'tests',
] as const

export type Stage = (typeof STAGES)[number]

export const isProgrammable = (stage: Stage): boolean =>
  ['vertex', 'tessellation', 'geometry', 'fragment'].includes(stage)

export const hasReached = (stage: Stage, other: Stage): boolean => STAGES.indexOf(stage) >= STAGES.indexOf(other)

export const stepOf = (stage: Stage): number => STAGES.indexOf(stage) + 1
