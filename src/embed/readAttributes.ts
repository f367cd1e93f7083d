import { COMMON_NAMES } from '../core/params/commonProps'
import type { Definition } from '../core/define/defineFigure'
import type { AnyParams } from '../core/params/params'
import { findName } from '../i18n/spelling'
import type { MountPoint } from './defineLazyElement'

/** Attributes that belong to HTML or to the page's own framework. */
const NOT_OURS =
  /^(id|class|style|title|hidden|slot|dir|role|tabindex|part|is|inert|name|translate|draggable|contenteditable|spellcheck|markdown|xmlns|on[a-z]+|(data|aria|ng|v|x|hx)-.*|[_:@].*)$/

/** An element's props. Names may be in any case, with or without hyphens; unknown ones are kept, to be reported. */
export function readAttributes(element: MountPoint, definition: Definition): AnyParams {
  const known = [...Object.keys(definition.params), ...COMMON_NAMES]
  const attributes = [...element.attributes]
    .map(({ name, value }) => [name, value])
    .filter(([name]) => findName(name, known) ?? !NOT_OURS.test(name))
  return Object.fromEntries(
    [...attributes, ...(element.fromAddress ?? [])].map(([name, value]) => [findName(name, known) ?? name, value]),
  )
}
