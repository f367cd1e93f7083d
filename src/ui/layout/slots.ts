import { createContext } from 'react'

/** Where in the frame a view's parts go. A place that is not on show is null. */
export interface Slots {
  headline: HTMLElement | null
  numbers: HTMLElement | null
  /** Where an inset goes while the numbers are open. */
  inset: HTMLElement | null
  /** A stop of a tour may do without the inset, and without the pictures beside the main one. */
  hidesInset?: boolean
  hidesPlayer?: boolean
}

export const SlotsContext = createContext<Slots>({ headline: null, numbers: null, inset: null })
