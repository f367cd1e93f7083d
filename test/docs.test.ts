import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { definitions } from '../src/figures/list'
import { contentsPage, figurePage } from '../tooling/reference.ts'

test('the figure reference is current (npm run docs)', async () => {
  await expect(contentsPage(definitions)).toMatchFileSnapshot('../docs/figures.md')
  for (const one of definitions) await expect(figurePage(one)).toMatchFileSnapshot(`../docs/figures/${one.id}.md`)
})

test.each([
  'README.md',
  ...readdirSync('docs', { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
])('%s links only to files that exist', (page) => {
  const targets = [...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, path]) =>
    join(dirname(page), path),
  )
  expect(targets.filter((path) => !existsSync(path))).toEqual([])
})
