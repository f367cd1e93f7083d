/** A torus of 2 · rings · sides triangles, as an OBJ file. */
export function torusObj(rings, sides) {
  const lines = []
  const at = (ring, side) => 1 + (ring % rings) * sides + (side % sides)
  for (let ring = 0; ring < rings; ring++) {
    for (let side = 0; side < sides; side++) {
      const [u, v] = [ring / rings, side / sides].map((share) => 2 * Math.PI * share)
      lines.push(
        `v ${(30 + 10 * Math.cos(v)) * Math.cos(u)} ${(30 + 10 * Math.cos(v)) * Math.sin(u)} ${10 * Math.sin(v)}`,
      )
      lines.push(`f ${at(ring, side)} ${at(ring + 1, side)} ${at(ring + 1, side + 1)} ${at(ring, side + 1)}`)
    }
  }
  return new File([lines.join('\n')], 'torus.obj')
}
