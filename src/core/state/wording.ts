import { quote } from '../../i18n/format'
import { ENGLISH, type CommonText, type Language } from '../../i18n/language'
import { message, Phrase, suggesting } from '../../i18n/phrases'
import { closestName } from '../../i18n/spelling'
import type { Definition, FigureText } from '../define/defineFigure'
import { importAgain } from './importAgain'

type Words = { [key: string]: string | Words }

/** By language tag. Whatever is left out keeps the built-in text of that language, or else the English. */
export type Translations = Record<string, { frame?: Words; messages?: Words; figures?: Record<string, Words> }>

/** All of one figure's words in one language. */
export interface Wording {
  language: Language
  text: FigureText
  /** What is wrong with the author's translations. */
  problems: Phrase[]
}

const BUILT_IN: Record<string, (() => Promise<CommonText>) | undefined> = {
  es: () => import('../../i18n/common.es'),
  ca: () => import('../../i18n/common.ca'),
}

export const englishWording = ({ text }: Definition): Wording => ({ language: ENGLISH, text, problems: [] })

/** Lays `own` over `base`. Only strings get through, and only where `base` has one. */
function overlay(base: Words, own: unknown, path: string, problems: Phrase[]): Words {
  const merged = { ...base }
  for (const [key, value] of Object.entries(own ?? {})) {
    const where = `${path}.${key}`
    const known = Object.hasOwn(base, key) ? base[key] : undefined
    if (known === undefined) {
      problems.push(suggesting(message('unknownEntry', { where }), closestName(key, Object.keys(base))))
    } else if (typeof known !== typeof value) {
      const expected = typeof known === 'string' ? message('someText') : '{ … }'
      problems.push(message('badEntry', { where, found: quote(value), expected }))
    } else {
      merged[key] = typeof known === 'string' ? (value as string) : overlay(known, value, where, problems)
    }
  }
  return merged
}

function hasDecimalComma(tag: string): boolean {
  try {
    return new Intl.NumberFormat(tag).format(0.5).includes(',')
  } catch {
    return false
  }
}

/** By the function that imports it, so that a language which is already here takes effect before the next paint. */
const arrived = new WeakMap<object, unknown>()

const hasArrived = (load?: object): boolean => !load || arrived.has(load)

async function download(load?: () => Promise<unknown>): Promise<void> {
  if (load) arrived.set(load, await importAgain(load))
}

/** A language that nobody has translated stays English, numbers included. Only another one waits for a download. */
export function loadWording(
  definition: Definition,
  typed = 'en',
  given: Translations | string = {},
): Wording | Promise<Wording> {
  let own: Translations
  try {
    own = (typeof given === 'string' ? (JSON.parse(given) as Translations | null) : given) ?? {}
  } catch (error) {
    return { ...englishWording(definition), problems: [message('badTranslations', { cause: error })] }
  }
  const tag = typed.trim().replaceAll('_', '-')
  const [base] = tag.toLowerCase().split('-')
  const ownTags = [...new Set([base, tag.toLowerCase()])].flatMap((wanted) =>
    Object.keys(own).filter((one) => one.toLowerCase() === wanted),
  )

  const finish = (common: CommonText | undefined, text: FigureText): Wording => {
    const problems: Phrase[] = []
    let words = { frame: ENGLISH.frame, messages: ENGLISH.messages, ...common } as Words
    let figure = text as unknown as Words
    for (const name of ownTags) {
      const { figures, ...shared } = own[name] ?? {}
      words = overlay(words, shared, name, problems)
      figure = overlay(figure, figures?.[definition.id], `${name}.figures.${definition.id}`, problems)
    }
    const { labels, rules } = figure as unknown as FigureText
    const language = { ...(words as unknown as CommonText), labels, rules, tag, hasDecimalComma: hasDecimalComma(tag) }
    return { language, text: figure as unknown as FigureText, problems }
  }

  const loadCommon = Object.hasOwn(BUILT_IN, base) ? BUILT_IN[base] : undefined
  const [, loadText] = Object.entries(definition.translations ?? {}).find(([name]) => name === base) ?? []
  if (!loadCommon && !loadText)
    return ownTags.length > 0 ? finish(undefined, definition.text) : englishWording(definition)
  const translated = (): Wording =>
    finish(
      loadCommon && (arrived.get(loadCommon) as CommonText),
      (loadText ? (arrived.get(loadText) as { text: FigureText }) : definition).text,
    )
  if (hasArrived(loadCommon) && hasArrived(loadText)) return translated()
  return Promise.all([download(loadCommon), download(loadText)]).then(translated, () => ({
    ...englishWording(definition),
    problems: [message('languageFailed', { tag })],
  }))
}
