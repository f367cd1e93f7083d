import type { ReactElement } from 'react'
import { fill, type Fillers } from './format'

/** One of our own strings, with `**…**` in bold. Fillers go in afterwards, so they can never become markup. */
export function Rich({ text, fillers }: { text: string; fillers?: Fillers }): ReactElement {
  const pieces = text.split('**').map((piece) => fill(piece, fillers))
  return <>{pieces.map((piece, index) => (index % 2 ? <b key={index}>{piece}</b> : piece))}</>
}
