import { useCallback } from 'react'
import type { PerspectiveCamera } from 'three'
import { useViewpointCamera } from '#stage'
import { FRAMING } from './model'
import type { Params } from './params'

const WITH_BALL = { ...FRAMING, fovy: 53 }
/** A share of the picture's height. */
const LOWERED_BY = 0.12

/** The near ball starts under the object. The picture shifts down to hold it, since moving the eye would change R. */
export function useCamera(params: Params): (aspect: number) => PerspectiveCamera {
  const { nearObject } = params
  const centred = useViewpointCamera(nearObject ? WITH_BALL : FRAMING, params)
  return useCallback(
    (aspect) => {
      const camera = centred(aspect)
      if (nearObject) camera.setViewOffset(aspect, 1, 0, LOWERED_BY * camera.zoom, aspect, 1)
      return camera
    },
    [centred, nearObject],
  )
}
