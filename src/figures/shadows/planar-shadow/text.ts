import { lightLabels, modelText, textureText } from '#i18n'

const caption = 'One matrix flattens the object onto the plane along the light’s rays, which gives its shadow’s shape.'

export const text = {
  title: 'Planar shadow',
  teaches:
    'A shadow on a plane is a projection, so one 4 × 4 matrix makes it, for a point or a directional light and any plane. The presets show what goes wrong when the flattened object is simply painted, and how four passes with the stencil buffer put it right.',
  hint: 'Drag the light, P or n.',
  caption,
  params: {
    method: {
      label: 'Method',
      help: 'Paints the flattened object over the receiver, or uses it to choose the pixels to draw again unlit.',
      options: { paint: 'Paint', stencil: 'Stencil' },
    },
    lightType: {
      label: 'Light',
      help: 'L has w = 1 for a point light, and w = 0 for a directional one.',
      options: { point: 'Point', directional: 'Directional' },
    },
    polygonOffset: {
      label: 'Polygon offset',
      help: 'Pulls the shadow’s depth towards the eye, clear of the receiver’s.',
    },
    opacity: { label: 'Shadow opacity', help: 'The alpha with which each flattened triangle is blended.' },
    keepW: {
      label: 'Keep the sign of w',
      help: 'Lets clipping remove whatever has w < 0. Without it, the vertex shader divides by w first.',
    },
    lightPosition: {
      label: 'Light position',
      help: 'In world space. For a directional light, the direction towards it.',
    },
    plane: {
      label: 'Plane a, b, c, d',
      help: 'The receiver’s plane ax + by + cz + d = 0. All four are negated if the light is on its negative side.',
    },
    receiverSize: { label: 'Receiver size', help: 'Its width and depth.' },
    probe: { label: 'Probe', help: 'The world point whose shadow is worked out.' },
    ...modelText,
    texture: textureText,
  },
  rules: { normal: 'its normal (a, b, c) must not be zero' },
  presets: {
    basics: { label: 'Basics', caption },
    'z-fighting': {
      label: 'Z-fighting',
      caption: 'Shadow and receiver share a plane, so rounding decides which is nearer. Polygon offset cures it.',
    },
    'double-blending': {
      label: 'Double blend',
      caption: 'A translucent shadow is blended once per triangle, so it is darker wherever more of them overlap.',
    },
    spill: {
      label: 'Spill',
      caption: 'The matrix knows only an endless plane, so nothing stops the shadow at the receiver’s edge.',
    },
    stencil: {
      label: 'Stencil',
      caption:
        'The stencil picks the receiver’s shadowed pixels, which are drawn again unlit: no spill and no fighting.',
    },
    'false-shadow': {
      label: 'False shadow',
      caption: 'An object behind the light gets w < 0. Dividing by w hides that sign, and a reversed shadow appears.',
    },
    'any-plane': {
      label: 'Tilted',
      caption: 'The same formula serves a sloping plane, and a light at infinity with w = 0.',
    },
  },
  values: {
    shadowMatrix: '(π · L) I − L πᵀ, for the plane π and the homogeneous light L.',
    projected: 'The matrix times the probe, before the division by w.',
    shadowPoint: 'Where the light’s line through the probe meets the plane; null if there is no such point.',
    outcome: 'One of shadow, behind-light, beyond-plane, parallel and light-in-plane.',
    layers: 'How many flattened triangles cover shadowPoint, up to 64.',
  },
  choices: {
    outcome: {
      shadow: 'A true shadow',
      'behind-light': 'Behind the light',
      'beyond-plane': 'Beyond the plane',
      parallel: 'A parallel ray',
      'light-in-plane': 'Light in the plane',
    },
  },
  steps: {
    receiver: { label: 'Receiver', caption: 'The receiver is drawn fully lit.' },
    shadow: {
      label: 'Flattened object',
      caption: 'The object goes through the matrix, and is drawn in one dark colour.',
    },
    mark: {
      label: 'Receiver',
      caption: 'The lit receiver also writes 1 into the stencil buffer, shown here in yellow.',
    },
    unmark: {
      label: 'Cut out',
      caption: 'The flattened object sets the stencil back to 0, and writes no colour or depth.',
    },
    darken: {
      label: 'Darken',
      caption: 'The receiver is drawn again with ambient light only, where the stencil is 0.',
    },
    occluder: { label: 'Object', caption: 'The object itself is drawn as usual.' },
  },
  valueLabels: { shadowPoint: 'Shadow P′', lightPosition: 'Light L' },
  exercises: {
    'shadow-point': {
      question:
        'A point light at L shines on the probe P. Where does the shadow of P fall on the plane ax + by + cz + d = 0?',
      method: 'Work out (π · L) P − (π · P) L in homogeneous coordinates, and divide by its w.',
    },
    'sun-shadow': {
      question:
        'The light is directional (w = 0), and L points towards it. Where does the shadow of the probe P fall on the plane ax + by + cz + d = 0?',
      method: 'The shadow is P − k L, where k = (π · P) / (π · L) with w = 1 for P and 0 for L.',
    },
  },
  mistakes: {
    notDivided: 'That still needs dividing by w.',
    otherLight: 'That is for the other kind of light. A point has w = 1, and a direction w = 0.',
  },
  tour: {
    question: {
      title: 'Where does the shadow of P fall?',
      text: 'Follow the light’s ray through P until it meets the floor, at P′. That is a **projection**, so one 4 × 4 matrix M can do it.',
      task: 'Drag P over the object, and watch P′.',
    },
    flatten: {
      title: 'Flatten the whole object',
      text: 'Draw the object a second time, through M and in one dark colour. Every triangle lands flat on the floor, and together they are the shadow.',
      task: 'Lower the light to make it grow.',
    },
    'z-fighting': {
      title: 'Two things in one plane',
      text: 'Shadow and floor have the same depth, so rounding decides which shows: **z-fighting**. An offset pulls the shadow’s depth forward.',
      task: 'Switch on polygon offset.',
    },
    'double-blending': {
      title: 'Darker where it overlaps',
      text: 'A see-through shadow keeps the tiles. But each flat triangle darkens the floor again, so overlaps show: **double blending**. This light should cast one even shade.',
    },
    spill: {
      title: 'A shadow on nothing',
      text: 'M knows only an endless plane. Where the real floor stops, the shadow carries on, and hangs in mid-air.',
    },
    stencil: {
      title: 'One cure for all three',
      text: 'Mark the floor in the **stencil buffer**, shown yellow, and let the flat copy cut its shape out. Then draw the floor again, unlit, only in the hole.',
      task: 'Step on to the finished picture.',
    },
    'false-shadow': {
      title: 'A shadow that should not be',
      text: 'The light is under the object, yet M projects backwards through it. Such points get w < 0, and clipping can remove them.',
      task: 'Keep the sign of w.',
    },
  },
  labels: {
    noShadow: 'The light is in the plane: no shadow',
    noShadowPoint: 'w = 0, so P′ is at infinity',
    ...lightLabels,
    scene: 'An object above a tiled receiver, and the light’s line through the probe P to its shadow P′.',
    normal: 'Normal n',
    matrix: 'Projection onto the plane π',
    plane: 'Plane π',
    homogeneousLight: 'Light L',
    layers: 'Triangles over P′',
    shadow: 'P is between the light and the plane, so P′ is its **shadow**.',
    'behind-light': 'w < 0: P is behind the light, so P′ is a **false shadow**.',
    'beyond-plane': 'P is on the far side of the plane, so P′ is a **false shadow**.',
    parallel: 'w = 0: the ray through P is parallel to the plane, and **never lands**.',
    'light-in-plane': 'π · L = 0: the light lies in the plane, so there is **no shadow** to draw.',
  },
}
