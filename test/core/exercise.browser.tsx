import { fireEvent } from '@testing-library/react'
import axe from 'axe-core'
import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { MipmapLambda, ShadowMapDemo, StencilMirror, TransformStack } from '../../src'
import { compute } from '../../src/catalog'
import { mount } from '../support/mount.tsx'

const type = (figure, name, value) => fireEvent.change(figure.getByLabelText(name), { target: { value } })
const POSED = { derivatives: [3, 4, -4, 3] }

test('an asked value stays hidden until it is answered, and then the working shows', async () => {
  const onAnswer = vi.fn()
  const figure = await mount(MipmapLambda, { ...POSED, ask: ['lambda'], onAnswer })
  expect(figure.root.textContent).not.toMatch(/2\.32|level 2/)
  expect(figure.getByRole('list', { name: 'Given' }).textContent).toMatch('(3, 4, −4, 3)')
  expect((await axe.run(figure.root)).violations.map(({ id }) => id)).toEqual([])

  type(figure, 'λ', 'two')
  await figure.click('Check')
  expect([figure.alert, onAnswer.mock.calls]).toEqual(['λ: “two” is not a number.', []])
  type(figure, 'λ', '2,32')
  figure.getByLabelText('λ').focus()
  await userEvent.keyboard('{Enter}')
  await figure.ref.current.settled()
  expect(onAnswer.mock.calls).toMatchObject([
    [{ correct: true, answers: { lambda: 2.32 }, expected: { lambda: Math.log2(5) } }],
  ])
  expect(figure.root.querySelector('.gfx-aside').textContent).toMatch('2.32')
})

test.each([
  [
    { lambda: '7/3', levels: '2 3' },
    { lambda: true, levels: true },
  ],
  [
    { lambda: '2.36', levels: '2' },
    { lambda: false, levels: false },
  ],
  [
    { lambda: '2.3', levels: '(3, 2)' },
    { lambda: true, levels: true },
  ],
  [
    { lambda: '2.3', levels: '(2, 4)' },
    { lambda: true, levels: false },
  ],
])('%j is marked %j', async (typed, marks) => {
  const onAnswer = vi.fn()
  const figure = await mount(MipmapLambda, { ...POSED, ask: ['lambda', 'levels'], onAnswer }, 400)
  type(figure, 'λ', typed.lambda)
  type(figure, 'Levels read', typed.levels)
  await figure.click('Check')
  expect(onAnswer.mock.calls[0][0].marks).toEqual(marks)
})

test('where a value may not exist, its hint gives the word that a student can type', async () => {
  const onAnswer = vi.fn()
  const figure = await mount(TransformStack, { transforms: 'scale 1 0', ask: ['inverse'], onAnswer }, 400)
  expect(figure.root.querySelector('.gfx-answers').textContent).toMatch('“none” if M is singular')
  type(figure, 'inverse', 'none')
  await figure.click('Check')
  expect(onAnswer.mock.calls).toMatchObject([[{ correct: true, expected: { inverse: null } }]])
})

test('a matrix is answered cell by cell', async () => {
  const figure = await mount(StencilMirror, { plane: [3, 0, 4, 5], ask: ['reflectionMatrix'] }, 400)
  const rows = ['7/25 0 -24/25 -6/5', '0 1 0 0', '-0,96 0 -0.28 -1.6', '0 0 0 1']
  rows.forEach((row, r) =>
    row.split(' ').forEach((cell, c) => type(figure, `Reflection matrix, row ${r + 1}, column ${c + 1}`, cell)),
  )
  await figure.press('Mirror', '{ArrowLeft}')
  expect(figure.params.plane).toEqual([3, 0, 4, 5])
  await figure.click('Check')
  expect(figure.root.querySelector('.gfx-question [role="status"]').textContent).toMatch('All right.')
})

test('a choice covers the picture, and a server marks the question that a seed posed', async () => {
  const onAnswer = vi.fn()
  const question = { ask: ['lit'], seed: 'student-17' }
  const figure = await mount(ShadowMapDemo, { ...question, onAnswer }, 400)
  expect(figure.root.querySelector('canvas').checkVisibility()).toBe(false)
  type(figure, 'Lit?', `${!(await compute('shadow-map-demo', question)).lit}`)
  await figure.click('Check')
  expect(onAnswer.mock.calls[0][0]).toMatchObject({ correct: false, seed: 'student-17', exercise: 'shadow-test' })
  expect(figure.values).toEqual(await compute('shadow-map-demo', question))
  expect(figure.root.querySelector('canvas').checkVisibility()).toBe(true)

  await figure.click('New numbers')
  expect(figure.getByLabelText('Lit?').value).toBe('')
  expect(figure.values).toEqual(await compute('shadow-map-demo', { ...question, seed: 'student-17+' }))
})

test('a misspelt value is reported, and asks nothing', async () => {
  const figure = await mount(MipmapLambda, { ask: ['lamda'] }, 400)
  expect(figure.alert).toMatch('Did you mean “lambda”?')
  expect(figure.root.querySelector('.gfx-question')).toBeNull()
})
