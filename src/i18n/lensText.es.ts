export const lensText = {
  projection: {
    label: 'Proyección',
    help: 'Como gluPerspective, glOrtho o glFrustum. Las dos últimas usan left, right, bottom y top.',
    options: { perspective: 'Perspectiva', orthographic: 'Ortográfica', frustum: 'Frustum descentrado' },
  },
  fovy: { label: 'Campo de visión', help: 'El ángulo vertical.' },
  aspect: { label: 'Aspecto', help: 'Anchura entre altura.' },
  near: { label: 'Cercano', help: 'La distancia al plano cercano.' },
  far: { label: 'Lejano', help: 'La distancia al plano lejano.' },
  left: { label: 'Izquierda', help: 'El borde izquierdo de la ventana, en el plano cercano.' },
  right: { label: 'Derecha', help: 'El borde derecho de la ventana, en el plano cercano.' },
  bottom: { label: 'Abajo', help: 'El borde inferior de la ventana, en el plano cercano.' },
  top: { label: 'Arriba', help: 'El borde superior de la ventana, en el plano cercano.' },
  forward: {
    label: 'La cámara mira hacia',
    help: 'La cámara de OpenGL mira hacia −z. Con +z, el espacio de ojo es levógiro, y lo que se ve tiene z positiva.',
    options: { '-z': '−z', '+z': '+z' },
  },
  squashFirst: {
    label: 'Comprimir primero',
    help: 'Muestra la proyección en dos pasos: la compresión Q hace del frustum una caja, y la ortográfica O hace de esta el cubo.',
  },
}

export const lensRuleText = {
  depth: 'near debe ser menor que far',
  front: 'near debe ser mayor que 0, salvo en una proyección ortográfica',
  width: 'left debe ser menor que right',
  height: 'bottom debe ser menor que top',
}
