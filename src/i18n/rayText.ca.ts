export const seedText = { label: 'Llavor', help: 'La mateixa llavor dona els mateixos nombres aleatoris.' }

export const exposureText = {
  label: 'Exposició',
  help: 'En passos. La imatge és la radiància × 2 elevat a aquest valor, saturada i mostrada en sRGB.',
}

export const rayLabels = {
  pixel: 'Píxel',
  ignored: 'Aquest mètode ignora de l’escena: {entries}.',
  refining: 'S’està refinant la imatge',
}
