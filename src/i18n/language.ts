import { englishFrame } from './frameText'
import { englishMessages } from './messages'

/** The words that all figures share, in one language. */
export interface CommonText {
  frame: typeof englishFrame
  messages: typeof englishMessages
}

export interface Language extends CommonText {
  tag: string
  hasDecimalComma: boolean
  /** Those of one figure, for its params' own checks. Whatever is absent stays English. */
  labels?: Record<string, string>
  rules?: Record<string, string>
}

export const ENGLISH: Language = { tag: 'en', hasDecimalComma: false, frame: englishFrame, messages: englishMessages }
