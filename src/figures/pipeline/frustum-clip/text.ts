import { lensRuleText, lensText } from '#i18n'

const caption = 'The projection turns the frustum into a cube, and the triangle is cut to it before the divide by w.'

const planeStep = (label: string, inside: string): { label: string; caption: string } => ({
  label,
  caption: `Corners with ${inside} stay. Each edge that crosses the plane gets a new corner where d is 0.`,
})

export const text = {
  title: 'Frustum and clipping',
  teaches:
    'The projection matrix takes the view frustum to the NDC cube. A triangle is tested by its outcodes, cut against each of the six planes in homogeneous coordinates, divided by w and drawn as a fan. The camera’s own image is clipped by the GPU, for comparison.',
  hint: 'Press play, or drag A, B or C.',
  caption: 'The projection turns the view volume into a cube, and only what lies inside it is drawn.',
  params: {
    ...lensText,
    triangle: {
      label: 'Triangle',
      help: 'Three points in eye space. With forward +z, those of the presets are mirrored in z, to stay in front.',
      options: { 0: 'A', 1: 'B', 2: 'C' },
    },
    order: {
      label: 'Order',
      help: 'Dividing by w before clipping is the classic mistake.',
      options: { 'clip-first': 'Clip first', 'divide-first': 'Divide first' },
    },
    morph: {
      label: 'Warp',
      help: 'Warps the picture from eye space, at 0, into the NDC cube, at 1.',
    },
    cubes: {
      label: 'Equal cubes',
      help: 'A row of cubes of one size, which shows what the projection does to space.',
    },
  },
  rules: lensRuleText,
  presets: {
    basics: { label: 'Basics', caption },
    'trivial-accept': {
      label: 'Accept',
      caption: 'All three outcodes are zero, so the triangle passes whole and no plane is tried.',
    },
    'trivial-reject': {
      label: 'Reject',
      caption: 'All three outcodes share a bit: one plane has the whole triangle outside it.',
    },
    'behind-the-eye': {
      label: 'Behind the eye',
      caption: 'A has a negative w. The near plane cuts it off before anything is divided by it.',
    },
    'divide-first': {
      label: 'Divide first',
      caption: 'Dividing by a negative w throws A beyond the far plane, and the wrong side of BC is drawn.',
    },
    orthographic: {
      label: 'Ortho',
      caption: 'The view volume is a box and w stays 1, so the projection only scales and shifts.',
    },
    squash: {
      label: 'Squash',
      caption:
        'This camera looks along +z. The squash makes its frustum a box: near and far stay, and z = 1.5 goes to 5/3.',
    },
  },
  values: {
    projectionMatrix: 'From eye space to clip space.',
    clipVertices: 'The three vertices as (x, y, z, w) in clip space.',
    outcodes: 'For each vertex, six bits as text: near, far, left, right, bottom, top. 1 is outside.',
    trivial: '“accept”, “reject”, or null when the outcodes do not decide.',
    clippedNdc: 'The corners of the clipped polygon in NDC, in order; empty if nothing is left.',
    squashMatrix: 'Q, which makes the frustum a box; the identity for an orthographic projection.',
    orthographicMatrix: 'O, which takes that box to the cube. The projection matrix is O · Q.',
    squashed: 'Each vertex after the squash, divided by w; null where w is 0.',
  },
  valueLabels: { projectionMatrix: 'Projection matrix', clipVertices: 'Clip coordinates, a vertex to a row' },
  exercises: {
    'clip-coordinates': {
      question:
        'Write the matrix of gluPerspective for this camera, and take the three eye-space vertices to clip space.',
      method:
        'With c = cot(fovy/2), the diagonal starts c/aspect, c. The third row is (0, 0, −(f + n)/(f − n), −2fn/(f − n)), and the fourth makes w = −z. A camera that looks along +z changes the third column’s signs.',
    },
  },
  steps: {
    outcodes: {
      label: 'Outcodes',
      caption: 'Each vertex gets one bit per plane, set if it is outside: near, far, left, right, bottom, top.',
    },
    near: planeStep('Near plane', 'z ≥ −w'),
    far: planeStep('Far plane', 'z ≤ w'),
    left: planeStep('Left plane', 'x ≥ −w'),
    right: planeStep('Right plane', 'x ≤ w'),
    bottom: planeStep('Bottom plane', 'y ≥ −w'),
    top: planeStep('Top plane', 'y ≤ w'),
    fan: {
      label: 'Divide and fan',
      caption: 'What is left is convex. Its corners are divided by w and joined as a fan of triangles.',
    },
  },
  tour: {
    frustum: {
      title: 'What can the camera see?',
      text: 'Only what is inside this cut-off pyramid, the **frustum**. The triangle pokes out of it twice. How can a GPU trim millions of triangles to such an awkward shape?',
    },
    warp: {
      title: 'Warp it into a cube',
      text: 'The projection makes every frustum the same cube. Watch the three equal blocks: the near one swells and the far one shrinks. That is perspective.',
      task: 'Warp it all the way.',
    },
    outcodes: {
      title: 'Six easy tests',
      text: 'After the matrix, inside means that x, y and z each lie between −w and w. A vertex gets a 1 for each test it fails: its **outcode**.',
      task: 'Drag C until it has only zeros.',
    },
    cut: {
      title: 'One plane at a time',
      text: 'A fails the near plane’s test, so the grey tip goes. Where its two edges cross the plane, new corners take its place.',
      task: 'Step on to the plane that cuts off C.',
    },
    fan: {
      title: 'Back to triangles',
      text: 'What is left is convex, so it splits into a **fan** of triangles. Only now is each corner divided by w, and drawn.',
      task: 'Drag B out, to get six corners.',
    },
    'divide-first': {
      title: 'Why not divide first?',
      text: 'A is behind the eye, so its w is negative. Dividing by that flips A to the front, and the pink piece is not even part of the triangle.',
      task: 'Clip first instead.',
    },
  },
  mistakes: {
    divided: 'Those are divided by w already. Clip coordinates come before that.',
  },
  labels: {
    eyeSpace: 'The camera, its frustum and the triangle ABC in eye space, with the part that is kept filled in.',
    ndc: 'The NDC cube with the same triangle.',
    image: 'The triangle as the GPU clips and draws it, with the computed polygon outlined.',
    eyeTitle: 'Eye space',
    morphTitle: 'Eye space to NDC: {percent}%',
    ndcTitle: 'The cube (NDC)',
    imageTitle: 'Camera’s image',
    matrix: 'Projection matrix',
    corners: 'Corners in clip space',
    vertex: 'Vertex {name}',
    eye: 'eye',
    near: 'near',
    far: 'far',
    outcode: 'NFLRBT',
    ndcColumn: 'NDC',
    removed: 'cut off',
    cutAt: '{edge}, t = {t}',
    accept: 'OR is 000000: **trivial accept**',
    reject: 'AND is {and}: **trivial reject**',
    undecided: 'OR is {or} and AND is 000000: **clip**',
    fan: '**{count} corners**; triangles in the fan: **{triangles}**',
    nothing: '**Nothing is left** to draw.',
    zeroW: 'A vertex has w = 0, so it **cannot be divided**. Clip first.',
    in: 'in',
    out: 'out',
    fails: 'fails for **{names}**',
    allPass: 'holds for **every corner**',
    warp: 'Warp the frustum into the cube',
    crossing: 'Where an edge crosses, from its ends’ distances d inside the plane',
    squashTitle: 'Squashed into a box',
    factors: 'The projection in two moves',
    squash: 'Squash',
    orthographicMap: 'Orthographic map',
  },
}
