/** Small canvases by the id of a step. Each gets a copy of a viewport's picture as that step's passes leave it. */
export type StepCopies = Record<string, HTMLCanvasElement | null | undefined>

const COPY_WIDTH = 256

/** Copies the bottom left of the shared canvas into `canvas`, at the size given. */
export function copyPicture(
  source: HTMLCanvasElement,
  [across, up]: number[],
  canvas: HTMLCanvasElement,
  [width, height]: number[],
): void {
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height })
  canvas.getContext('2d')!.drawImage(source, 0, source.height - up, across, up, 0, 0, width, height)
}

export function copySmall(source: HTMLCanvasElement, size: number[], canvas: HTMLCanvasElement): void {
  const [across, up] = size
  const width = Math.min(across, COPY_WIDTH)
  copyPicture(source, size, canvas, [width, Math.round((width * up) / across)])
}
