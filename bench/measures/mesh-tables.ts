import { torusObj } from '../../test/support/gridMesh.ts'
import { ratio, sideBySide } from '../compare.ts'
import { openElements } from '../elements.ts'

/** The mean time that a scroll of MeshTopology's face table takes to show other rows. */
async function scrollTable(figure) {
  const table = figure.shadowRoot.querySelector('.gfx-long')
  const start = performance.now()
  for (const share of [0.9, 0.1, 0.7, 0.3, 1, 0]) {
    const before = table.textContent
    table.scrollTop = share * (table.scrollHeight - table.clientHeight)
    while (table.textContent === before) await new Promise(requestAnimationFrame)
  }
  return (performance.now() - start) / 6
}

/** Choosing a face draws the mesh again, so this one grows with it. */
async function chooseFace(figure) {
  const start = performance.now()
  figure.set({ face: figure.params.face + 1 })
  await figure.settled()
  return performance.now() - start
}

export async function measure(context) {
  const figures = []
  for (const [rings, sides] of [
    [250, 200],
    [25, 20],
  ]) {
    const figure = (await openElements(context, ['gfx-mesh-topology'])).locator('gfx-mesh-topology')
    await figure.page().evaluate(() => window.firstPicture)
    await figure.evaluate(
      (element, obj) => (element.set({ model: new File([obj], 'torus.obj') }), element.settled()),
      await torusObj(rings, sides).text(),
    )
    await figure.getByRole('button', { name: 'Details' }).click()
    figures.push(figure)
  }
  const compare = async (action) =>
    ratio(...(await sideBySide(figures.map((figure) => () => figure.evaluate(action)))), 'ms')
  const rows = [
    ['Scrolling a mesh table, 100,000 triangles against 1,000', '', await compare(scrollTable)],
    ['Choosing a face, 100,000 triangles against 1,000', '', await compare(chooseFace)],
  ]
  await Promise.all(figures.map((figure) => figure.page().close()))
  return rows
}
