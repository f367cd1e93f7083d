export const specularModelText = {
  label: 'Lluentor',
  help: 'Phong eleva R · V a l’exponent; Blinn, N · H.',
  options: { phong: 'Phong R·V', blinn: 'Blinn N·H' },
}
