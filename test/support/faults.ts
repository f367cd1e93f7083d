/** Text that covers other text, and readouts that do not fit their room. */
export function layoutFaults(root) {
  const faults = []
  for (const picture of root.querySelectorAll('.gfx-picture')) {
    const inset = picture.closest('.gfx-pictures')?.querySelector('.gfx-inset')
    const covers = inset && !inset.contains(picture) ? [inset] : []
    const labels = [...covers, ...picture.querySelectorAll('.gfx-label, .gfx-corner')].map((label) => [
      label.textContent,
      label.getBoundingClientRect(),
    ])
    labels.forEach(([text, a], index) => {
      for (const [other, b] of labels.slice(0, index)) {
        const shared = Math.min(
          Math.min(a.right, b.right) - Math.max(a.left, b.left),
          Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top),
        )
        if (shared > 1.5) faults.push(`“${text}” covers “${other}”`)
      }
    })
  }
  // Details may scroll down, but nothing else, and nothing sideways.
  for (const box of root.querySelectorAll('.gfx-frame, .gfx-strip, .gfx-foot, .gfx-tab-panel, .gfx-question')) {
    const wider = box.scrollWidth - box.clientWidth
    const mayScroll = box.matches('.gfx-tab-panel, .gfx-foot:has(.gfx-alert)')
    const taller = mayScroll ? 0 : box.scrollHeight - box.clientHeight
    if (wider > 1 || taller > 1) faults.push(`${box.className} overflows by ${wider} × ${taller} px`)
  }
  for (const field of root.querySelectorAll('.gfx-control-label > .gfx-field'))
    if (field.scrollWidth > field.clientWidth + 1) faults.push(`${field.value} is cut off`)
  const headline = root.querySelector('.gfx-headline')
  if (headline?.offsetWidth > headline?.parentElement.clientWidth) faults.push('the headline is wider than its strip')
  return faults
}

/** Paths to anything in `value` that would not survive as JSON, such as NaN or undefined. */
export function unsoundValues(value, path = 'values') {
  if (value === null || ['string', 'boolean'].includes(typeof value) || Number.isFinite(value)) return []
  const isPlain = Array.isArray(value) || value?.constructor === Object
  return isPlain
    ? Object.entries(value).flatMap(([key, item]) => unsoundValues(item, `${path}.${key}`))
    : [`${path} is ${value}`]
}
