// Copies a figure's DOM onto a canvas. Going through an SVG image, as libraries do, would lose the page's web fonts.

/** What only a live figure has a use for. */
const LEFT_OUT = '.gfx-switch, .gfx-spoken, .gfx-actions, .gfx-controls, .gfx-task, .gfx-tour-nav button, select'
/** They lie over their later siblings. */
const RAISED = '.gfx-grip, .gfx-label, .gfx-corner, .gfx-inset'

const SVG_STYLES =
  'fill fill-opacity stroke stroke-width stroke-opacity stroke-dasharray stroke-linecap stroke-linejoin opacity font text-anchor dominant-baseline paint-order'.split(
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

type Box = [x: number, y: number, width: number, height: number]

class Painter {
  private readonly origin: DOMRect
  /** A slide's CSS transform. */
  private readonly zoom: number

  constructor(
    private readonly context: CanvasRenderingContext2D,
    top: HTMLElement,
  ) {
    this.origin = top.getBoundingClientRect()
    this.zoom = this.origin.width / top.offsetWidth
  }

  async paint(element: Element): Promise<void> {
    const { context } = this
    const style = getComputedStyle(element)
    if (element.matches(LEFT_OUT) || style.display === 'none' || style.visibility === 'hidden') return
    const box = this.boxOf(element)
    if (element.matches('.gfx-grip')) return this.paintGrip(element, style, box)
    context.save()
    context.globalAlpha *= Number(style.opacity)
    this.paintBox(style, box)
    context.imageSmoothingEnabled = style.imageRendering !== 'pixelated'
    if (element instanceof HTMLCanvasElement) context.drawImage(element, ...box)
    else if (element instanceof SVGSVGElement && element.clientWidth > 0)
      context.drawImage(await toImage(element), ...box)
    else if (!(element instanceof SVGElement)) await this.paintContent(element, style)
    context.restore()
  }

  private boxOf(part: Element | Range): Box {
    const { x, y, width, height } = part.getBoundingClientRect()
    return [x - this.origin.x, y - this.origin.y, width, height].map((length) => length / this.zoom) as Box
  }

  /** Its background and border. What overflows it is then clipped, if its style says so. */
  private paintBox(style: CSSStyleDeclaration, box: Box): void {
    const { context } = this
    const radius = parseFloat(style.borderTopLeftRadius) * (style.borderTopLeftRadius.endsWith('%') ? box[2] / 100 : 1)
    context.beginPath()
    context.roundRect(...box, radius || 0)
    context.fillStyle = style.backgroundColor
    context.fill()
    const border = Math.min(parseFloat(style.borderTopWidth), parseFloat(style.borderLeftWidth))
    Object.assign(context, { strokeStyle: style.borderTopColor, lineWidth: border })
    if (border > 0) context.stroke()
    if (style.overflowX !== 'visible') context.clip()
  }

  private async paintContent(element: Element, style: CSSStyleDeclaration): Promise<void> {
    for (const node of element.childNodes) if (node instanceof Text) this.paintText(node, style)
    if (element.localName === 'mfrac') {
      const [x, , width] = this.boxOf(element)
      const [above, below] = [...element.children].map((part) => this.boxOf(part))
      this.context.fillStyle = style.color
      this.context.fillRect(x, (above[1] + above[3] + below[1]) / 2 - 0.5, width, 1)
    }
    const children = [...element.children].sort((a, b) => Number(a.matches(RAISED)) - Number(b.matches(RAISED)))
    for (const child of children) await this.paint(child)
  }

  /** Word by word, each where the browser has laid it. */
  private paintText(text: Text, style: CSSStyleDeclaration): void {
    const { context } = this
    const isVariable = style.textTransform === 'math-auto' && text.length === 1
    context.font = `${isVariable ? 'italic' : style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`
    context.fillStyle = style.color
    const range = new Range()
    for (const { 0: word, index } of text.data.matchAll(/[^\s–-]+[–-]?|[–-]/g)) {
      range.setStart(text, index)
      range.setEnd(text, index + word.length)
      const [x, y, width, height] = this.boxOf(range)
      const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = context.measureText(word)
      if (width > 0) context.fillText(word, x, y + (height + ascent - descent) / 2, width)
    }
  }

  private paintGrip(grip: Element, { color }: CSSStyleDeclaration, [x, y, size]: Box): void {
    const { context } = this
    const isHollow = grip.matches('.gfx-hollow')
    context.beginPath()
    context.arc(x + size / 2, y + size / 2, size * 0.24, 0, 2 * Math.PI)
    Object.assign(context, { fillStyle: color, strokeStyle: isHollow ? color : '#fff', lineWidth: 2 })
    if (!isHollow) context.fill()
    context.stroke()
  }
}

/** Paints an element over the whole width of the canvas. */
export async function paintElement(context: CanvasRenderingContext2D, element: HTMLElement): Promise<void> {
  const scale = context.canvas.width / element.offsetWidth
  context.setTransform(scale, 0, 0, scale, 0, 0)
  await new Painter(context, element).paint(element)
}
