import { lensRuleText, lensText, modelText } from '#i18n'

const caption = 'Three matrices, a division and the viewport take a vertex from its model to a pixel.'

export const text = {
  title: 'Coordinate spaces',
  teaches:
    'One vertex and its model travel from object space through world, eye, clip and NDC space to the window, with every matrix and coordinate shown. The camera is set by lookAt or by Euler angles about a reference point. With w = 0 the vertex is a vector, which no translation moves.',
  hint: 'Drag the vertex or the camera.',
  caption,
  params: {
    vertex: { label: 'Vertex', help: 'In object space, where the model spans −1 to 1.' },
    w: {
      label: 'w',
      help: 'The fourth coordinate: 0 for a vector, and otherwise the point is (x, y, z) / w.',
      options: { 0: '0: vector', 1: '1: point' },
    },
    scale: { label: 'Scale', help: 'The model matrix scales first.' },
    rotation: { label: 'Rotation', help: 'The model matrix rotates second.' },
    rotationAxis: { label: 'Rotation axis', help: 'Through the origin, of any length.' },
    translation: { label: 'Translation', help: 'The model matrix translates last.' },
    camera: {
      label: 'Camera',
      help: 'How the view matrix is built.',
      options: { 'look-at': 'lookAt', euler: 'Euler' },
    },
    eyePosition: { label: 'Eye e', help: 'The camera’s position in the world.' },
    target: { label: 'Reference point c', help: 'The world point that the camera looks at.' },
    up: { label: 'Up', help: 'A world direction that points up in the image.' },
    distance: { label: 'Distance d', help: 'From the reference point to the camera.' },
    yaw: { label: 'Yaw ψ', help: 'Carries the camera about the vertical, from +z towards +x.' },
    pitch: { label: 'Pitch θ', help: 'Raises the camera above the reference point.' },
    roll: { label: 'Roll φ', help: 'Turns the camera about its own z axis.' },
    ...lensText,
    viewport: { label: 'Viewport', help: 'x, y, width and height in pixels, as glViewport.' },
    depthRange: { label: 'Depth range', help: 'The window depths of the near and far planes, as glDepthRange.' },
    ...modelText,
    boundingRadius: {
      label: 'Bounding sphere',
      help: 'The radius of a sphere round the target, for which the field of view is worked out; 0 for none.',
    },
  },
  rules: { ...lensRuleText, axis: 'the axis must not be zero', viewport: 'its width and height must be at least 1' },
  presets: {
    basics: { label: 'Basics', caption },
    'eye-space': {
      label: 'Eye',
      caption: 'The view matrix moves the whole world, until the camera is at the origin and looks down −z.',
    },
    'euler-angles': {
      label: 'Euler',
      caption: 'Three angles and a distance place the camera about a reference point, with no up vector.',
    },
    ndc: { label: 'NDC', caption: 'Dividing by w makes the frustum a cube, and shrinks what is far away.' },
    viewport: {
      label: 'Viewport',
      caption: 'A viewport whose shape differs from the camera’s aspect distorts the image.',
    },
    vector: {
      label: 'Vector',
      caption: 'With w = 0 the translations have no effect, and a direction lands on its vanishing point.',
    },
    'up-parallel': {
      label: 'Bad up',
      caption: 'Looking straight down with up along y leaves the camera without an x axis.',
    },
    squash: {
      label: 'Squash',
      caption:
        'This camera looks along +z. The squash Q makes its frustum a box, which the orthographic map O will make the cube.',
    },
  },
  values: {
    modelMatrix: 'Translation · rotation · scale.',
    viewMatrix: 'From world to eye space; null, like all that follows from it, if lookAt has no answer.',
    projectionMatrix: 'From eye to clip space.',
    viewportMatrix: 'From NDC to window coordinates.',
    world: '(x, y, z, w) in world space.',
    eyeCoords: '(x, y, z, w) in eye space.',
    clip: '(x, y, z, w) in clip space.',
    ndc: '(x, y, z) after the division; null if w is 0 in clip space.',
    window: 'x and y in pixels from the bottom left, and depth: gl_FragCoord.xyz.',
    inverseW: '1/w of clip space: gl_FragCoord.w.',
    inside: 'Whether the vertex is in the view volume.',
    fittingFovy:
      'The least fovy, in degrees, that shows all of the bounding sphere at this aspect; null with no sphere, or from inside it.',
    squashMatrix: 'Q, which makes the frustum a box; the identity for an orthographic projection.',
    orthographicMatrix: 'O, which takes that box to the cube. The projection matrix is O · Q.',
    squashed: '(x, y, z) after the squash, divided by w; null if that is 0.',
  },
  valueLabels: {
    eyeCoords: 'In eye space',
    clip: 'In clip space',
    window: 'In the window',
    fittingFovy: 'Fitting fovy',
  },
  exercises: {
    'to-the-window': {
      question:
        'The model is only translated. The camera has up (0, 1, 0), fovy 90° and aspect 1, and the depth range is 0 to 1. Find the point’s (x, y, z, w) in eye and clip space, and its window x, y and depth.',
      method:
        'Add the translation and subtract the eye. The camera’s x, y and z axes are the world’s −z, y and x (−x, if it looks along +z). Apply P, divide by w, and map −1…1 to the viewport and to 0…1.',
    },
  },
  steps: {
    object: { label: 'Object', caption: 'The vertex as the model stores it, in the model’s own axes.' },
    world: { label: 'World', caption: 'The model matrix scales, rotates and translates the model into the scene.' },
    eye: { label: 'Eye', caption: 'The view matrix puts the camera at the origin, looking along the z axis.' },
    clip: {
      label: 'Clip',
      caption: 'A point is inside if x, y and z are all between −w and w. The picture leaves w out.',
    },
    ndc: { label: 'NDC', caption: 'Dividing by w makes the view volume the cube from −1 to 1, with z pointing away.' },
    window: { label: 'Window', caption: 'The viewport scales x and y to pixels, and the depth range scales z.' },
    squash: {
      label: 'Squash',
      caption:
        'The first half of the projection makes the view volume a box. The near and far planes stay where they are.',
    },
  },
  tour: {
    question: {
      title: 'Which pixel shows P?',
      text: 'The camera looks at the model, and the window shows what it sees. How does the GPU get from the vertex P to its pixel? It changes coordinates five times.',
    },
    world: {
      title: 'Place the model',
      text: 'The model stores P in its own axes: **object space**. The **model matrix** M scales, turns and moves it into the world.',
      task: 'Rotate it. Which P stays put?',
    },
    eye: {
      title: 'Measure from the camera',
      text: 'The **view matrix** V moves the whole world, until the camera sits at the origin and looks down −z. That is **eye space**.',
      task: 'Drag the camera. What moves in eye space?',
    },
    clip: {
      title: 'Is P in view?',
      text: 'The **projection matrix** copies the depth of P into the fourth number, w. P is in view only if x, y and z all lie between −w and w.',
      task: 'Drag P until it is clipped.',
    },
    ndc: {
      title: 'Divide by w',
      text: 'Dividing by w shrinks far things more than near ones: that is perspective. The camera’s pyramid becomes a cube from −1 to 1, in **normalised device coordinates** (NDC).',
    },
    viewport: {
      title: 'Stretch it over the pixels',
      text: 'Last, the cube is stretched over the **viewport**, here 400 × 500 pixels. The camera’s view is wider, so the model is squeezed.',
      task: 'Match the aspect to the viewport.',
    },
  },
  mistakes: {
    positiveZ: 'The camera looks down −z, so what is in front of it has a negative z.',
    ndcDepth: 'That depth is still in NDC. Map −1…1 to the depth range too.',
  },
  labels: {
    worldPicture: 'The model with its vertex, and the camera with its view volume, in the world.',
    spacePicture: 'The model, its vertex and the view volume in the space of this step.',
    windowPicture: 'The camera’s image in its viewport, with the vertex marked.',
    object: 'Object',
    world: 'World',
    eye: 'Eye',
    clip: 'Clip',
    ndc: 'NDC',
    window: 'Window',
    vertex: 'Vertex',
    camera: 'Camera',
    coordinates: 'The vertex in each space',
    M: 'Model matrix',
    V: 'View matrix',
    P: 'Projection matrix',
    W: 'Viewport matrix',
    PVM: 'From object to clip space',
    noCamera: 'There is no view matrix',
    inside: 'P is **inside** the view volume, and its fragment gets 1/w = **{inverseW}**.',
    outside: 'P is **outside** the view volume, so it is clipped before the division.',
    behind: 'w is negative: P is **behind the eye**, and is clipped before the division.',
    zeroW: 'In the eye’s own plane **w is 0**, so there is nothing to divide by.',
    singular: 'A scale of 0 makes M **singular**: the model is flat, and M has no inverse.',
    vanishes: 'No translation moves a **vector**. In the window it is the **vanishing point** of its direction.',
    staysVector: 'An orthographic projection keeps **w = 0**, so a vector has no place in the window.',
    eyeOnTarget: 'The eye is **on its reference point**, so it has no direction to look in.',
    upParallel: 'Up is zero or **parallel to the view direction**, so their cross product gives no x axis.',
    noDivision: 'w = 0, so there is nothing to divide by',
    clipped: 'is clipped',
    fittingFovy: 'The fovy that fits the sphere',
    negativeW: 'It is the same point as with every sign changed, but GL **clips** whatever has a negative w.',
    squash: 'Squashed',
    Q: 'Squash',
    O: 'Orthographic map',
    turnedRound: 'For a camera that looks along +z, the third row then changes sign.',
  },
}
