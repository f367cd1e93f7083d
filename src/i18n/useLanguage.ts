import { createContext, useContext } from 'react'
import { formatOf, type Format } from './format'
import { ENGLISH, type Language } from './language'

export const LanguageContext = createContext<Language>(ENGLISH)

/** The language of the figure around this component. */
export const useLanguage = (): Language => useContext(LanguageContext)

export const useFrameText = (): Language['frame'] => useLanguage().frame

export const useFormat = (): Format => formatOf(useLanguage())
