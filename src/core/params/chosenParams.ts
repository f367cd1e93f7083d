import type { ParamsOf, ParamSpecs } from './params'
import { parseParam } from './parseParam'

/** Some of a figure's params, from the props of its passes: checked, or at their defaults. A bad one throws. */
export function chosenParams<Specs extends ParamSpecs, Name extends keyof Specs & string>(
  specs: Specs,
  names: readonly Name[],
  props: Partial<Record<NoInfer<Name>, unknown>>,
): Pick<ParamsOf<Specs>, Name> {
  const valueOf = (name: Name): unknown =>
    props[name] === undefined ? specs[name].default : parseParam(name, specs[name], props[name])
  return Object.fromEntries(names.map((name) => [name, valueOf(name)])) as Pick<ParamsOf<Specs>, Name>
}
