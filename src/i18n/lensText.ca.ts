export const lensText = {
  projection: {
    label: 'Projecció',
    help: 'Com gluPerspective, glOrtho o glFrustum. Les dues últimes fan servir left, right, bottom i top.',
    options: { perspective: 'Perspectiva', orthographic: 'Ortogràfica', frustum: 'Frustum descentrat' },
  },
  fovy: { label: 'Camp de visió', help: 'L’angle vertical.' },
  aspect: { label: 'Aspecte', help: 'Amplada entre alçada.' },
  near: { label: 'Proper', help: 'La distància al pla proper.' },
  far: { label: 'Llunyà', help: 'La distància al pla llunyà.' },
  left: { label: 'Esquerra', help: 'La vora esquerra de la finestra, al pla proper.' },
  right: { label: 'Dreta', help: 'La vora dreta de la finestra, al pla proper.' },
  bottom: { label: 'A baix', help: 'La vora inferior de la finestra, al pla proper.' },
  top: { label: 'A dalt', help: 'La vora superior de la finestra, al pla proper.' },
  forward: {
    label: 'La càmera mira cap a',
    help: 'La càmera d’OpenGL mira cap a −z. Amb +z, l’espai d’ull és levogir, i el que es veu té z positiva.',
    options: { '-z': '−z', '+z': '+z' },
  },
  squashFirst: {
    label: 'Comprimir primer',
    help: 'Mostra la projecció en dos passos: la compressió Q fa del frustum una caixa, i l’ortogràfica O en fa el cub.',
  },
}

export const lensRuleText = {
  depth: 'near ha de ser menor que far',
  front: 'near ha de ser major que 0, tret d’una projecció ortogràfica',
  width: 'left ha de ser menor que right',
  height: 'bottom ha de ser menor que top',
}
