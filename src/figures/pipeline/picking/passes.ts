import type { Camera } from 'three'
import { withContactShade } from '#assets'
import { CLEAR_COLOR_AND_DEPTH, draw, flatProgram, gl, litProgram, type PassData } from '#stage'
import type { Pickable } from './scene'

/** The scene as the user sees it. */
export function litPass([table, ...rest]: Pickable[], camera?: Camera): PassData {
  const parts = [withContactShade(table, rest), ...rest]
  return {
    id: 'scene',
    aid: true,
    commands: [
      CLEAR_COLOR_AND_DEPTH,
      gl.enable('DEPTH_TEST'),
      draw('scene', parts, litProgram, { lightPosition: [-3, 8, 7], opacity: 1 }, camera),
    ],
  }
}

/** No light and no multisampling: either would mix the colours into numbers that name nothing. */
export function idPass(objects: Pickable[], camera: Camera): PassData {
  const draws = objects.map((object) =>
    draw(object.name, [object], flatProgram, { flatColor: [...object.idColor.map((byte) => byte / 255), 1] }, camera),
  )
  return {
    id: 'color-id',
    targetIs: 'reused',
    commands: [gl.clearColor(0, 0, 0, 1), CLEAR_COLOR_AND_DEPTH, gl.enable('DEPTH_TEST'), ...draws],
  }
}
