/** What a smooth surface does to light that goes from index n1 to n2. `cos2` is null under total reflection. */
export function fresnel(n1: number, n2: number, cos1: number) {
  if (n1 === n2) return { cos2: cos1, rs: 0, rp: 0, reflectance: 0, schlick: 0 }
  const sinSquared2 = (n1 / n2) ** 2 * (1 - cos1 ** 2)
  if (sinSquared2 > 1) return { cos2: null, rs: 1, rp: 1, reflectance: 1, schlick: 1 }

  const cos2 = Math.sqrt(1 - sinSquared2)
  const rs = ((n1 * cos1 - n2 * cos2) / (n1 * cos1 + n2 * cos2)) ** 2
  const rp = ((n1 * cos2 - n2 * cos1) / (n1 * cos2 + n2 * cos1)) ** 2
  const headOn = ((n1 - n2) / (n1 + n2)) ** 2
  // With the angle in the less dense medium, the approximation reaches 1 at the critical angle, as it should.
  const schlick = headOn + (1 - headOn) * (1 - Math.min(cos1, cos2)) ** 5
  return { cos2, rs, rp, reflectance: (rs + rp) / 2, schlick }
}
