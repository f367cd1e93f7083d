// The sample site's lessons, held to the figures that they drive.
import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { setupFromProps } from '../src/core/state/setup'
import { COURSE } from '../src/figures/course'
import { definitions } from '../src/figures/list'

const camelCase = (name) => name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase())

const tagsIn = (html, name) =>
  [...html.matchAll(new RegExp(`<${name}(\\s[^>]*)?>`, 'g'))].map(([tag]) =>
    Object.fromEntries([...tag.matchAll(/([\w-]+)="([^"]*)"/g)].map(([, key, value]) => [camelCase(key), value])),
  )

test('the course has every figure once, in its own chapter', () =>
  expect(Object.entries(COURSE).flatMap(([chapter, ids]) => ids.map((id) => [chapter, id]))).toEqual(
    definitions.map(({ chapter, id }) => [chapter, id]),
  ))

describe.each(definitions.map((definition) => [definition.id, definition]))('%s', (id, definition) => {
  const { chapter, params, values, tour } = definition
  const section = readFileSync(`public/${chapter}.html`, 'utf8').split('<section>')[COURSE[chapter].indexOf(id) + 1]

  test('is in its place in the lesson, followed by an exercise', () =>
    expect(tagsIn(section, `gfx-${id}`)).toEqual([{ id }, { exercise: Object.keys(definition.exercises).at(-1) }]))

  test('is driven by links and numbers that exist', () => {
    const [links, numbers] = ['gfx-link', 'gfx-number'].map((name) => tagsIn(section, name))
    expect(Math.min(links.length, numbers.length)).toBeGreaterThan(0)
    expect(new Set([...links, ...numbers].map((one) => one.for))).toEqual(new Set([id]))
    for (const { name } of numbers) expect([...Object.keys(params), ...values]).toContain(name)
    for (const { stop = 1, ...link } of links) {
      expect(Number(stop)).toBeLessThanOrEqual(Object.keys(tour).length)
      expect(setupFromProps(definition, { ...link, for: undefined }).problems.join()).toBe('')
    }
  })
})
