import { sceneParamText } from '#i18n'

const caption = 'A reflected copy of the scene is drawn only where the stencil buffer marks the mirror.'

export const text = {
  title: 'Planar mirror',
  teaches:
    'A flat mirror shows the scene reflected in its plane. Four passes draw it: a stencil mask, the reflected scene, the translucent glass and the real scene. Four presets each leave out a precaution that this needs, and the view from outside shows where the virtual objects are.',
  hint: 'Drag the mirror or its normal.',
  caption: 'A mirror is drawn as a second copy of the scene, reflected in the mirror’s plane.',
  params: {
    method: {
      label: 'Method',
      help: 'What confines the reflection to the mirror: nothing, the stencil test, or a texture drawn every frame.',
      options: { none: 'None', stencil: 'Stencil', texture: 'Texture' },
    },
    flipWinding: { label: 'Flip winding', help: 'A reflection turns anticlockwise triangles clockwise.' },
    reflectLights: { label: 'Reflect the light', help: 'Lights the virtual objects with the virtual light.' },
    clipPlane: { label: 'Clip plane', help: 'Discards whatever is behind the mirror before it is reflected.' },
    plane: {
      label: 'Plane a, b, c, d',
      help: 'The mirror’s plane ax + by + cz + d = 0. The normal may have any length.',
    },
    mirrorSize: { label: 'Mirror size', help: 'Its width and height.' },
    opacity: { label: 'Glass opacity', help: 'The alpha with which the glass is blended over the reflection.' },
    objectBehind: { label: 'Object behind', help: 'Puts a gold pillar behind the mirror.' },
    lightPosition: { label: 'Light position', help: 'In world space.' },
    probe: { label: 'Probe', help: 'A point of the mirror’s plane: right of and above the mirror’s centre.' },
    ...sceneParamText,
  },
  rules: { normal: 'its normal (a, b, c) must not be zero' },
  presets: {
    basics: { label: 'Basics', caption },
    'no-stencil': {
      label: 'No stencil',
      caption: 'Without the mask the virtual objects are simply more objects, and show outside the frame.',
    },
    'winding-not-flipped': {
      label: 'Winding',
      caption: 'Reflection reverses each triangle’s winding, so culling removes the fronts and leaves the insides.',
    },
    'lights-not-reflected': {
      label: 'Lights',
      caption: 'Lit by the real light, the virtual objects are bright on faces that are really dark.',
    },
    'no-clip-plane': {
      label: 'No clip plane',
      caption:
        'The gold pillar stands behind the mirror. Unclipped, it is reflected to the front and shows in the glass.',
    },
    'dynamic-texture': {
      label: 'Texture',
      caption: 'The reflected scene goes into a texture, which the mirror reads at each pixel’s own window position.',
    },
  },
  values: {
    reflectionMatrix: 'The reflection in the plane.',
    reflectedLight: 'The virtual light’s position.',
    probePoint: 'The probe in world space.',
    probeOnMirror: 'Whether the probe is inside the mirror’s outline.',
  },
  valueLabels: { reflectionMatrix: 'Reflection matrix', reflectedLight: 'Virtual light' },
  exercises: {
    'reflection-matrix': {
      question:
        'A mirror lies in the plane ax + by + cz + d = 0. Find the 4 × 4 reflection matrix and the position of the virtual light.',
      method:
        'Scale the plane so that its normal n has length 1. A point p then goes to p − 2 (n · p + d) n: the matrix is I − 2 n nᵀ, with translation −2 d n.',
    },
    'virtual-light': {
      question:
        'A mirror lies in the plane ax + by + cz + d = 0. Where must the light be put to light the reflected scene?',
      method: 'With n = (a, b, c), a point p goes to p − 2 (n · p + d) n / (n · n).',
    },
  },
  steps: {
    mask: {
      label: 'Mask',
      caption:
        'The mirror’s outline writes 1 into the stencil buffer and nothing into colour or depth. It is shown here in yellow.',
    },
    reflected: { label: 'Reflected scene', caption: 'The scene and its light go through the reflection matrix.' },
    mirror: {
      label: 'Glass',
      caption: 'The glass is blended over the reflection, and its own depth replaces that of the virtual objects.',
    },
    real: {
      label: 'Real scene',
      caption: 'The real objects are drawn as usual, and hide the mirror where they are nearer.',
    },
    offscreen: {
      label: 'Into a texture',
      caption: 'The reflected scene is drawn off screen with the same camera. This is what the texture holds.',
    },
    textured: { label: 'Textured mirror', caption: 'The mirror cuts its own outline out of that texture.' },
  },
  tour: {
    question: {
      title: 'A mirror without rays?',
      text: 'Light bounces off the glass at P, but a GPU draws triangles and bounces nothing. So how did the reflection get there?',
    },
    'second-scene': {
      title: 'It is a second room',
      text: 'Everything is drawn twice, once flipped through the mirror’s plane. Through the frame, the copy looks like a reflection. Round the frame, the trick shows.',
    },
    mask: {
      title: 'Mark the mirror’s pixels',
      text: 'So first draw only the mirror’s outline, into the **stencil buffer**. It is a mask, yellow here. The copy may then draw only where it is marked.',
      task: 'Click the small picture of the reflection.',
    },
    'glass-and-room': {
      title: 'Build it up',
      text: 'The copy now ends at the mask’s edge. Next the glass tints it and writes its own depth, so that real objects in front of it can cover it.',
      task: 'Add the glass, then the real scene.',
    },
    winding: {
      title: 'Inside out',
      text: 'A reflection turns anticlockwise triangles clockwise. Culling then throws away the fronts, and the mirror shows the insides of things.',
      task: 'Flip the winding.',
    },
    lights: {
      title: 'Lit from the wrong side',
      text: 'The mirror faces the objects’ dark backs, yet here they shine. The copy is lit by the real light, and needs a reflected one.',
      task: 'Reflect the light.',
    },
    'clip-plane': {
      title: 'A ghost from behind',
      text: 'The gold pillar stands behind the mirror, so its copy lands in front and shows in the glass. Whatever is behind the plane must be clipped first.',
      task: 'Switch on the clip plane.',
    },
  },
  mistakes: {
    once: 'That point is on the mirror. Go twice the distance.',
    longNormal: 'Scale the plane first, so that its normal has length 1.',
  },
  labels: {
    headline: 'Light: {real} from the mirror. **Its image: {image}**',
    scene: 'Objects in front of a framed mirror, with a ray from the probe P to what it reflects.',
    outside: 'The real objects, the mirror and the faint virtual objects behind it, seen from outside.',
    outsideTitle: 'From outside',
    stencil: 'The stencil buffer: yellow where it holds 1.',
    depth: 'The depth buffer, dark where near.',
    stencilTitle: 'Stencil',
    depthTitle: 'Depth',
    mirror: 'Mirror',
    normal: 'Normal n',
    light: 'Light',
    probe: 'Probe P',
    real: 'real',
    virtual: 'virtual',
    matrix: 'Reflection matrix',
    reflectedFrame: 'Reflection',
    mirrorFrame: '+ glass',
    realFrame: '+ real scene',
    offscreenFrame: 'Texture',
    texturedFrame: 'On the glass',
    correctTitle: 'As it should be',
    correct: 'The same view, with the winding flipped and the light reflected.',
  },
}
