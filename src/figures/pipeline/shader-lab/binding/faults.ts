import { closestName, fill } from '#i18n'
import { rolesFor, type Role } from './roles'
import type { Binding } from './standard'

/** The names in `chosen` that the shaders lack, and the roles that do not fit their input's type. */
export function bindingFaults(
  chosen: Record<string, Role>,
  bindings: Binding[],
  labels: Record<string, string>,
): string[] {
  const names = [...new Set(bindings.flatMap(({ name, path }) => [path, name]))]
  return Object.entries(chosen).flatMap(([name, role]) => {
    const input = bindings.find((one) => one.name === name || one.path === name)
    const possible = input ? rolesFor(input) : names
    if (input && possible.includes(role)) return []
    const fault = input ? fill(labels.unfitRole, { name, role, type: input.type }) : fill(labels.unknownInput, { name })
    const closest = closestName(input ? role : name, possible)
    return `${fault} ${fill(labels.tryInstead, { names: closest ?? possible.slice(0, 8).join(', ') })}`
  })
}
