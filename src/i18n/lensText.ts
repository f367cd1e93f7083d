/** The words for the params of a projection matrix. */
export const lensText = {
  projection: {
    label: 'Projection',
    help: 'As gluPerspective, glOrtho or glFrustum. The last two take left, right, bottom and top.',
    options: { perspective: 'Perspective', orthographic: 'Orthographic', frustum: 'Off-axis frustum' },
  },
  fovy: { label: 'Field of view', help: 'The vertical angle.' },
  aspect: { label: 'Aspect', help: 'Width over height.' },
  near: { label: 'Near', help: 'The distance to the near plane.' },
  far: { label: 'Far', help: 'The distance to the far plane.' },
  left: { label: 'Left', help: 'The window’s left edge, on the near plane.' },
  right: { label: 'Right', help: 'The window’s right edge, on the near plane.' },
  bottom: { label: 'Bottom', help: 'The window’s bottom edge, on the near plane.' },
  top: { label: 'Top', help: 'The window’s top edge, on the near plane.' },
  forward: {
    label: 'Camera looks along',
    help: 'OpenGL’s camera looks down −z. With +z, eye space is left-handed, and what is in view has a positive z.',
    options: { '-z': '−z', '+z': '+z' },
  },
  squashFirst: {
    label: 'Squash first',
    help: 'Shows the projection in two moves: the squash Q makes the frustum a box, and the orthographic map O makes that the cube.',
  },
}

export const lensRuleText = {
  depth: 'near must be less than far',
  front: 'near must be greater than 0 unless the projection is orthographic',
  width: 'left must be less than right',
  height: 'bottom must be less than top',
}
