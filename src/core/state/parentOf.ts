/** The element around this one, looking out of a shadow root too. */
export const parentOf = (element: Element): Element | undefined =>
  element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host
