// What pages and links may rely on. `npm run accept` adds what is new; nothing recorded may go.
import { readFileSync, writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import * as library from '../src'
import * as catalogEntry from '../src/catalog'
import { COMMON_NAMES, PANELS } from '../src/core/params/commonProps'
import { setupFromProps } from '../src/core/state/setup'
import { definitions } from '../src/figures/list'
import * as fiber from '../src/fiber'
import * as kit from '../src/kit'

const read = (path) => readFileSync(path, 'utf8')
const matches = (text, pattern) => [...new Set(text.match(pattern))]
const styles = ['theme', 'frame'].map((name) => read(`src/ui/styles/${name}.css`)).join()

/** Names by group. A param's options count as names too. */
const surface = {
  'gfx-figures': Object.keys(library),
  'gfx-figures/catalog': Object.keys(catalogEntry),
  'gfx-figures/kit': Object.keys(kit),
  'gfx-figures/fiber': [...Object.keys(fiber), ...Object.keys(fiber.Gl).map((name) => `Gl.${name}`)],
  entries: Object.keys(JSON.parse(read('package.json')).exports),
  props: [...COMMON_NAMES, ...PANELS.map((panel) => `panels=${panel}`)],
  events: matches(read('src/embed/mountFigure.tsx'), /(?<!\.)gfx-[a-z]+/g),
  css: matches(styles, /--gfx-[a-z-]+[a-z]|--gfx-[xyz]/g),
  ...Object.fromEntries(
    catalogEntry.catalog.map(({ tag, params, presets, values, exercises }) => [
      tag,
      [
        ...Object.entries(params).flatMap(([name, { type, options }]) => [
          `${name}:${type}`,
          ...(type === 'choice' ? options.map((option) => `${name}=${option}`) : []),
        ]),
        ...presets.map(({ id }) => `preset=${id}`),
        ...values.map((name) => `value=${name}`),
        ...exercises.map(({ id }) => `exercise=${id}`),
      ],
    ]),
  ),
}

const recorded = JSON.parse(read('test/fixtures/public-surface.json'))
const namesIn = (group) => recorded[group]?.split(' ') ?? []

if (process.env.GFX_ACCEPT === '1') {
  for (const [group, names] of Object.entries(surface))
    recorded[group] = [...new Set([...namesIn(group), ...names])].join(' ')
  writeFileSync('test/fixtures/public-surface.json', `${JSON.stringify(recorded, null, 2)}\n`)
}

test.each(Object.keys({ ...recorded, ...surface }))('%s has exactly its recorded names', (group) =>
  expect(surface[group]?.toSorted()).toEqual(namesIn(group).sort()),
)

test.each(JSON.parse(read('test/fixtures/share-links.json')))(
  'a saved link to $figure opens whole',
  ({ figure, state }) => {
    const { params, figure: id, index, ...viewing } = JSON.parse(Buffer.from(state.split('.')[1], 'base64url'))
    expect([id, index]).toEqual([figure, 0])
    expect(
      setupFromProps(
        definitions.find((one) => one.id === figure),
        { state },
      ),
    ).toMatchObject({ ...viewing, params, problems: [] })
  },
)

test.each([
  ['1.eyJmaWd1', 'damaged or cut off'],
  ['2.e30', 'format 2, which needs a newer release'],
])('the state %s is refused with its cause', (state, cause) =>
  expect(setupFromProps(definitions[0], { state }).problems.join()).toMatch(cause),
)
