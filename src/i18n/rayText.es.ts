export const seedText = { label: 'Semilla', help: 'La misma semilla da los mismos números aleatorios.' }

export const exposureText = {
  label: 'Exposición',
  help: 'En pasos. La imagen es la radiancia × 2 elevado a este valor, saturada y mostrada en sRGB.',
}

export const rayLabels = {
  pixel: 'Píxel',
  ignored: 'Este método ignora de la escena: {entries}.',
  refining: 'Refinando la imagen',
}
