/** A PNG whose red is s and whose green is t, so that a pixel tells where the texture was read. */
export async function coordinateImage() {
  const canvas = new OffscreenCanvas(256, 256)
  const bytes = new Uint8ClampedArray(4 * 256 * 256).map((_, at) => [(at >> 2) & 255, 255 - (at >> 10), 0, 255][at & 3])
  canvas.getContext('2d').putImageData(new ImageData(bytes, 256), 0, 0)
  return new File([await canvas.convertToBlob()], 'coordinates.png')
}
