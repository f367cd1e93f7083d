/** The colour of the pixel that shows a point of the scene, from 0 to 255. */
export const colorAt = (image, point) => image.at(...image.pixelOf(point))

export const brightnessAt = (image, point) => colorAt(image, point).reduce((sum, channel) => sum + channel) / 3

/** From the least of some numbers to the greatest. */
export const spreadOf = (numbers) => Math.max(...numbers) - Math.min(...numbers)

/** Evenly spaced points from one to another. */
export const pointsAlong = (from, to, count) =>
  Array.from({ length: count }, (_, index) =>
    from.map((start, axis) => start + ((to[axis] - start) * index) / (count - 1)),
  )
