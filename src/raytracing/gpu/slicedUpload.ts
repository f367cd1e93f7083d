import { Box2, DataTexture, Vector2 } from 'three'
import { collector, sharedRenderer } from '../../stage/gl/sharedContext'
import type { Uniforms } from '../../stage/passes/passes'

const BYTES_PER_SLICE = 2 ** 21

/** By texture, the rows that the GPU has been given. Should it lose them, three sends the whole texture when it is next used. */
const rowsSent = new WeakMap<DataTexture, number>()

function sendSlice(texture: DataTexture): void {
  const renderer = sharedRenderer()
  const { data, width, height } = texture.image
  collector.noteTexture(texture)
  if (!rowsSent.has(texture)) {
    texture.source.dataReady = false
    renderer.initTexture(texture)
    texture.source.dataReady = true
  }
  const from = rowsSent.get(texture) ?? 0
  const to = Math.min(height, from + Math.ceil((height * BYTES_PER_SLICE) / data!.byteLength))
  const rows = new Box2(new Vector2(0, from), new Vector2(width, to))
  renderer.copyTextureToTexture(new DataTexture(data, width, height), texture, rows, rows.min)
  rowsSent.set(texture, to)
}

/** Sends one more slice of the large textures, which sent whole would hold up the page. Returns whether none was left. */
export function isUploaded(uniforms: Uniforms): boolean {
  const waiting = Object.values(uniforms).find(
    (value): value is DataTexture =>
      value instanceof DataTexture &&
      value.image.data!.byteLength > BYTES_PER_SLICE &&
      (rowsSent.get(value) ?? 0) < value.image.height,
  )
  if (waiting) sendSlice(waiting)
  return !waiting
}
