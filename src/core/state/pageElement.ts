/** The element that stands for a figure in the page: its root, or the custom element around it. */
export function pageElement(root: HTMLElement): HTMLElement {
  const tree = root.parentNode
  return tree instanceof ShadowRoot && tree.host.localName === `gfx-${root.dataset.figure}`
    ? (tree.host as HTMLElement)
    : root
}
