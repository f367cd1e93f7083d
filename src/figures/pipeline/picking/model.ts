import { Ray, type Matrix4 } from 'three'
import type { Assets } from '#assets'
import type { Vec2 } from '#math'
import { hitsAlong, pickMatrix, rasterisePixel, select, unproject } from './methods'
import type { Params } from './params'
import { cameraOf, sceneOf } from './scene'
import { packRecords, selectionCalls } from './selectionCalls'

export function model(params: Params, assets: Assets) {
  const { windowSize, flipY, pickSize, rayTest } = params
  const objects = sceneOf(assets)
  const camera = cameraOf(params)

  // A mouse counts rows from the top, and GL from the bottom.
  const mouse = params.click.map((value, axis) => Math.min(value, windowSize[axis] - 1)) as Vec2
  const pixel: Vec2 = [mouse[0], flipY ? windowSize[1] - 1 - mouse[1] : mouse[1]]
  const ndc = pixel.map((value, axis) => (2 * value + 1) / windowSize[axis] - 1) as Vec2

  const around = (size: number): Matrix4 =>
    pickMatrix(ndc, size, windowSize).multiply(camera.projectionMatrix).multiply(camera.matrixWorldInverse)
  const hitRecords = select(objects, around(pickSize))
  const calls = selectionCalls(objects, ({ name }) => hitRecords.find(({ object }) => object === name), pixel, pickSize)
  const call = calls.at(params.stepByStep ? params.event : -1)!
  const inPixel = rasterisePixel(objects, around(1))
  const [onNear, onFar] = unproject(camera, ndc)
  const ray = new Ray(onNear, onFar.clone().sub(onNear).normalize())
  const hits = hitsAlong(objects, ray, onNear.distanceTo(onFar), rayTest)
  return {
    ...{ objects, camera, mouse, pixel, ndc, hitRecords, hits, onFar, calls, call },
    nameStack: call.nameStack,
    selectBuffer: packRecords(call.records),
    worldToPick: around(pickSize),
    bySelection: hitRecords.toSorted((a, b) => a.zMin - b.zMin).at(0)?.object ?? null,
    byColor: inPixel?.name ?? null,
    byRay: hits.at(0)?.object.name ?? null,
    idColor: inPixel?.idColor ?? [0, 0, 0],
    nearPointEye: onNear.clone().applyMatrix4(camera.matrixWorldInverse).toArray(),
    rayOrigin: onNear.toArray(),
    rayDirection: ray.direction.toArray(),
    distance: hits.at(0)?.distance ?? null,
  }
}

export type Result = ReturnType<typeof model>
