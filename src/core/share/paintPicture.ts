import { paintElement } from './paintElement'

/** Flattens a picture with its diagrams, handles and labels into a PNG: by default, as wide as it was drawn. */
export async function paintPicture(picture: HTMLElement, pixelsAcross?: number): Promise<Blob> {
  const source = picture.querySelector('canvas')
  // A hidden picture has no layout, and so no labels either.
  const width = picture.clientWidth || source?.width || 640
  const height = picture.clientHeight || source?.height || 480
  const scale = pixelsAcross ? pixelsAcross / width : source ? Math.max(1, source.width / width) : 2
  const size = { width: Math.round(width * scale), height: Math.round(height * scale) }
  const canvas = Object.assign(document.createElement('canvas'), size)
  const context = canvas.getContext('2d')!
  context.fillStyle = getComputedStyle(picture.closest('.gfx-cell')!).backgroundColor
  context.fillRect(0, 0, size.width, size.height)
  if (picture.clientWidth > 0) await paintElement(context, picture)
  else if (source) context.drawImage(source, 0, 0, size.width, size.height)
  return new Promise((resolve) => canvas.toBlob((blob) => resolve(blob!), 'image/png'))
}
