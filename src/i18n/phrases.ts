import { fill, formatOf } from './format'
import { ENGLISH, type Language } from './language'

export type MessageKey = keyof Language['messages']

/** Words that are put into a language only when they are shown, so that checks and readers need not know it. */
export class Phrase {
  /** The only field that comparisons see, so two phrases are the same if they say the same. */
  readonly english: string
  readonly #word: (language: Language) => string

  constructor(word: (language: Language) => string) {
    this.#word = word
    this.english = word(ENGLISH)
  }

  in(language: Language): string {
    return this.#word(language)
  }

  toString(): string {
    return this.english
  }
}

/** Fillers may be phrases and errors too. */
type Fillers = Record<string, unknown>

/** A phrase, an error or plain text, as the reader of `language` should see it. */
export function worded(what: unknown, language: Language): string {
  if (what instanceof Phrase) return what.in(language)
  if (what instanceof Problem) return what.phrase.in(language)
  return what instanceof Error ? what.message : String(what)
}

export function filled(template: (language: Language) => string, fillers: Fillers = {}): Phrase {
  return new Phrase((language) =>
    fill(
      template(language),
      Object.fromEntries(Object.entries(fillers).map(([name, filler]) => [name, worded(filler, language)])),
    ),
  )
}

export const message = (key: MessageKey, fillers?: Fillers): Phrase => filled(({ messages }) => messages[key], fillers)

/** One of a figure's own labels, for its params' checks. */
export const labelPhrase = <Key extends string>(english: Record<Key, string>, key: Key, fillers?: Fillers): Phrase =>
  filled(({ labels }) => labels?.[key] ?? english[key], fillers)

export const numberPhrase = (value: number): Phrase => new Phrase((language) => formatOf(language).short(value, 9))

/** Pieces that are empty are left out. */
export function joined(pieces: unknown[], separator: Phrase | string = ' '): Phrase {
  return new Phrase((language) =>
    pieces
      .map((piece) => worded(piece, language))
      .filter(Boolean)
      .join(worded(separator, language)),
  )
}

export const causeOf = (error: unknown): Phrase => joined([error])

/** Joins a message to a suggestion, when there is one. */
export const suggesting = (text: Phrase | string, suggestion: string | undefined): Phrase =>
  joined([text, suggestion ? message('didYouMean', { suggestion: `“${suggestion}”` }) : ''])

/** An error whose `message` is English, and whose `phrase` can be shown in any language. */
export class Problem extends Error {
  readonly phrase: Phrase

  constructor(
    readonly what: MessageKey | Phrase,
    readonly fillers?: Fillers,
    options?: ErrorOptions,
  ) {
    const phrase = what instanceof Phrase ? what : message(what, fillers)
    super(phrase.english, options)
    this.phrase = phrase
  }
}
