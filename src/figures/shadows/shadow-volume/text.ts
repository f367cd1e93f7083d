import { lightLabels, sceneParamText } from '#i18n'

const caption = 'The stencil counts the volumes that each ray enters and leaves. Only a count of 0 is lit.'

export const text = {
  title: 'Shadow volumes',
  teaches:
    'Silhouette edges, extruded away from the light, bound the space that is in shadow. Drawing those volumes into the stencil buffer counts their faces along every ray at once. The probe follows one ray pass by pass, and shows why counting from the eye fails once the eye is in shadow.',
  hint: 'Drag P or the light.',
  caption,
  params: {
    method: {
      label: 'Method',
      help: 'Counts the faces in front of the visible surface, or those behind it. Depth-fail needs volumes with caps.',
      options: { 'depth-pass': 'Depth-pass', 'depth-fail': 'Depth-fail' },
    },
    showVolumes: { label: 'Show volumes', help: 'Draws the extruded sides in the view from outside.' },
    lightPosition: { label: 'Light position', help: 'A point light, in world space.' },
    eyePosition: { label: 'Eye position', help: 'In world space. The eye looks at the middle of the scene.' },
    probe: { label: 'Probe', help: 'The probed ray goes from the eye through this world point.' },
    ...sceneParamText,
  },
  presets: {
    basics: { label: 'Basics', caption },
    overlap: {
      label: 'Overlap',
      caption: 'Where two volumes overlap the count reaches 2. That is why the stencil counts rather than toggles.',
    },
    'eye-inside': {
      label: 'Eye inside',
      caption:
        'Depth-pass starts from 0 at the eye. With the eye in shadow each count is 1 too low: light and shade swap.',
    },
    'depth-fail': {
      label: 'Depth-fail',
      caption: 'Depth-fail counts from infinity back to the surface, so it does not matter where the eye is.',
    },
    'open-mesh': {
      label: 'Open mesh',
      caption: 'The teapot has holes, so each of its triangles casts a volume, and the counts are higher.',
    },
  },
  values: {
    crossings:
      'The faces that the method counts on the ray, nearest first: distance (null at infinity) and change (±1).',
    increments: 'How many faces add 1.',
    decrements: 'How many faces subtract 1.',
    stencil: 'increments − decrements, wrapped to 0…255 as the buffer does.',
    lit: 'Whether the stencil is 0, so that the last pass lights the pixel.',
    blocked: 'Whether the visible point is really inside a volume.',
    eyeInside: 'Whether the ray starts inside a volume, at the near plane.',
    silhouetteEdges: 'How many edges are extruded.',
    closed: 'Whether every mesh that casts a shadow is closed.',
    extrusion: 'The unit direction in which a vertex at the probe is extruded; null at the light itself.',
    extrudedToFloor: 'Where that edge meets y = 0; null if it never does.',
  },
  steps: {
    ambient: {
      label: 'Depth',
      caption: 'The scene is drawn with ambient light only, which also fills the depth buffer.',
    },
    enter: {
      label: 'Front faces +1',
      caption: 'Front faces nearer than the surface add 1. The colours show the stencil.',
    },
    leave: {
      label: 'Back faces −1',
      caption: 'Back faces nearer than the surface subtract 1. Whatever is not 0 will stay dark.',
    },
    back: { label: 'Back faces +1', caption: 'Back faces hidden by the surface add 1. The colours show the stencil.' },
    front: {
      label: 'Front faces −1',
      caption: 'Front faces hidden by the surface subtract 1. Whatever is not 0 will stay dark.',
    },
    lit: { label: 'Light', caption: 'The scene is drawn again with the light on, only where the stencil is 0.' },
  },
  valueLabels: {
    stencil: 'Stencil',
    lit: 'Drawn lit?',
    blocked: 'Really in shadow?',
    increments: 'Faces that add',
    decrements: 'Faces that subtract',
    eyeInside: 'Eye inside a volume',
    extrusion: 'Direction',
    extrudedToFloor: 'On the floor',
  },
  exercises: {
    'stencil-count': {
      question:
        'Depth-pass counts these faces between the eye and P. The eye is inside one volume or none. Find the stencil, which wraps at 8 bits, whether P is drawn lit, and whether it is really in shadow.',
      method:
        'The stencil is entries less exits; −1 wraps to 255, and only 0 is lit. The true count is 1 more if the eye is inside.',
    },
    extrude: {
      question:
        'A silhouette vertex at the probe is extruded away from a point light. Find the unit direction of that edge of the shadow volume, and where it meets the floor y = 0.',
      method: 'The edge is P + k (P − L). Normalise P − L, and choose the k that makes y zero.',
    },
  },
  mistakes: {
    swapped: 'That is the subtraction the other way round. Below 0, the count wraps to 255.',
    straightDown: 'The edge runs away from the light, not straight down.',
  },
  tour: {
    volume: {
      title: 'A shadow fills space',
      text: 'Take each object’s outline as the light sees it, in orange, and sweep it away from the light. All within this purple **shadow volume** is in shadow.',
      task: 'Drag the light, and watch the outlines.',
    },
    count: {
      title: 'Is P inside one?',
      text: 'Walk along the blue ray from the eye to P. Count +1 on entering a volume, and −1 on leaving. Anything left over means shadow.',
      task: 'Drag P to where the count is 0.',
    },
    'front-faces': {
      title: 'Count every pixel at once',
      text: 'The GPU draws the volumes’ front faces, unseen. Each one nearer than the scene adds 1 to its pixel of the **stencil buffer**: yellow is 1, blue 2 and orange 3.',
    },
    'back-faces': {
      title: 'Take away the exits',
      text: 'Back faces subtract 1, so a ray that passes right through a volume is back at 0. What stays yellow is the shadow.',
      task: 'Step on to light the pixels at 0.',
    },
    'eye-inside': {
      title: 'When the eye is in shadow',
      text: 'The count starts from 0, but this eye is already inside a volume. Every count is 1 too low, so light and shadow swap in its view.',
      task: 'Drag the eye out of the volume.',
    },
    'depth-fail': {
      title: 'Count from the other end',
      text: '**Depth-fail** counts the faces behind P, along the dashed ray from infinity. Out there the count is always 0, wherever the eye may be.',
      task: 'Drag P into the light.',
    },
  },
  labels: {
    ...lightLabels,
    outside: 'The objects with their silhouette edges and shadow volumes, and the ray from the eye to the probe P.',
    outsideTitle: 'From outside',
    image: 'What the eye sees, with the probe P.',
    eye: 'Eye',
    plot: 'The count along the probed ray, which steps at each face of a volume.',
    distance: 'distance from the eye',
    count: 'count',
    edges: 'Silhouette edges',
    openEdges: 'Silhouette edges (open mesh)',
    increments: 'Faces that add 1',
    decrements: 'Faces that subtract 1',
    lit: 'Stencil = **0**, so P is drawn **lit**.',
    shadowed: 'Stencil = **{stencil}**, so P stays **in shadow**.',
    wronglyLit: 'Stencil = **0**, which is **wrong**: P is in shadow, but so is the eye.',
    wronglyShadowed: 'Stencil = **{stencil}**, which is **wrong**: P is lit, but the eye is in shadow.',
    counting: 'So far, the stencil holds **{stencil}**.',
    missed: 'The ray meets no surface, so there is nothing to light.',
    tooLarge: 'Volumes are rebuilt whenever the light moves, so a scene of over {most} triangles gets **no shadows**.',
    noVolumes: 'Too many triangles: **no shadows**.',
    noSurface: 'The ray meets **no surface**.',
    litInError: 'Stencil = **0**: P is **wrongly lit**.',
    darkInError: 'Stencil = **{stencil}**: P is **wrongly dark**.',
  },
}
