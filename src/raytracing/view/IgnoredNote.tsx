import type { ReactElement } from 'react'
import { entriesInUse } from '../scene/ignored'
import type { RayScene } from '../scene/schema'
import { fill } from '../../i18n/format'
import { Note } from '../../ui/readouts/Readout'

interface IgnoredNoteProps {
  scene: RayScene
  /** The entries that this method has no use for. */
  entries: Parameters<typeof entriesInUse>[1]
  /** Takes `{entries}`. */
  sentence: string
  /** Shown if the scene uses none of them. */
  otherwise?: string
}

export function IgnoredNote({ scene, entries, sentence, otherwise }: IgnoredNoteProps): ReactElement | null {
  const used = entriesInUse(scene, entries)
  const note = used.length > 0 ? fill(sentence, { entries: used.join(', ') }) : otherwise
  return note ? <Note>{note}</Note> : null
}
