// Every browser test fails on a console message or a GL error that it did not ask for.
import './quickReact.ts'
import { cleanup, configure } from '@testing-library/react'
import { afterEach, beforeEach, expect, vi } from 'vitest'
import { forgetLosses } from '../../src/stage/gl/losses'
import '../../src/styles.css'
import '../../stories/font.css'
import { countGlObjects } from './glObjects.ts'

const counts = countGlObjects()
document.documentElement.lang = 'en'
document.body.style.margin = '0'
configure({ asyncUtilTimeout: 60_000 })

await Promise.all(['1em', 'italic 1em'].map((style) => document.fonts.load(`${style} "Inter Pinned"`)))

beforeEach(() => {
  // Figures draw in real time, as they do for a reader.
  globalThis.IS_REACT_ACT_ENVIRONMENT = false
  for (const level of ['error', 'warn']) vi.spyOn(console, level).mockImplementation(() => {})
})

afterEach(() => {
  cleanup()
  forgetLosses()
  const logged = [...console.error.mock.calls, ...console.warn.mock.calls].map((call) => call.join(' ').slice(0, 1500))
  vi.restoreAllMocks()
  expect(logged).toEqual([])
  for (const context of counts.contexts) if (!context.isContextLost()) expect(context.getError(), 'GL error').toBe(0)
})
