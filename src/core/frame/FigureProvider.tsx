'use client'
import { createContext, useContext, useMemo, type ReactElement, type ReactNode } from 'react'
import type { Theme } from '../params/commonProps'
import type { Translations } from '../state/wording'

export interface FigureSettings {
  theme?: Theme
  lang?: string
  /** Your own words, in place of the built-in ones or in a new language, as an object or as JSON. */
  translations?: Translations | string
  /** The URL of the folder that holds a copy of dist/embed/, for "Copy embed code". */
  embedUrl?: string
}

export const SettingsContext = createContext<FigureSettings>({})

/** Settings for every figure below it. A figure's own props win. */
export function FigureProvider({
  theme,
  lang,
  translations,
  embedUrl,
  children,
}: FigureSettings & { children?: ReactNode }): ReactElement {
  const outer = useContext(SettingsContext)
  const settings = useMemo(
    () => ({
      theme: theme ?? outer.theme,
      lang: lang ?? outer.lang,
      translations: translations ?? outer.translations,
      embedUrl: embedUrl ?? outer.embedUrl,
    }),
    [theme, lang, translations, embedUrl, outer],
  )
  return <SettingsContext value={settings}>{children}</SettingsContext>
}
