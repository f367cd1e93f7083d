import { labelPhrase, Problem } from '#i18n'
import { text } from './text'

// The model keeps every triangle and fragment, so that any of them can be followed.
const MOST_TRIANGLES = 30_000
const MOST_PIXEL_TESTS = 1_000_000

export function checkTriangles(count: number): void {
  if (count > MOST_TRIANGLES)
    throw new Problem(labelPhrase(text.labels, 'tooManyTriangles', { count, most: MOST_TRIANGLES }))
}

export function checkPixelTests(count: number): void {
  if (count > MOST_PIXEL_TESTS)
    throw new Problem(labelPhrase(text.labels, 'tooManyPixels', { count, most: MOST_PIXEL_TESTS }))
}
