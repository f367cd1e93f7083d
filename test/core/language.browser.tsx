import { fireEvent, waitFor } from '@testing-library/react'
import { afterEach, expect, test, vi } from 'vitest'
import { FigureProvider, ShadowMapDemo } from '../../src'
import { mount } from '../support/mount.tsx'

const SMALL = { model: 'cube', mapSize: 64 }
const titleOf = ({ root }) => root.querySelector('.gfx-title').textContent

afterEach(() => void (document.documentElement.lang = 'en'))

test('lang wins over the page’s language, which is followed as it changes', async () => {
  document.documentElement.lang = 'ca-ES'
  const follower = await mount(ShadowMapDemo, SMALL, 400)
  const own = await mount(ShadowMapDemo, { ...SMALL, lang: 'es' }, 400)
  expect([follower, own].map(titleOf)).toEqual(['Mapa d’ombres', 'Mapa de sombras'])
  expect(follower.root.lang).toBe('ca-ES')
  expect(follower.root.querySelector('.gfx-caption').textContent).toMatch('ombra')
  document.documentElement.lang = 'de'
  await waitFor(() => expect(titleOf(follower)).toBe('Shadow mapping'))
  expect(follower.root.querySelector('.gfx-caption').textContent).toMatch('in shadow')
  expect([follower.root.lang, titleOf(own)]).toEqual(['en', 'Mapa de sombras'])
})

test('numbers follow each figure’s own locale, except in code', async () => {
  const figures = []
  for (const lang of ['es', 'en', 'es-MX']) figures.push(await mount(ShadowMapDemo, { ...SMALL, lang }, 400))
  await Promise.all(figures.map((figure) => figure.set({ offsetFactor: 1.5, bias: 0.025 })))
  const [spanish, english, mexican] = figures.map(
    ({ root }) => root.querySelector('.gfx-aside').textContent + root.querySelector('.gfx-headline').textContent,
  )
  expect(spanish).toMatch(/\d,\d+; .*0,025/)
  expect(spanish).not.toMatch(/\d\.\d/)
  for (const text of [english, mexican]) expect(text).toMatch('0.025')

  const [figure] = figures
  await figure.click('Código')
  expect(figure.root.querySelector('.gfx-passes').textContent).toMatch('gl.polygonOffset(1.5, 0)')
  await figure.click('Ajustes')
  const field = figure.getByLabelText('Factor de offset, valor exacto')
  fireEvent.change(field, { target: { value: '1,125' } })
  fireEvent.blur(field)
  expect(figure.params.offsetFactor).toBe(1.125)
})

test('messages come in the figure’s language, once', async () => {
  const onError = vi.fn()
  const model = new File(['<!doctype html>'], 'malla.obj')
  const [figure] = await Promise.all([
    mount(ShadowMapDemo, { lang: 'es', bias: 5, model, onError }, 400),
    mount(ShadowMapDemo, SMALL, 400),
  ])
  const expected = [
    'bias es 5, pero debe ser un número de −1 a 1.',
    'No se ha podido cargar malla.obj: es una página web, no una malla. Revisa la dirección.',
  ]
  expect(figure.alert).toBe(expected.join(''))
  expect(onError.mock.calls.map(([error]) => error.message)).toEqual(expected)
})

test('a lecturer overrides a string or adds a language, and hears of a wrong key', async () => {
  const Page = (props) => (
    <FigureProvider
      translations={{
        es: { figures: { 'shadow-map-demo': { title: 'Shadow <i>maps</i>' } } },
        fr: { frame: { reset: 'Réinitialiser' }, figures: { 'shadow-map-demo': { labels: { lihgt: 'Lumière' } } } },
      }}
    >
      <ShadowMapDemo {...SMALL} {...props} />
    </FigureProvider>
  )
  const figure = await mount(Page, { lang: 'es' }, 400)
  expect([titleOf(figure), figure.alert]).toEqual(['Shadow <i>maps</i>', undefined])
  await figure.click('Más acciones')
  expect(figure.root.textContent).toMatch('Reiniciar')
  await figure.rerender({ lang: 'fr' })
  expect(figure.root.textContent).toMatch(/Réinitialiser.*0,002/)
  expect(figure.alert).toBe('fr.figures.shadow-map-demo.labels.lihgt is not known. Did you mean “light”?')
})
