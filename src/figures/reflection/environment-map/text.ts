import { modelText, probeLabels, viewParamText } from '#i18n'

const caption = 'The surroundings are stored by direction, and each fragment looks up its reflected direction R.'

export const text = {
  title: 'Environment mapping',
  teaches:
    'The surroundings are drawn once, from the object’s centre, into a cube, sphere or latitude-longitude map. The probe links a reflected direction to its texel. The presets show what each map distorts, what changes in eye space, and how far the result is from a true reflection when things are near.',
  hint: 'Drag the probe, or turn the view.',
  caption,
  params: {
    mapType: {
      label: 'Map',
      help: 'How directions are laid out in the texture.',
      options: { cube: 'Cube', sphere: 'Sphere', 'lat-long': 'Lat-long' },
    },
    space: {
      label: 'R in',
      help: 'The space in which R is looked up. In eye space the map turns with the eye.',
      options: { world: 'World space', eye: 'Eye space' },
    },
    ...viewParamText,
    compare: {
      label: 'True reflection',
      help: 'Shows beside it what rays from the surface itself meet. The object does not reflect itself.',
    },
    nearObject: { label: 'Near ball', help: 'Puts a ball next to the object.' },
    nearPosition: { label: 'Ball position', help: 'In world space.' },
    mapSize: {
      label: 'Map size',
      help: 'Texels along a cube face. The sphere map has twice as many a side, and the lat-long map 4 by 2 times as many.',
    },
    probe: {
      label: 'Probe',
      help: 'The probed point of the picture, right of and above the object’s centre, in world units.',
    },
    direction: {
      label: 'Pose R',
      help: 'A direction in world space, of any length, to look up in place of the probe’s.',
    },
    ...modelText,
    texture: {
      label: 'Panorama',
      help: 'A latitude-longitude PNG, JPEG or WebP image, by URL or as a File. It is taken to be infinitely far away.',
      options: { none: 'Room' },
    },
  },
  rules: { direction: 'it must not be zero' },
  presets: {
    basics: { label: 'Cube map', caption },
    'sphere-map': {
      label: 'Sphere map',
      caption:
        'A sphere map is a picture of a mirror ball. Its centre holds R = (0, 0, 1), and its whole rim (0, 0, −1).',
    },
    'lat-long': {
      label: 'Lat-long',
      caption: 'Longitude runs across and latitude up, so each pole is stretched along a whole edge.',
    },
    'eye-space': {
      label: 'Eye space',
      caption: 'In eye space the reflection turns with the eye: wherever you go, the ball shows the door.',
    },
    'rim-distortion': {
      label: 'Rim',
      caption:
        'From behind, the middle of the ball reads the sphere map’s rim, where a few texels stand for a whole wall.',
    },
    'near-object': {
      label: 'Near object',
      caption: 'The map knows directions from the centre only, so whatever is near has the wrong size and place.',
    },
  },
  values: {
    normal: 'The unit normal at the probe, in world space; null off the object or with a posed direction.',
    reflected: 'The unit vector R in world space; null off the object.',
    lookup: 'R in the chosen space, as it is looked up.',
    face: 'The cube face read, such as POSITIVE_X; null for the other maps.',
    coordinates: '(s, t) in the map, or in the cube face by OpenGL’s rule, where t runs down the side faces.',
    texel: 'The column and row that hold (s, t).',
    error:
      'The angle in degrees between the direction looked up and that of the truly reflected point from the centre.',
    incident: 'The unit direction from the eye through the probe, in world space.',
  },
  choices: {
    face: {
      POSITIVE_X: '+X',
      NEGATIVE_X: '−X',
      POSITIVE_Y: '+Y',
      NEGATIVE_Y: '−Y',
      POSITIVE_Z: '+Z',
      NEGATIVE_Z: '−Z',
    },
  },
  steps: {
    capture: { label: 'Capture', caption: 'Each texel stores what lies in its direction from the centre.' },
    reflect: { label: 'Reflect', caption },
  },
  valueLabels: {
    face: 'Face',
    coordinates: '(s, t)',
    direction: 'R',
    incident: 'View ray I',
    normal: 'Normal N',
    lookup: 'R looked up',
  },
  exercises: {
    'cube-face': {
      question:
        'Which face of a cube map does R meet, and at which (s, t)? Both run from 0 to 1 across the face. t grows with −y; s grows with −z on +X, +z on −X, +x on +Z and −x on −Z.',
      method: 'The largest component picks the face. Divide the other two by its size, and take them from −1…1 to 0…1.',
    },
    'sphere-map': {
      question:
        'A sphere map shows a mirror ball seen from +z. It stores a direction R at the x and y of the unit normal halfway between R and (0, 0, 1), taken from −1…1 to 0…1. Find (s, t).',
      method: 'Normalise R. With m = 2 √(x² + y² + (z + 1)²), s = x/m + ½ and t = y/m + ½.',
    },
  },
  mistakes: {
    noBias: 'Those run from −1 to 1. Take them to 0…1.',
    otherWayUp: 's is right, but t runs the other way.',
    notNormalised: 'Normalise R before adding (0, 0, 1).',
  },
  tour: {
    mirror: {
      title: 'A mirror with no rays?',
      text: 'The ball shows the whole room, even the red door behind you. Yet the GPU shades each of its pixels alone, and traces no ray. How?',
    },
    capture: {
      title: 'Photograph the room first',
      text: 'Stand at the ball’s centre and take six pictures, one each way along each axis. Folded up, they hold a colour for every direction: a **cube map**.',
    },
    'look-up': {
      title: 'Look up the reflection',
      text: 'At P, the line of sight bounces about the normal N, and leaves along R. P takes the colour that the map holds for that direction, at the dot R.',
      task: 'Drag P until it reads the tiled floor.',
    },
    'sphere-map': {
      title: 'One picture is enough',
      text: 'A single photograph of a mirror ball also holds every direction: a **sphere map**. The door gets its middle, and the wall of windows is squeezed into its rim.',
      task: 'Drag P to the ball’s edge, and follow R.',
    },
    rim: {
      title: 'Now walk round the back',
      text: 'From here the ball should show the windows. The sphere map has only its thin rim for them, so they are smeared round a pinch.',
      task: 'Choose a map that keeps the windows.',
    },
    near: {
      title: 'Only for distant things',
      text: 'Every map is taken from the centre, not from the surface. The distant walls come out nearly right, but the near pink ball has the wrong size and place. That needs traced rays.',
    },
  },
  labels: {
    ...probeLabels,
    scene: 'A mirror-like object in its surroundings, with the normal and the reflected direction at the probe P.',
    traced: 'The same object with true reflections.',
    mappedTitle: 'From the map',
    tracedTitle: 'Traced',
    map: 'The map laid flat, with the texel that R reads.',
    mapTitle: 'The map',
    ball: 'Ball',
    inWorld: 'R in world space',
    inEye: 'R in eye space',
    onFace: '(s, t) on face {face}',
    error: 'The true reflection lies **{error}°** from the texel read.',
    missed: 'The probe is off the object, so nothing is reflected.',
    off: 'The true reflection is **{error}°** away',
  },
}
