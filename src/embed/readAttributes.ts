import { COMMON_NAMES } from '../figure/commonProps'
import type { Definition } from '../figure/defineFigure'
import type { AnyParams } from '../figure/params'
import { findName } from '../text/spelling'
import type { Host } from './defineLazyElement'

/** Attributes that belong to HTML or to the page's own framework. */
const NOT_OURS =
  /^(id|class|style|title|hidden|slot|dir|role|tabindex|part|is|inert|name|translate|draggable|contenteditable|spellcheck|markdown|xmlns|on[a-z]+|(data|aria|ng|v|x|hx)-.*|[_:@].*)$/

/** An element's props. Names may be in any case, with or without hyphens; unknown ones are kept, to be reported. */
export function readAttributes(host: Host, definition: Definition): AnyParams {
  const known = [...Object.keys(definition.params), ...COMMON_NAMES]
  const attributes = [...host.attributes]
    .map(({ name, value }) => [name, value])
    .filter(([name]) => findName(name, known) ?? !NOT_OURS.test(name))
  return Object.fromEntries(
    [...attributes, ...(host.fromAddress ?? [])].map(([name, value]) => [findName(name, known) ?? name, value]),
  )
}
