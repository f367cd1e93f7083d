/** The words that all figures share, in one language. */
export interface CommonText {
  frame: Record<string, string>
  messages: Record<string, string>
}

export interface Language extends CommonText {
  tag: string
  hasDecimalComma: boolean
  /** Those of the figure that entered the language, for its params' own checks. */
  labels: Record<string, string>
}

/** English is the text that the code itself holds, so its tables are empty. */
export const ENGLISH: Language = { tag: 'en', hasDecimalComma: false, frame: {}, messages: {}, labels: {} }

let current = ENGLISH

export const currentLanguage = (): Language => current

/**
 * Words and numbers come out in the language entered last. A figure enters its own whenever one of its components
 * renders or its store words a message, so figures in different languages can share a page.
 */
export function enterLanguage(language: Language): void {
  current = language
}

export function inLanguage<T>(language: Language, work: () => T): T {
  const outer = current
  current = language
  try {
    return work()
  } finally {
    current = outer
  }
}

/** A table of English words that reads in the current language. */
export function translated<T extends Record<string, string>>(table: keyof CommonText | 'labels', english: T): T {
  return new Proxy(english, { get: (_, key: string) => current[table][key] ?? english[key] })
}
