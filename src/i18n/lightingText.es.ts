export const specularModelText = {
  label: 'Brillo',
  help: 'Phong eleva R · V al exponente; Blinn, N · H.',
  options: { phong: 'Phong R·V', blinn: 'Blinn N·H' },
}
