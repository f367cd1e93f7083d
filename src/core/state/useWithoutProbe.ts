import { useMemo } from 'react'

/** The params as an object that stays the same while only the probe moves, so that a costly picture is left alone. */
export function useWithoutProbe<P extends { probe: unknown }>(params: P): Omit<P, 'probe'> {
  const others = Object.entries(params).filter(([name]) => name !== 'probe')
  // eslint-disable-next-line react-hooks/exhaustive-deps -- a figure always has the same params, in the same order
  return useMemo(() => Object.fromEntries(others) as Omit<P, 'probe'>, others.flat())
}
