import type { OrbitCamera } from '#stage'

export const CAMERA: OrbitCamera = { target: [0.15, 0.8, -0.2], distance: 7.6, azimuth: 24, elevation: 17, aspect: 1.3 }

export const OUTSIDE: OrbitCamera = {
  name: 'outside',
  target: [0, 0.7, -1.2],
  distance: 8,
  azimuth: 72,
  elevation: 33,
  aspect: 1.7,
}
