// What a reader meets at first sight, measured.
const areaOf = (element) => element.offsetWidth * element.offsetHeight
const isSeen = (element) =>
  element.checkVisibility({ visibilityProperty: true }) && !element.closest('.gfx-spoken, option')

function seenTexts(root) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT)
  const texts = []
  while (walker.nextNode()) {
    const { data: text, parentElement: element } = walker.currentNode
    if (text.trim() && isSeen(element)) texts.push({ text, element })
  }
  const fields = [...root.querySelectorAll('[type="text"], select.gfx-field')].filter(isSeen)
  return [...texts, ...fields.map((element) => ({ text: element.selectedOptions?.[0].text ?? element.value, element }))]
}

/** The share of the figure that its pictures, plots and trees take, less an inset's second layer. */
export function pictureShare(root) {
  const pictures = [...root.querySelectorAll('.gfx-pictures :is(.gfx-cell, .gfx-tree)')]
  return pictures.filter((one) => !one.closest('.gfx-inset')).reduce((sum, one) => sum + areaOf(one), 0) / areaOf(root)
}

/** Ticks, buttons and the step's count are numbers too. */
export const countNumbers = (root) =>
  seenTexts(root).reduce((count, { text }) => count + (text.match(/\d+([.,/]\d+)?/g)?.length ?? 0), 0)

/** Indices and exponents are small by nature. */
export const textsUnder = (root, pixels) =>
  seenTexts(root)
    .filter(
      ({ element }) => !element.closest('sub, sup, :is(msub, msup, msubsup, munder, munderover) > :not(:first-child)'),
    )
    .filter(({ element }) => parseFloat(getComputedStyle(element).fontSize) < pixels)
    .map(({ text }) => text)

export function touchFaults(root) {
  const nameOf = (element) => element.ariaLabel ?? element.textContent
  const targets = [...root.querySelectorAll('button, select, input, textarea, summary, .gfx-grip')].filter(isSeen)
  const isSmall = (target) => {
    const { width, height } = (target.closest('label') ?? target).getBoundingClientRect()
    return Math.min(width, height) < 23.99
  }
  const zoomsIn = (target) =>
    target.matches('[type="text"], textarea, select') && parseFloat(getComputedStyle(target).fontSize) < 16
  return [
    ...targets.filter(isSmall).map((target) => `“${nameOf(target)}” is under 24 px`),
    ...targets.filter(zoomsIn).map((target) => `“${nameOf(target)}” has text under 16 px`),
  ]
}

/** A handle that is held at its picture's edge, or lies under the inset, shows that the subject is cropped. */
export function croppedHandles(root) {
  const inset = root.querySelector('.gfx-inset')
  const isUnderInset = (grip) => {
    if (!inset || inset.contains(grip)) return false
    const { x, y, width, height } = grip.getBoundingClientRect()
    const { left, top, right, bottom } = inset.getBoundingClientRect()
    return x + width / 2 > left && x + width / 2 < right && y + height / 2 > top && y + height / 2 < bottom
  }
  const grips = [...root.querySelectorAll('.gfx-pictures .gfx-grip')]
  return grips.filter((grip) => 'outside' in grip.dataset || isUnderInset(grip)).map((grip) => grip.ariaLabel)
}

/** The words and numbers drawn in a picture whose middle lies beyond its edge. */
export function croppedMarks(root) {
  const isOutside = (mark) => {
    const { x, y, width, height } = mark.getBoundingClientRect()
    const { left, top, right, bottom } = mark.closest('.gfx-cell').getBoundingClientRect()
    const middleX = x + width / 2
    const middleY = y + height / 2
    return width > 0 && (middleX < left || middleX > right || middleY < top || middleY > bottom)
  }
  return [...root.querySelectorAll('.gfx-cell svg text')].filter(isOutside).map((mark) => mark.textContent)
}

/** Whether a picture of a useful size lies wholly inside the figure, with nothing over its middle. */
export function isPictureInSight(root) {
  const cell = root.querySelector('[data-main]').closest('.gfx-cell')
  const { left, top, right, bottom, width, height } = cell.getBoundingClientRect()
  const box = root.getBoundingClientRect()
  const isInside = left >= box.left && top >= box.top && right <= box.right && bottom <= box.bottom
  const onTop = document.elementFromPoint(left + width / 2, top + height / 2)
  return isInside && Math.min(width, height) >= 64 && onTop.closest('.gfx-pictures') !== null
}
