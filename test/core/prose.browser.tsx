import { render, waitFor } from '@testing-library/react'
import { createRef } from 'react'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { FigureLink, FigureNumber, ShadowMapDemo } from '../../src'
import { dragBy } from '../support/mount.tsx'

async function mountWith(prose, props) {
  const ref = createRef()
  const page = render(
    <div style={{ width: 500 }}>
      <p data-testid="prose">{prose}</p>
      <ShadowMapDemo id="shadows" model="cube" ref={ref} {...props} />
    </div>,
  )
  await ref.current.settled()
  const words = page.getByTestId('prose')
  return { ...page, figure: ref.current, words, numbers: [...words.querySelectorAll('.gfx-prose-number')] }
}

test('a link takes its figure to a state, by pointer or by key', async () => {
  const { figure, getByText } = await mountWith(
    <>
      <FigureLink for="shadows" preset="acne" mapSize={64}>
        stripes
      </FigureLink>{' '}
      <FigureLink for="shadows" bias={0.02}>
        cure
      </FigureLink>{' '}
      <FigureLink for="shadows" stop={5}>
        too much
      </FigureLink>
    </>,
  )
  await userEvent.click(getByText('stripes'))
  expect(figure.params).toMatchObject({ bias: 0, mapSize: 64 })
  getByText('cure').focus()
  await userEvent.keyboard('{Enter}')
  expect(figure.params).toMatchObject({ bias: 0.02, mapSize: 64 })
  await userEvent.click(getByText('too much'))
  expect([figure.stop, figure.params.bias]).toEqual([5, 0.11])
})

test('a param can be dragged, stepped and typed, and a value follows', async () => {
  const { figure, numbers, words } = await mountWith(
    <>
      <FigureNumber for="shadows" name="bias" /> <FigureNumber for="shadows" name="lit" />{' '}
      <FigureNumber for="shadows" name="fragmentDepth" decimals={2} />
    </>,
  )
  const [bias, lit, depth] = numbers
  expect(numbers.map((one) => one.textContent)).toEqual(['0.002', 'no', figure.values.fragmentDepth.toFixed(2)])
  expect([bias.role, depth.role]).toEqual(['spinbutton', null])
  await dragBy(bias, 60, 0)
  expect([figure.params.bias, bias.textContent]).toEqual([0.032, '0.032'])
  await userEvent.keyboard('{ArrowLeft}')
  expect(figure.params.bias).toBe(0.031)
  await userEvent.keyboard('1/2{Enter}')
  await figure.settled()
  expect([figure.params.bias, lit.textContent]).toEqual([0.5, 'yes'])
  await userEvent.keyboard('7{Enter}')
  expect([figure.params.bias, words.querySelector('[role="alert"]').textContent]).toEqual([
    0.5,
    expect.stringMatching(/bias.*7/),
  ])
})

test('numbers follow the figure’s language, and keep an exercise’s secrets', async () => {
  const { figure, numbers } = await mountWith(
    <>
      <FigureNumber for="shadows" name="bias" /> <FigureNumber for="shadows" name="fragmentDepth" />
    </>,
    { lang: 'es', exercise: 'shadow-test' },
  )
  expect(numbers.map((one) => one.textContent)).toEqual([`${figure.params.bias}`.replace('.', ','), '?'])
  expect(numbers[0].role).toBeNull()
})

test('a wrong id or name gets a message in the prose', async () => {
  const { words } = await mountWith(
    <>
      <FigureNumber for="shadows" name="bais" /> <FigureLink for="shadow">words</FigureLink>
    </>,
  )
  const alerts = () => [...words.querySelectorAll('[role="alert"]')].map((one) => one.textContent)
  await waitFor(() =>
    expect(alerts()).toEqual([expect.stringMatching(/“bais”.*“bias”/), expect.stringMatching(/“shadow”/)]),
  )
})
