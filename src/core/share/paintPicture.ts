function paintPlate(context: CanvasRenderingContext2D, element: HTMLElement, style: CSSStyleDeclaration): void {
  const { offsetLeft: x, offsetTop: y, offsetWidth: width, offsetHeight: height } = element
  context.fillStyle = style.backgroundColor
  context.beginPath()
  context.roundRect(x, y, width, height, parseFloat(style.borderRadius) || 0)
  context.fill()
  context.fillStyle = style.color
  context.font = `${style.fontWeight} ${style.fontSize} ${style.fontFamily}`
  context.textAlign = 'center'
  context.textBaseline = 'middle'
  context.fillText(element.textContent, x + width / 2, y + height / 2 + 0.5)
}

function paintDot(context: CanvasRenderingContext2D, element: HTMLElement, style: CSSStyleDeclaration): void {
  const isHollow = element.classList.contains('gfx-hollow')
  const radius = element.offsetWidth * (element.classList.contains('gfx-grip') ? 0.24 : 0.42)
  context.beginPath()
  context.arc(element.offsetLeft + element.offsetWidth / 2, element.offsetTop + element.offsetHeight / 2, radius, 0, 7)
  context.fillStyle = style.color
  context.strokeStyle = isHollow ? style.color : '#fff'
  context.lineWidth = 2
  if (!isHollow) context.fill()
  context.stroke()
}

const SVG_STYLES =
  'fill fill-opacity stroke stroke-width stroke-opacity stroke-dasharray opacity font text-anchor dominant-baseline paint-order'.split(
    ' ',
  )

/** A copy that needs no style sheet, as an image. */
async function toImage(svg: SVGSVGElement): Promise<HTMLImageElement> {
  const copy = svg.cloneNode(true) as SVGSVGElement
  const originals = svg.querySelectorAll('*')
  copy.querySelectorAll('*').forEach((element, index) => {
    const style = getComputedStyle(originals[index])
    element.removeAttribute('style')
    for (const name of SVG_STYLES) (element as SVGElement).style.setProperty(name, style.getPropertyValue(name))
  })
  copy.setAttribute('width', `${svg.clientWidth}`)
  copy.setAttribute('height', `${svg.clientHeight}`)
  const image = new Image()
  image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(copy))}`
  await image.decode()
  return image
}

/** Flattens a picture with its diagrams, handles and labels into a PNG. */
export async function paintPicture(picture: HTMLElement, background: string): Promise<Blob> {
  const source = picture.querySelector('canvas')
  const width = picture.clientWidth || source?.width || 640
  const height = picture.clientHeight || source?.height || 480
  const scale = source ? Math.max(1, source.width / width) : 2
  const size = { width: Math.round(width * scale), height: Math.round(height * scale) }
  const canvas = Object.assign(document.createElement('canvas'), size)
  const context = canvas.getContext('2d')!
  context.scale(scale, scale)
  context.fillStyle = background
  context.fillRect(0, 0, width, height)
  context.imageSmoothingEnabled = !source?.classList.contains('gfx-pixelated')
  if (source) context.drawImage(source, 0, 0, width, height)
  for (const svg of picture.querySelectorAll<SVGSVGElement>(':scope > svg')) {
    if (svg.clientWidth > 0) context.drawImage(await toImage(svg), 0, 0, width, height)
  }
  for (const dot of picture.querySelectorAll<HTMLElement>('.gfx-mark, .gfx-grip'))
    paintDot(context, dot, getComputedStyle(dot))
  for (const label of picture.querySelectorAll<HTMLElement>('.gfx-label')) {
    if (label.offsetWidth > 0) paintPlate(context, label, getComputedStyle(label))
  }
  return new Promise((resolve) => canvas.toBlob((blob) => resolve(blob!), 'image/png'))
}
