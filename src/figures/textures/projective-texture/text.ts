import { probeLabels, sceneParamText, textureText } from '#i18n'

const caption =
  'A projector is a camera in reverse: bias · projection · view takes each point to its place in the image.'

export const text = {
  title: 'Projective texturing',
  teaches:
    'Texture coordinates come from a projector’s view and projection matrices and a bias, with a division by q. The probe follows one point along that chain. The presets show why the division belongs in the fragment shader, and the second image behind the projector. Nothing casts a shadow: that takes a shadow map.',
  hint: 'Drag the projector or P.',
  caption,
  params: {
    divide: {
      label: 'Divide by q',
      help: 'After interpolation or before it.',
      options: { fragment: 'Per fragment', vertex: 'Per vertex' },
    },
    fovy: {
      label: 'Field of view',
      help: 'The projector’s vertical angle. Its aspect is the image’s, and its near and far planes are at 1 and 11.',
    },
    testQ: { label: 'Only q > 0', help: 'Leaves out the points behind the projector.' },
    display: {
      label: 'Show',
      help: 'The image, or s/q as red and t/q as green.',
      options: { image: 'Image', coordinates: 's, t' },
    },
    subdivisions: { label: 'Subdivisions', help: 'Cells along each side of the floor and the wall.' },
    projectorPosition: { label: 'Projector position', help: 'In world space.' },
    projectorTarget: {
      label: 'Projector aim',
      help: 'The world point at the centre of its image. Its up direction is +y.',
    },
    probe: { label: 'Probe', help: 'The world point that is followed.' },
    ...sceneParamText,
    texture: { ...textureText, label: 'Image' },
    floor: { ...sceneParamText.floor, label: 'Floor and wall' },
  },
  rules: { aim: 'the projector must aim at a point other than its own position' },
  presets: {
    basics: { label: 'Basics', caption },
    'per-vertex': {
      label: 'Per vertex',
      caption: 's/q is not linear across a triangle, so dividing at the vertices warps the image on large ones.',
    },
    'reverse-projection': {
      label: 'Reverse projection',
      caption:
        'In the opposite frustum, s, t and q are negative. The signs cancel, and an inverted image lands on the wall.',
    },
    'q-test': { label: 'Testing q', caption: 'Projecting only where q > 0 removes the image behind the projector.' },
    coordinates: {
      label: 'Coordinates',
      caption: 'Red is s/q and green t/q. They are the same all along each of the projector’s rays.',
    },
  },
  values: {
    textureMatrix: 'Bias · projection · view.',
    inProjector: 'The probe in the projector’s eye space.',
    clip: 'The probe in the projector’s clip space.',
    stpq: 'The probe’s (s, t, p, q), before the division.',
    coordinates: '(s/q, t/q); null where q is 0.',
    perVertex: 'What dividing at the vertices gives on the probe’s triangle; null if the probe is on none.',
    outcome: 'What the probe receives by the chosen method: image, outside, behind or reversed.',
  },
  choices: {
    outcome: {
      image: 'The image',
      outside: 'Outside the image',
      behind: 'Behind the projector',
      reversed: 'The reverse projection',
    },
  },
  steps: { project: { label: 'Project', caption } },
  valueLabels: { coordinates: '(s/q, t/q)' },
  exercises: {
    coordinates: {
      question:
        'A projector with a square image looks down −z, with y up. Which texture coordinates (s/q, t/q) does the probe get?',
      method: 'Subtract the projector’s position. At 90° the NDC are x/−z and y/−z, and the bias takes −1…1 to 0…1.',
    },
  },
  tour: {
    question: {
      title: 'A slide projector',
      text: 'One image falls across the wall, the floor and the object, though none of them stores where it goes. How does each point find its colour?',
      task: 'Drag the projector somewhere else.',
    },
    camera: {
      title: 'A camera in reverse',
      text: 'Ask where a camera in the projector’s place would see P. Its matrices give (s, t) and a depth q, and (s/q, t/q) is P’s spot in the image.',
      task: 'Drag P until it leaves the image.',
    },
    rays: {
      title: 'Straight through',
      text: 'All points on the blue ray read the same spot. So the image reaches P, though the object is in the way. Stopping it would take a **shadow map**.',
    },
    'per-vertex': {
      title: 'Dividing too early',
      text: 'Here s/q is worked out at the wall’s four corners, and blended between them. But s/q does not change evenly, so the image bends where the two triangles meet.',
      task: 'Straighten the image.',
    },
    reverse: {
      title: 'A ghost behind the projector',
      text: 'The projector aims at the floor, yet the wall behind gets an inverted copy. There s, t and q are all negative, and the signs cancel: **reverse projection**.',
      task: 'Get rid of the ghost.',
    },
  },
  labels: {
    ...probeLabels,
    scene: 'A projector casts an image over an object, a floor and a wall, with its ray to the probe P.',
    slide: 'The projector’s image, with the point that the probe reads.',
    projector: 'Projector',
    aim: 'Aim',
    matrix: 'Bias B · projection Pr · view V',
    chain: 'The probe after each matrix',
    perVertex: 'Divided per vertex',
    image: 'Both are in 0…1, so P **gets the image**.',
    outside: 'P is **outside** the projector’s image.',
    behind: 'q ≤ 0: P is **behind** the projector.',
    reversed: 'q < 0: P gets the **reverse projection**.',
    slideTitle: 'The image',
    imageShort: 'in the image',
    outsideShort: 'outside',
    behindShort: 'behind the projector',
    reversedShort: 'reversed',
    perVertexShort: 'Per vertex',
  },
}
