// These run in the page, so they refer to nothing outside themselves.

export function hideExtensions(names) {
  const gl = WebGL2RenderingContext.prototype
  const { getExtension, getSupportedExtensions } = gl
  gl.getExtension = function (name) {
    return names.some((one) => name.endsWith(one)) ? null : getExtension.call(this, name)
  }
  gl.getSupportedExtensions = function () {
    return getSupportedExtensions.call(this).filter((name) => !names.includes(name))
  }
}

export async function drawPresets({ tag, presets }) {
  await customElements.whenDefined(tag)
  const figure = document.body.appendChild(document.createElement(tag))
  figure.setAttribute('theme', 'light')
  figure.style.width = '420px'
  const results = []
  for (const { id } of presets) {
    figure.set({ preset: id })
    await figure.settled()
    const alert = figure.shadowRoot.querySelector('.gfx-alert')?.textContent
    if (figure.dataset.state !== 'ready' || alert) {
      results.push({ fault: `${figure.dataset.state}: ${alert}`, coarse: [] })
      continue
    }
    const image = await createImageBitmap(await figure.snapshot())
    const { width, height } = image
    const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d')
    context.drawImage(image, 0, 0)
    const { data } = context.getImageData(0, 0, width, height)
    // Averaged here, as browsers scale images down in different ways.
    const coarse = Array(24 * 24 * 3).fill(0)
    for (let pixel = 0; pixel < width * height; pixel++) {
      const cell =
        Math.floor((24 * Math.floor(pixel / width)) / height) * 24 + Math.floor((24 * (pixel % width)) / width)
      for (let channel = 0; channel < 3; channel++)
        coarse[3 * cell + channel] += (data[4 * pixel + channel] * 24 * 24) / (width * height)
    }
    const glError = [...window.glCounts.contexts].map((gl) => gl.getError()).find(Boolean)
    const isBlank = new Set(new Int32Array(data.buffer)).size < 3
    results.push({
      fault: glError ? `GL error ${glError}` : isBlank && 'blank',
      coarse,
      png: context.canvas.toDataURL().split(',')[1],
    })
  }
  figure.remove()
  return results
}
