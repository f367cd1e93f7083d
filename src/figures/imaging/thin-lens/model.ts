import { degrees } from '#math'
import { NORMAL_LENS, type Params } from './params'

// Lengths are in mm, and distances are from the lens.

export const SENSOR_WIDTH = 36
/** A blur of this diameter on such a sensor is usually taken as sharp. */
const ACCEPTED_BLUR = 0.03

export function model({ focalLength, focusDistance, objectDistance, fNumber, lens, dollyZoom }: Params) {
  /** How far the camera has backed away. */
  const retreat = dollyZoom ? focusDistance * (focalLength / NORMAL_LENS - 1) : 0
  const focus = focusDistance + retreat
  const object = objectDistance + retreat
  const aperture = focalLength / fNumber
  // The lens equation: 1/f = 1/focus + 1/image.
  const imageDistance = lens ? 1 / (1 / focalLength - 1 / focus) : focalLength

  /** The cone from the opening closes at the point's own image. By similar triangles, this is its width at the sensor. */
  function blurAt(distance: number): number {
    const perImageDistance = (lens ? 1 / focalLength : 0) - 1 / distance
    return aperture * Math.abs(1 - imageDistance * perImageDistance)
  }
  // Blur is aperture · imageDistance · |1/distance − 1/focus|, so the sharp range is even in 1/distance.
  const slack = ACCEPTED_BLUR / (aperture * imageDistance)
  return {
    ...{ retreat, focus, object, aperture, imageDistance, blurAt },
    blurDiameter: object > 0 ? blurAt(object) : null,
    fieldOfView: degrees(2 * Math.atan(SENSOR_WIDTH / 2 / imageDistance)),
    nearLimit: lens ? 1 / (1 / focus + slack) : null,
    farLimit: lens && 1 / focus > slack ? 1 / (1 / focus - slack) : null,
  }
}

export type Result = ReturnType<typeof model>
