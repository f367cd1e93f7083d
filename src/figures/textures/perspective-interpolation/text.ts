import { probeLabels, textureText } from '#i18n'

const caption =
  'Where w varies, equal steps on the screen are unequal on the quad. So interpolate s/w and 1/w, and divide.'

export const text = {
  title: 'Perspective correction',
  teaches:
    'The same quad is textured twice: with s and t interpolated linearly on the screen, and with s/w, t/w and 1/w interpolated and then divided. The side view shows why the first goes wrong, and the probe works one pixel both ways.',
  hint: 'Drag P.',
  caption,
  params: {
    turn: { label: 'Turn', help: 'The quad’s angle about its vertical axis.' },
    distance: { label: 'Distance', help: 'From the eye to the quad’s centre. The lens zooms in to make up for it.' },
    subdivisions: { label: 'Subdivisions', help: 'Cells along each side of the quad, of two triangles each.' },
    showEdges: { label: 'Triangles', help: 'Draws the triangles’ edges.' },
    depths: {
      label: 'w left, right',
      help: 'Poses the w of the left and right edges directly, in place of the turn and the distance.',
    },
    probe: { label: 'Probe', help: 'The share of the way across and up the quad, as measured on the screen.' },
    texture: textureText,
  },
  presets: {
    basics: { label: 'Basics', caption },
    midpoint: {
      label: 'Midpoint',
      caption: 'Halfway across the screen from w = 1 to w = 3, only a quarter of the texture has gone by.',
    },
    'head-on': { label: 'Head-on', caption: 'Where w is the same everywhere it cancels, and both methods agree.' },
    subdivided: {
      label: 'Subdivided',
      caption: 'Every vertex is right by either method, so smaller triangles hide the error.',
    },
    'far-away': {
      label: 'Far away',
      caption: 'The error depends on the ratio of the two depths, so it fades with distance.',
    },
  },
  values: {
    depths: 'The w of the quad’s left and right edges.',
    linear: '(s, t) at the probe, interpolated linearly on the screen.',
    overW: '(s/w, t/w, 1/w) at the probe, interpolated linearly on the screen.',
    correct: 'The perspective-correct (s, t) at the probe.',
    w: 'The probe’s own w.',
  },
  valueLabels: { w: 'w', correct: 'True (s, t)', overW: '(s/w, t/w, 1/w)' },
  exercises: {
    'correct-s': {
      question:
        'A quad has s = 0 on its left edge and s = 1 on its right, and t from 0 at the bottom to 1 at the top. The probe is these shares of the way across and up on the screen. Find its w and its true (s, t).',
      method: 'Interpolate 1/w and s/w linearly across, and divide. A column has one w, so t is linear along it.',
    },
    'over-w': {
      question:
        'A quad has s from 0 on the left to 1 on the right, and t from 0 to 1 upwards. On screen, the probe is these shares of the way across it and up its own column. Find what is interpolated, and (s, t).',
      method:
        'Interpolate 1/w and s/w across. A column has one w, so t is the share up it. Divide by 1/w to get (s, t).',
    },
  },
  mistakes: {
    onScreen: 'That is linear on the screen. Interpolate s/w and 1/w, and divide.',
    notDivided: 'Those still need dividing by 1/w.',
    linearW: 'On the screen it is 1/w that is linear, not w.',
  },
  tour: {
    question: {
      title: 'Why does the texture bend?',
      text: 'This quad is flat. But its two triangles step evenly through the texture across the screen, and the rows kink where they meet.',
      task: 'Turn the quad until the kink goes.',
    },
    'from-above': {
      title: 'Even pixels, uneven steps',
      text: 'Look from above. Rays through evenly spaced pixels land ever further apart on the quad, at the green dots. So its texture coordinate s must not step evenly.',
    },
    midpoint: {
      title: 'Halfway is not halfway',
      text: 'P is halfway across the quad’s image, so linear steps give s = 0.5. But near things look larger: in truth only column A has gone by, and s = 0.25.',
      task: 'Drag P to the true middle, s = 0.5.',
    },
    divide: {
      title: 'Divide by depth first',
      text: 'With w for depth, s/w and 1/w do step evenly across the screen. Interpolate those, and divide one by the other at each pixel. The rows run straight: **perspective correction**.',
    },
    subdivide: {
      title: 'If you cannot divide',
      text: 'Early consoles skipped that division, and cut the quad up instead. Vertices are always right, so small triangles hide the error.',
      task: 'Subdivide until the two look alike.',
    },
  },
  labels: {
    ...probeLabels,
    linearPicture: 'The quad with screen-linear interpolation, which bends the texture wherever w varies.',
    correctPicture: 'The quad with perspective-correct interpolation.',
    linear: 'Screen-linear',
    correct: 'Perspective-correct',
    linearProbe: 'Probe P, screen-linear',
    side: 'The quad edge-on, with rays from the eye through evenly spaced points of the screen.',
    eye: 'Eye',
    screen: 'screen',
    edge: 'Quad’s edge',
    plot: 's against the position on the screen, by both methods.',
    across: 'across the screen',
    left: 'left',
    right: 'right',
    table: 'The values that are linear on the screen, at both edges and at the probe',
    trueS: 'true s',
    linearS: 'Linear s',
  },
}
