import { sceneParamText } from '#i18n'

const caption = 'A reflected copy of the scene is drawn only where the stencil buffer marks the mirror.'

export const text = {
  title: 'Planar mirror',
  teaches:
    'A flat mirror shows the scene reflected in its plane. Four passes draw it: a stencil mask, the reflected scene, the translucent glass and the real scene. Four presets each leave out a precaution that this needs, and the view from outside shows where the virtual objects are.',
  hint: 'Drag the mirror or its normal.',
  caption,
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
  },
}
