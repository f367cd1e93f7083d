/**
 * The box of a figure, for the selector that `select` makes. It must match `.gfx-figure` in ui/styles/box.css, which
 * says why it is so. A test holds the two to one size.
 */
export const boxStyles = (select: (condition: string) => string): string => `
${select('')} { display: block; position: relative; min-width: 0; min-height: 0; overflow: clip; break-inside: avoid;
  --_least: clamp(36rem, 100rem - 200%, 40rem) }
${select('[panels=false], [panels=none]')} { --_least: 0px }
${select('[hidden]')} { display: none }
${select('')}::before { content: ''; display: grid; grid-template-columns: minmax(0, 48rem);
  padding-top: min(var(--_most), max(min(66.67%, 46rem), var(--_least))); --_most: 46rem }
@media screen { ${select('')}::before { --_most: max(100svh - 1rem, 16rem) } }`
