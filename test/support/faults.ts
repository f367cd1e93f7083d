/** Text that covers other text, and readouts that do not fit their room. */
export function layoutFaults(root) {
  const faults = []
  for (const picture of root.querySelectorAll('.gfx-picture')) {
    const labels = [...picture.querySelectorAll('.gfx-label, .gfx-corner')].map((label) => [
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
  for (const box of root.querySelectorAll('.gfx-aside, .gfx-frame')) {
    const wider = box.scrollWidth - box.clientWidth
    const taller = box.scrollHeight - box.clientHeight
    if (wider > 1 || taller > 1) faults.push(`${box.className} overflows by ${wider} × ${taller} px`)
  }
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
