/** The picture that a figure's poster shows: the main one, or where that is only an inset, the one that it lies over. */
export function posterPicture(root) {
  const main = root.querySelector('[data-main]')
  if (!main.closest('.gfx-inset')) return main
  return [...root.querySelectorAll('.gfx-pictures .gfx-picture')].find((picture) => !picture.closest('.gfx-inset'))
}
