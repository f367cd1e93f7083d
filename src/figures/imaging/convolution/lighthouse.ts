/** The built-in image, with hard edges, fine stripes and smooth shading. It is 4 wide and 3 high, with y up. */
export function lighthouseAt(x: number, y: number): number {
  const within = (low: number, value: number, high: number): boolean => value > low && value < high
  const disc = (centreX: number, centreY: number, radius: number): boolean =>
    Math.hypot(x - centreX, y - centreY) < radius
  const ground = 0.72 - 0.09 * (x - 1.4) ** 2 + 0.03 * Math.sin(5 * x)
  const fromAxis = x - 1.69
  const halfWidth = 0.41 - 0.1 * (y - 0.6)

  const picket = Math.abs((((x - 0.05) * 6) % 1) - 0.5)
  const isFence = x < 3 && within(0.08, y, 0.46) && (picket < Math.min(0.25, 4 * (0.46 - y)) || within(0.2, y, 0.25))
  if (isFence) return 245
  if (y < ground) return 52 + 26 * y + 9 * Math.sin(23 * x) * Math.sin(19 * y)

  if (y < 2.15 && Math.abs(fromAxis) < halfWidth) {
    const isOpening = Math.abs(fromAxis) < 0.085 && (y < 1.02 || within(1.5, y, 1.7))
    const rounding = 1 - 0.14 * (1 - fromAxis / halfWidth)
    return isOpening ? 18 : rounding * (Math.floor((y - 0.35) / 0.36) % 2 === 0 ? 252 : 48)
  }
  if (within(2.15, y, 2.24) && Math.abs(fromAxis) < 0.37) return 22
  if (within(2.24, y, 2.54) && Math.abs(fromAxis) < 0.21) return within(0.05, Math.abs(fromAxis), 0.16) ? 255 : 25
  if (within(2.54, y, 2.85 - 1.1 * Math.abs(fromAxis))) return 28

  const isMainsail = x > 3.3 && within(1.02, y, 1.72 - 1.9 * (x - 3.3))
  const isJib = x < 3.25 && within(1.02, y, 1.6 + 2.3 * (x - 3.25))
  if (isMainsail || isJib) return 250
  if (within(0.86, y, 0.97) && Math.abs(x - 3.33) < 0.25 + (y - 0.86)) return 20
  if (y < 1.15) return 104 + 26 * Math.sin(42 * y + 1.6 * Math.sin(6 * x + 9 * y))

  const isGull = (gullX: number, gullY: number): boolean =>
    Math.abs(x - gullX) < 0.2 && Math.abs(y - gullY - 0.09 * Math.sin(11 * Math.abs(x - gullX))) < 0.024
  if (isGull(2.6, 2.05) || isGull(0.75, 1.62)) return 25
  if (disc(3.3, 2.42, 0.3)) return 255
  const isCloud = y > 2.2 && (disc(0.35, 2.28, 0.19) || disc(0.65, 2.37, 0.26) || disc(0.95, 2.26, 0.18))
  return isCloud ? 238 : 205 - 42 * (y - 1.15)
}
