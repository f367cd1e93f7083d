const isForPaper = new URLSearchParams(location.search).has('print-pdf')

/** Paper cannot walk a tour, so each stop gets a slide of its own. */
async function spreadTours() {
  const figures = await (await fetch('figures.json')).json()
  const stops = []
  for (const figure of document.querySelectorAll('[tour]')) {
    const slide = figure.parentElement
    const { stopCount } = figures.find(({ id }) => `gfx-${id}` === figure.localName)
    const copies = Array.from({ length: stopCount }, () => slide.cloneNode(true))
    slide.replaceWith(...copies)
    stops.push(...copies.map((copy, index) => [copy.firstElementChild, index + 1]))
  }
  return stops
}

const stops = isForPaper ? await spreadTours() : []
const laidOut = new Promise((resolve) => document.querySelector('.reveal').addEventListener('pdf-ready', resolve))
await window.Reveal.initialize({
  width: 1280,
  height: 720,
  margin: 0.02,
  hash: true,
  transition: 'none',
  controls: false,
  pdfMaxPagesPerSlide: 1,
})

if (isForPaper) {
  await laidOut
  for (const [figure, stop] of stops) {
    await figure.settled()
    figure.stop = stop
    await figure.settled()
  }
  document.body.dataset.printable = ''
  print()
}
