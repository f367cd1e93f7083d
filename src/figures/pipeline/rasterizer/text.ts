const caption =
  'A pixel gets a fragment if its centre is inside all three edges, whose functions also weight the colours.'
const edgeCaption = 'The edge function changes sign at the edge. Centres on the wrong side drop out.'

export const text = {
  title: 'Rasterisation',
  teaches:
    'A triangle is dragged over big pixels. Three edge functions decide which centres it covers and give their barycentric coordinates; a tie rule gives each centre on a shared edge to one triangle. Scanline interpolation reaches the same fragments another way. The probe shows one pixel’s arithmetic and its fragment.',
  hint: 'Drag a vertex or P.',
  caption,
  params: {
    method: {
      label: 'Method',
      help: 'Both give the same fragments.',
      options: { 'edge-functions': 'Edge functions', scanline: 'Scanline' },
    },
    tieRule: {
      label: 'Tie rule',
      help: 'Which edges cover a centre that lies exactly on them. OpenGL asks only that a shared edge has one owner.',
      options: { 'top-left': 'Top-left', all: 'All', none: 'None' },
    },
    gridSize: { label: 'Grid', help: 'Columns and rows of pixels.' },
    pixel: { label: 'Pixel', help: 'The probed pixel, from the bottom left. Its centre is half a pixel further on.' },
    triangle: {
      label: 'Triangle',
      help: 'Three points in window coordinates, with y up.',
      options: { 0: 'A', 1: 'B', 2: 'C' },
    },
    neighbor: { label: 'Neighbour D', help: 'The third vertex of a second triangle, which shares the edge BC.' },
    colors: {
      label: 'Colours',
      help: 'RGB at each vertex. They are interpolated and shown as they are, as sRGB.',
      options: { 0: 'A', 1: 'B', 2: 'C' },
    },
    depths: { label: 'Depths', help: 'The window depths of A, B and C.' },
    point: { label: 'Point', help: 'Any point, to be tested and interpolated in place of the probed pixel’s centre.' },
  },
  presets: {
    basics: { label: 'Basics', caption },
    'edge-function': {
      label: 'Edges',
      caption: 'An edge function is linear in x and y: zero on the edge, and of one sign on each side.',
    },
    'shared-edge': {
      label: 'Shared edge',
      caption: 'BC runs through pixel centres. It is a left edge of only one triangle, and that one draws them.',
    },
    'drawn-twice': {
      label: 'Twice',
      caption: 'If every edge owns its ties, both triangles draw the seam, which shows as soon as they are blended.',
    },
    gap: {
      label: 'Gap',
      caption: 'If no edge owns its ties, neither triangle draws the seam, and the background shows through.',
    },
    scanline: {
      label: 'Scanline',
      caption: 'Interpolate down two edges to the ends of the span, and then along the span.',
    },
    sliver: { label: 'Sliver', caption: 'A triangle thinner than a pixel slips between the centres and falls apart.' },
  },
  values: {
    area: 'The triangle’s signed area S in pixels: positive if ABC is anticlockwise.',
    edgeValues: 'The edge functions of BC, CA and AB at the probed centre.',
    barycentric: 'The weights of A, B and C there; null if the triangle has no area.',
    covered: 'Whether ABC makes a fragment for the probed pixel.',
    color: 'That fragment’s colour, or null.',
    depth: 'That fragment’s depth, or null.',
    frontFacing: 'Whether ABC is anticlockwise; null if it has no area.',
    span: 'The x at which the probe’s scanline enters and leaves ABC, or null.',
    fragmentCount: 'How many pixels of the grid ABC covers.',
    drawnTwice: 'How many pixels both triangles cover.',
    gaps: 'How many centres on the shared edge neither triangle covers.',
    point: 'The point that is tested: the probed pixel’s centre, unless one is posed.',
  },
  valueLabels: { barycentric: 'Barycentric coordinates', depth: 'Depth' },
  exercises: {
    fragment: {
      question:
        'Pixel (x, y) has its centre at (x + ½, y + ½). Find that centre’s barycentric coordinates for A, B and C, and its fragment’s depth.',
      method:
        'A vertex’s weight is the edge function of the opposite edge over twice the triangle’s area. The depth is the weighted sum of the three depths.',
    },
  },
  steps: {
    box: { label: 'Box', caption: 'Only the centres in the triangle’s bounding box need a test.' },
    ab: { label: 'Edge AB', caption: edgeCaption },
    bc: { label: 'Edge BC', caption: edgeCaption },
    ca: { label: 'Edge CA', caption: edgeCaption },
    crossings: {
      label: 'Crossings',
      caption: 'Where the scanline crosses an edge, x and colour are interpolated along that edge.',
    },
    span: { label: 'Span', caption: 'Centres between the two crossings get fragments, interpolated along the span.' },
    fragments: { label: 'Fragments', caption: 'Each covered pixel gets a fragment with its own depth and colour.' },
  },
  tour: {
    question: {
      title: 'Which pixels are the triangle’s?',
      text: 'A triangle has exact edges, but a screen has only squares. So each pixel is judged by one point, the dot at its centre. Is that dot inside?',
    },
    edge: {
      title: 'Ask one edge',
      text: 'One cross product gives each centre a number: zero on the edge AB, positive on the triangle’s side, negative beyond. This is its **edge function**.',
      task: 'Drag A or B until P is positive.',
    },
    'three-edges': {
      title: 'Ask all three',
      text: 'Do the same for BC and CA. A centre is inside when all three numbers are positive: the blue pixels. Each becomes a **fragment**.',
      task: 'Drag P to where only BC is negative.',
    },
    weights: {
      title: 'The same numbers mix the colours',
      text: 'Each edge’s share of their sum weights the opposite vertex. These **barycentric coordinates** mix the red of A, the green of B and the blue of C.',
      task: 'Drag P until C weighs over 0.6.',
    },
    ties: {
      title: 'What about zero?',
      text: 'The shared edge BC runs exactly through centres. If both triangles claim these **ties**, the pixels marked 2 are drawn twice.',
      task: 'Let neither triangle claim them.',
    },
    'top-left': {
      title: 'One owner for each tie',
      text: 'By the **top-left rule**, a triangle wins a tie only on a top or a left edge. BC is a left edge of BDC alone, so the seam is drawn exactly once.',
    },
  },
  labels: {
    picture: 'A triangle over a grid of large pixels, with those that it covers filled in.',
    vertex: 'Vertex {name}',
    probe: 'Probe P',
    atCentre: 'At the centre P = {centre}',
    edges: 'The edges at the probe',
    edge: 'Edge',
    passes: 'Passes',
    weight: 'Weight λ',
    noSpan: 'This scanline does not cross the triangle.',
    inside: 'P is **inside** all three edges.',
    outside: 'P is **outside** an edge: no fragment.',
    tieWon: 'A **tie**, on an edge that owns it: covered.',
    tieLost: 'A **tie**, on an edge that does not own it: no fragment.',
    noArea: 'The triangle has **no area**, so it has no fragments and no barycentric coordinates.',
    record: 'Fragment of ABC',
    pixel: 'Pixel',
    depth: 'Depth',
    color: 'Colour',
    facing: 'Facing',
    front: 'front',
    back: 'back',
    counts: 'Fragments: {fragmentCount}, for an area of {area}.',
    pairCounts: 'Drawn twice: {drawnTwice}. Gaps: {gaps}.',
    covered: 'P is **in** ABC',
    uncovered: 'P is **not in** ABC',
  },
}
