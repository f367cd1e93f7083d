import type { RayScene } from '#raytracing'

/** After the picture in Turner Whitted's "An improved illumination model for shaded display" (1980). */
export const WHITTED: RayScene = {
  objects: [
    {
      type: 'sphere',
      center: [-0.62, 1.3, 0.75],
      radius: 0.85,
      thickness: 0.09,
      color: [0.5, 0.75, 1],
      kr: 0.12,
      kt: 0.88,
      ks: 0.7,
      shininess: 120,
    },
    { type: 'sphere', center: [0.95, 0.85, -0.8], radius: 0.75, color: [0.75, 0.78, 0.85], kr: 0.7, ks: 0.6 },
    {
      type: 'plane',
      point: [0, 0, -1],
      normal: [0, 1, 0],
      size: [7.2, 7.2],
      color: [0.88, 0.2, 0.14],
      checker: [0.98, 0.84, 0.28],
      checkerSize: 0.6,
    },
  ],
  lights: [{ position: [0.9, 3.7, 2.3], color: [0.8, 0.8, 0.8] }],
  camera: { position: [0, 1.7, 4.3], target: [0, 0.95, 0], fovy: 42 },
  background: [0.38, 0.62, 0.92],
  ambient: [0.36, 0.36, 0.4],
}

export const GLASS_BLOCK: RayScene = {
  ...WHITTED,
  objects: [
    {
      type: 'box',
      center: [-0.45, 0.86, 0.6],
      size: [1.4, 1.5, 1.4],
      turn: 28,
      color: [0.5, 0.75, 1],
      kr: 0.08,
      kt: 0.9,
      ks: 0.5,
    },
    ...WHITTED.objects.slice(1),
  ],
}

export const FACING_MIRRORS: RayScene = {
  objects: [-1, 1].map((side) => ({
    type: 'plane',
    point: [0, 0, side],
    normal: [0, 0, -side],
    kr: 0.5,
    emission: [0.4, 0.4, 0.4],
  })),
  lights: [],
  camera: { position: [0, 0, 0.5], target: [0.3, 0, -1] },
  ambient: [0, 0, 0],
}
