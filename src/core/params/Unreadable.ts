import { joined, Problem, type Phrase } from '../../i18n/phrases'

/** A value that cannot be used. Its message, if any, adds to the one that names the param. */
export class Unreadable extends Problem {
  constructor(hint?: Phrase) {
    super(hint ?? joined([]))
  }
}
