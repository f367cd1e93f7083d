import type { ReactElement } from 'react'
import type { RayObject, RayScene } from '../scene/schema'
import { fill } from '../../i18n/format'
import { Note } from '../../ui/readouts/Readout'

interface IgnoredNoteProps {
  scene: RayScene
  /** The entries that this method has no use for. */
  entries: (keyof RayScene | keyof RayObject)[]
  /** Takes `{entries}`. */
  sentence: string
  /** Shown if the scene uses none of them. */
  otherwise?: string
}

export function IgnoredNote({ scene, entries, sentence, otherwise }: IgnoredNoteProps): ReactElement | null {
  const holders: Record<string, unknown>[] = [scene, ...scene.objects]
  // An entry that is all zeros would change nothing anyway.
  const used = entries.filter((entry) => holders.some((holder) => [holder[entry]].flat().some(Boolean)))
  const note = used.length > 0 ? fill(sentence, { entries: used.join(', ') }) : otherwise
  return note ? <Note>{note}</Note> : null
}
