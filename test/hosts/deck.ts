import { LOADER } from './site.ts'

export const REVEAL = { '/reveal/': 'node_modules/reveal.js/dist' }

export const deckOf = (slides, settings = {}) => `<link rel="stylesheet" href="/reveal/reveal.css">${LOADER}
  <div class="reveal"><div class="slides">${slides.map((slide) => (slide.startsWith('<section') ? slide : `<section>${slide}</section>`)).join('')}</div></div>
  <script src="/reveal/reveal.js"></script>
  <script>window.started = Reveal.initialize(${JSON.stringify({ transition: 'none', ...settings })})</script>`
