import type { AnyParams } from '../core/params/params'
import { findName } from '../i18n/spelling'
import type { MountPoint } from './defineLazyElement'

/** Attributes that belong to HTML or to the page's own framework. */
const NOT_OURS =
  /^(id|class|style|title|hidden|slot|dir|role|tabindex|part|is|inert|name|translate|draggable|contenteditable|spellcheck|markdown|xmlns|on[a-z]+|(data|aria|ng|v|x|hx)-.*|[_:@].*)$/

const OPENS = /^[“”„‘’«]/
const CLOSES = /[“”‘’»]$/

/** A word processor's quotes mean nothing to HTML: they stay in the value, and each word after a space is an attribute. */
function withoutCurlyQuotes(attributes: string[][]): string[][] {
  const mended: string[][] = []
  for (let at = 0; at < attributes.length; at++) {
    const [name, first] = attributes[at]
    let words = [first]
    if (OPENS.test(first) && !CLOSES.test(first.slice(1))) {
      const last = attributes.findIndex(([word, value], index) => index > at && (value !== '' || CLOSES.test(word)))
      if (attributes[last]?.[1] === '') words = [first, ...attributes.slice(at + 1, last + 1).map(([word]) => word)]
      at += words.length - 1
    }
    const value = words.join(' ')
    // A caption in straight quotes may well be a quotation.
    const isQuotation = name === 'caption' && /\s/.test(first)
    mended.push([name, OPENS.test(value) && CLOSES.test(value) && !isQuotation ? value.slice(1, -1) : value])
  }
  return mended
}

/** An element's props. Names may be in any case, with or without hyphens; unknown ones are kept, to be reported. */
export function readAttributes(element: MountPoint, known: string[]): AnyParams {
  const attributes = withoutCurlyQuotes([...element.attributes].map(({ name, value }) => [name, value])).filter(
    ([name]) => findName(name, known) ?? !NOT_OURS.test(name),
  )
  return Object.fromEntries(
    [...attributes, ...(element.fromAddress ?? [])].map(([name, value]) => [findName(name, known) ?? name, value]),
  )
}
