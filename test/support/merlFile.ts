/** A file in MERL's format. `colorAt` gets the middle of each cell's half, difference and azimuth angles. */
export function merlFile(colorAt) {
  const count = 90 * 90 * 180
  const table = new Float64Array(3 * count)
  for (let at = 0; at < count; at++) {
    const half = Math.floor(at / 16_200) + 0.5
    const difference = (Math.floor(at / 180) % 90) + 0.5
    const phi = (at % 180) + 0.5
    const color = colorAt(((half / 90) ** 2 * Math.PI) / 2, (difference * Math.PI) / 180, (phi * Math.PI) / 180)
    table[at] = color[0] * 1500
    table[at + count] = (color[1] * 1500) / 1.15
    table[at + 2 * count] = (color[2] * 1500) / 1.66
  }
  return new File([Int32Array.of(90, 90, 180), table], 'made.binary')
}
