export const specularModelText = {
  label: 'Highlight',
  help: 'Phong raises R · V to the exponent, and Blinn N · H.',
  options: { phong: 'Phong R·V', blinn: 'Blinn N·H' },
}
