export const RADIUS = 0.42

/** How much longer the ball gets for each unit of speed, and the most and the least that it may be. */
const STRETCH_PER_SPEED = 0.07
const LONGEST = 1.5
const FLATTEST = 0.35

/**
 * The animator's rule: stretch with speed, squash against the floor, and keep the volume. `height` is where the ball's
 * foot would be, so under 0 it is pressed that far into the floor.
 */
export function squashed(height: number, velocity: number): { foot: number; tall: number; wide: number } {
  const stretched = Math.min(LONGEST, 1 + STRETCH_PER_SPEED * Math.abs(velocity))
  const tall = Math.max(FLATTEST, stretched + Math.min(0, height) / (2 * RADIUS))
  return { foot: Math.max(0, height), tall, wide: 1 / Math.sqrt(tall) }
}
