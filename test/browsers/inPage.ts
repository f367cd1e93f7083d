// These run in the page, so they refer to nothing outside themselves.

/** A built-in texture has lettering, which each browser sets in its own way. */
export function leaveOutLettering() {
  CanvasRenderingContext2D.prototype.fillText = () => {}
}

export async function drawPresets({ tag, presets }) {
  await customElements.whenDefined(tag)
  const figure = document.body.appendChild(document.createElement(tag))
  figure.setAttribute('theme', 'light')
  figure.style.width = '420px'
  await figure.settled()
  // Every picture gets a size that does not depend on how the browser sets the text around it.
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(
    '.gfx-picture { width: 320px !important; height: 240px !important; max-width: none !important; max-height: none !important }',
  )
  figure.shadowRoot.adoptedStyleSheets.push(sheet)
  for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame)
  const results = []
  for (const { id } of presets) {
    figure.set({ preset: id })
    await figure.settled()
    const alert = figure.shadowRoot.querySelector('.gfx-alert')?.textContent
    if (figure.dataset.state !== 'ready' || alert) {
      results.push({ fault: `${figure.dataset.state}: ${alert}`, pictures: [] })
      continue
    }
    const glError = [...window.glCounts.contexts].map((gl) => gl.getError()).find(Boolean)
    const image = await createImageBitmap(await figure.snapshot())
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d')
    context.drawImage(image, 0, 0)
    const isBlank = new Set(new Int32Array(context.getImageData(0, 0, image.width, image.height).data.buffer)).size < 3
    // Each canvas by itself, at full size: text and diagrams are the browser's own, and differ.
    const pictures = [...figure.shadowRoot.querySelectorAll('canvas')].map((canvas) => canvas.toDataURL().split(',')[1])
    results.push({ fault: glError ? `GL error ${glError}` : isBlank && 'blank', pictures })
  }
  figure.remove()
  return results
}

export function plantFault([from, to]) {
  const gl = WebGL2RenderingContext.prototype
  const { shaderSource } = gl
  gl.shaderSource = function (shader, source) {
    shaderSource.call(this, shader, source.replace(from, to))
  }
}

/** WebDriver passes on no console, so each page keeps its own list. */
export function collectErrors() {
  const errors = (window.errors = [])
  const { error } = console
  console.error = (...args) => (errors.push(args.join(' ')), error(...args))
  addEventListener('error', (event) => errors.push(event.message))
  addEventListener('unhandledrejection', (event) => errors.push(`${event.reason}`))
}

export async function finishedReport() {
  while (!window.gfxVerdicts) await new Promise((resolve) => setTimeout(resolve, 200))
  return document.querySelector('textarea').value
}
