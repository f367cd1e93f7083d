/** The words that the ray-tracing and global-illumination figures share. */
export const seedText = { label: 'Seed', help: 'The same seed gives the same random numbers.' }

export const exposureText = {
  label: 'Exposure',
  help: 'In stops. The picture is radiance × 2 to this power, clamped and shown as sRGB.',
}

export const rayLabels = {
  pixel: 'Pixel',
  ignored: 'This method ignores the scene’s {entries}.',
  refining: 'Refining the image',
}
