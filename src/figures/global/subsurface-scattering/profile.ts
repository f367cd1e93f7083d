// Burley's diffusion profile: where the light that enters at one point leaves again.

/** R(r), per unit of area. Over the whole plane it sums to 1. */
export const profileAt = (r: number, d: number): number => perRing(r, d) / (2 * Math.PI * r)

/** 2πr R(r), per unit of radius. */
export const perRing = (r: number, d: number): number => (Math.exp(-r / d) + Math.exp(-r / (3 * d))) / (4 * d)

/** The integral of that from 0 to r. */
export const enclosedBy = (r: number, d: number): number => 1 - Math.exp(-r / d) / 4 - (3 * Math.exp(-r / (3 * d))) / 4
