import { modelText } from '#i18n'

const caption = 'Transforms act in the order of the list, so their matrices multiply from right to left.'

export const text = {
  title: 'Composing transforms',
  teaches:
    'A list of translations, scales, rotations, shears and reflections, in 2D or 3D, about any axis or pivot. Each step shows its own matrix, the product so far, its inverse and its class. Normals carried by M are compared with those carried by the inverse transpose.',
  hint: 'Edit or reorder the list.',
  caption,
  params: {
    transforms: {
      label: 'Transforms',
      help: 'Up to 12, in the order in which they act: “translate 3 1 0; scale 2; scale 2 1 1; rotate 90 about z; rotate 30 about 1 1 0; shear xy 0.5; reflect x”. “shear xy k” adds k·y to x, and “reflect” takes the mirror’s normal. End any but a translation with “at 4 4 1” for a pivot. A matrix goes row by row. A product such as “T(1,2,3) * S(2,2,2)”, or pasted glTranslatef or glm:: lines, composes as it does there.',
    },
    dimensions: { label: 'Space', help: 'Matrices are 3 × 3 in 2D and 4 × 4 in 3D.', options: { 2: '2D', 3: '3D' } },
    point: { label: 'Point P', help: 'Before any transform. In 2D its z is ignored.' },
    showNormals: { label: 'Normals', help: 'Carries a normal at P by M and by (M⁻¹)ᵀ.' },
    normal: { label: 'Normal n', help: 'At P, before any transform, of any length.' },
    ...modelText,
  },
  rules: {
    normal: 'the normal must not be zero',
    affine: 'in 2D a 3 × 3 matrix is homogeneous, so its last row must be 0 0 1',
  },
  presets: {
    basics: {
      label: 'Basics',
      caption: 'Scaling first and translating second leaves the translation as it is: (3, 1).',
    },
    'other-order': {
      label: 'Swapped',
      caption: 'Translating first lets the scale double the translation too: (6, 2).',
    },
    pivot: {
      label: 'Pivot',
      caption:
        'To turn about (2, 0), carry it to the origin, rotate, and carry it back. “rotate -90 at 2 0” does all three.',
    },
    normals: {
      label: 'Normals',
      caption: 'After an uneven scale, M n leans over. Only (M⁻¹)ᵀ n stays perpendicular to the roof.',
    },
    'shear-and-reflect': {
      label: 'Shear',
      caption: 'A reflection and a shear both keep areas and the origin. The chimney shows the mirror image.',
    },
    'any-axis': {
      label: '3D',
      caption: 'A third of a turn about (1, 1, 1) takes x to y, y to z and z to x.',
    },
    singular: {
      label: 'Singular',
      caption: 'A scale of 0 flattens the house onto a line, and no matrix can bring it back.',
    },
  },
  values: {
    matrices: 'The matrix of each transform, in the order of the list.',
    matrix: 'Their product M: 3 × 3 in 2D, 4 × 4 in 3D.',
    inverse: 'M⁻¹; null if M is singular.',
    determinant: 'Of M: the signed factor on areas or volumes.',
    class: 'The first of “rigid”, “similarity”, “linear” and “affine” that holds. A mirror image is not rigid.',
    transformedPoint: 'M P.',
    normalMatrix: 'The inverse transpose of M’s linear part; null if M is singular.',
    transformedNormal: '(M⁻¹)ᵀ n, not normalised; null if M is singular.',
    naiveNormal: 'M n, not normalised.',
  },
  valueLabels: { matrix: 'Matrix M', transformedPoint: 'Point P′' },
  exercises: {
    compose: {
      question:
        'These 2D transforms act in the order given, with angles anticlockwise. Find the 3 × 3 matrix of all three, and where it takes the point (x, y).',
      method: 'The first transform stands on the right: M = M₃ · M₂ · M₁. Then multiply M by the column (x, y, 1).',
    },
  },
  steps: {
    start: { label: 'Start', caption: 'Before any transform, M is the identity.' },
    apply: { label: 'Transform {n}', caption: 'Transform {n} multiplies the product so far from the left.' },
  },
  tour: {
    matrix: {
      title: 'One matrix moves it all',
      text: 'Multiply each point of the blue house by the matrix T₁, and you get the pink house. P lands on P′. But what if you want two moves?',
      task: 'Drag T₁, and watch P′.',
    },
    product: {
      title: 'Two moves, one product',
      text: 'Scale first, to the dashed house, and then translate. The product reads from right to left: the matrix next to P acts first.',
      task: 'Swap the two with an arrow.',
    },
    order: {
      title: 'Order matters',
      text: 'Now the scale comes last, so it doubles the translation too. The pink house’s corner lands on (6, 2), not on (3, 1).',
      task: 'Drag T₁ until that corner is in the ring.',
      pointer: '(3, 1)',
    },
    pivot: {
      title: 'Turn about any point',
      text: 'A rotation matrix turns only about the origin. To turn about a **pivot**, carry the pivot to the origin (T₁), rotate (R₂), and carry it back (T₃).',
      task: 'Step back to the first move.',
      pointer: 'pivot',
    },
    'leaning-normal': {
      title: 'The normal goes wrong',
      text: 'The **normal** n stands at right angles to the blue roof. Stretch it with the house, by the same matrix M, and it leans: M n is not perpendicular to the pink roof.',
    },
    'normal-matrix': {
      title: 'Normals get their own matrix',
      text: 'The **inverse transpose** (M⁻¹)ᵀ squeezes where M stretches, so the green arrow stays at right angles to the roof.',
      task: 'Edit S₁ until both arrows agree.',
    },
  },
  labels: {
    planePicture: 'A house on squared paper, before and after each transform.',
    solidPicture: 'A model and its axes, before and after each transform.',
    stack: 'Transforms, in the order in which they act',
    transform: 'Transform {n}',
    earlier: 'Move transform {n} earlier',
    later: 'Move transform {n} later',
    remove: 'Remove transform {n}',
    add: 'Add a transform',
    translate: '+ Translate',
    scale: '+ Scale',
    rotate: '+ Rotate',
    shear: '+ Shear',
    reflect: '+ Reflect',
    point: 'Point P',
    handle: 'Handle of transform {n}',
    matrices: 'Matrices',
    product: 'Product',
    inverse: 'Inverse',
    normalMatrix: 'Normal matrix',
    lean: 'Angle between them',
    rigid: '**Rigid**: lengths and angles are kept.',
    similarity: '**Similarity**: angles are kept, and all lengths change alike.',
    linear: '**Linear**: the origin and parallels are kept, but not angles.',
    affine: '**Affine**: parallels are kept, but not angles or the origin.',
    singular: '**Singular**: the determinant is 0, so there is no inverse and no normal matrix.',
    mirrored: 'It makes a mirror image.',
    dropsZ: 'A transform leaves the plane, and 2D drops its z.',
    leans: 'leans {angle}° away from',
    matrix: 'Matrix',
    unknownCall: '{typed} is no translation, rotation, scale or matrix that can be read.',
    glmAngle: 'GLM takes radians, and {typed} looks like degrees. Put it in glm::radians( ).',
    lastRow: 'The last row must be 0 0 0 1. Type a matrix row by row, with its translation in the last column.',
  },
}
