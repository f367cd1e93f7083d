import { useState, type ReactElement } from 'react'
import { useFigure, useStore } from '#core'
import { fill } from '#i18n'
import { Table } from '#ui'
import type { Blank } from './blank'
import type { Binding } from './binding/standard'
import { asWritten } from './binding/spelling'
import type { definition } from './definition'
import type { Shaders } from './link'
import { rolesFor } from './binding/roles'

/** One row stands for all the elements of an array, apart from those that were set by themselves. */
function rowsOf({ bindings }: Shaders, chosen: object): Binding[] {
  const rows = new Map<string, Binding>()
  for (const binding of bindings) {
    const name = Object.hasOwn(chosen, binding.name) ? binding.name : binding.path
    if (binding.isUsed && !rows.has(name)) rows.set(name, { ...binding, name })
  }
  return [...rows.values()]
}

/** Each input that the shaders read, with a list to change its role. */
export function BindingsTable({ shaders }: { shaders: Shaders }): ReactElement {
  const { params, labels } = useFigure<typeof definition>()
  const { setup } = useStore()
  function choose(name: string, role: string): void {
    const others = Object.entries(params.bindings).filter(([other]) => other !== name)
    setup.edit({ bindings: Object.fromEntries(role ? [...others, [name, role]] : others) })
  }
  const marks: Partial<Record<Binding['basis'], string>> = {
    guess: labels.guess,
    doubt: labels.doubt,
    none: labels.noRole,
  }
  const rows = rowsOf(shaders, params.bindings).map((binding) => [
    <code key="name" title={binding.type}>
      {binding.name}
    </code>,
    <select
      key="role"
      className="gfx-field"
      aria-label={fill(labels.roleOf, { name: binding.name })}
      value={binding.role}
      onChange={(event) => choose(binding.name, event.target.value)}
    >
      {binding.basis === 'chosen' && <option value="">{labels.automatic}</option>}
      {rolesFor(binding).map((role) => (
        <option key={role}>{role}</option>
      ))}
    </select>,
    marks[binding.basis],
  ])
  return (
    <div className="gfx-bindings">
      <Table dense label={labels.bindings} head={[labels.input, labels.role, '']} rows={rows} />
    </div>
  )
}

/** What the reader must know to trust the picture: that it is blank, which inputs have no role, and which are guesses. */
export function BindingNotes({ shaders, blank }: { shaders: Shaders; blank?: Blank }): ReactElement {
  const { params, labels } = useFigure<typeof definition>()
  const [isOpen, setOpen] = useState(false)
  const rows = rowsOf(shaders, params.bindings)
  const having = (basis: Binding['basis']): Binding[] => rows.filter((row) => row.basis === basis)
  const note = (label: string, names: string[]): string[] =>
    names.length > 0 ? [fill(label, { names: names.join(', ') })] : []
  const notes = [
    ...(blank ? [`${labels[`${blank}Picture`]} ${labels.checkBindings}`] : []),
    ...note(
      labels.withoutRole,
      having('none').map(({ name }) => name),
    ),
    ...note(
      labels.inDoubt,
      having('doubt').map(({ name, role }) => (name === role ? name : `${name} → ${role}`)),
    ),
    ...[...new Set(shaders.notes.map(({ kind }) => kind))].flatMap((kind) =>
      note(labels[`${kind}Note`], [
        ...new Set(shaders.notes.flatMap((one) => (one.kind === kind ? asWritten(one.name) : []))),
      ]),
    ),
    ...note(
      labels.sceneNote,
      rows.flatMap(({ name, role }) => (role.startsWith('scene') ? name : [])),
    ),
    ...note(labels.firstOutput, shaders.outputs.slice(0, 1)),
  ]
  const guesses = having('guess').length + having('doubt').length
  return (
    <>
      {notes.map((text) => (
        <p key={text} className="gfx-caution">
          {text}
        </p>
      ))}
      {(isOpen || blank || guesses + having('none').length + having('chosen').length > 0) && (
        <details className="gfx-roles" onToggle={(event) => setOpen(event.currentTarget.open)}>
          <summary>{fill(labels.guesses, { guesses, inputs: rows.length })}</summary>
          {isOpen && <BindingsTable shaders={shaders} />}
        </details>
      )}
    </>
  )
}
