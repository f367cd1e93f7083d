export const text = {
  title: 'Composition',
  teaches:
    'Where things stand in the frame decides what a viewer sees first. Move the subjects, the camera and the sun of a small landscape, under overlays for thirds, leading lines, positive and negative space, and visual weight. They are computed from the picture, and are painters’ rules of thumb rather than laws of vision.',
  hint: 'Drag a ring.',
  caption: 'Place, light and colour decide where the eye goes. Each overlay is a rule of thumb.',
  params: {
    overlay: {
      label: 'Overlay',
      help: 'A rule of thumb, computed from the picture.',
      options: { none: 'None', thirds: 'Thirds', lines: 'Lines', space: 'Space', weight: 'Weight' },
    },
    treePosition: { label: 'Tree', help: 'Its x and z on the ground, in metres.' },
    figurePosition: { label: 'Figure', help: 'Where the person stands, as x and z.' },
    grovePosition: { label: 'Grove', help: 'The middle of the other trees, as x and z.' },
    grove: {
      label: 'Planting',
      help: 'How the other trees are laid out. An avenue lines a road.',
      options: { none: 'None', cluster: 'Cluster', scattered: 'Scattered', row: 'Row', avenue: 'Avenue' },
    },
    accent: { label: 'Tree’s colour', help: 'From that of the other trees, at 0, to a warm one, at 1.' },
    showFigure: { label: 'Show the figure', help: 'Whether a person stands in the landscape.' },
    mood: {
      label: 'Mood',
      help: 'The colours of the sky, the land and the light.',
      options: { golden: 'Golden', noon: 'Noon', mist: 'Mist', winter: 'Winter' },
    },
    sunAzimuth: { label: 'Sun’s direction', help: '0° is straight ahead, and 90° to the right.' },
    sunElevation: { label: 'Sun’s height', help: 'Its angle above the horizon. A low sun draws long shadows.' },
    cameraPosition: { label: 'Camera', help: 'Its x and z. It stays level, and faces −z.' },
    cameraHeight: { label: 'Camera’s height', help: 'In metres.' },
    vanishingPoint: {
      label: 'Vanishing point',
      help: 'Where straight ahead falls in the frame, from (0, 0) at the bottom left to (1, 1). It sets the horizon.',
    },
    zoom: { label: 'Zoom', help: 'At 1, the frame is 0.64 times as tall as it is far away.' },
    format: {
      label: 'Format',
      help: 'The shape of the frame.',
      options: { landscape: '3:2', wide: '2:1', square: '1:1', portrait: '2:3' },
    },
  },
  presets: {
    thirds: { label: 'Thirds', caption: 'A rule of thumb: put the subjects where the thirds cross.' },
    'no-focus': { label: 'No focus', caption: 'Like things, evenly spread: the eye wanders, and has nowhere to rest.' },
    contrast: { label: 'Contrast', caption: 'One tree differs from all the rest, and the eye goes there first.' },
    isolation: {
      label: 'Isolation',
      caption: 'The lone tree is like the others. The empty space round it makes it the subject.',
    },
    balance: {
      label: 'Balance',
      caption: 'As on a see-saw, a heavy shape near the middle balances a lighter one far out.',
    },
    diagonals: {
      label: 'Diagonals',
      caption: 'Seen from one side, the road is a diagonal, and carries the eye to the red tree.',
    },
    'shadow-lines': {
      label: 'Shadow lines',
      caption: 'A low sun draws lines on a bare field, and they lead to the figure.',
    },
    cropping: {
      label: 'Cropping',
      caption: 'A tall frame cuts the tree, so it seems to go on, and towers over the figure.',
    },
    'warm-and-cool': {
      label: 'Warm and cool',
      caption: 'Warm colours come forward and cool ones draw back: one orange holds a world of blue.',
    },
  },
  values: {
    treePoint:
      'Where the middle of the tree’s crown shows, from (0, 0) at the bottom left to (1, 1); null behind the camera.',
    thirdsDistance: 'From there to the nearest crossing of the thirds.',
    leadingLines:
      'Up to six long, slanting edges, by a Hough transform. Each is x and y of its lower end, then of its upper one.',
    positiveShare: 'The share of the picture that the trees and the figure cover.',
    weights: 'The shares of the visual weight of the tree, the figure, the grove and all else.',
    centres: 'Where each of those four balances; the middle, if it weighs nothing.',
    balancePoint: 'Where the whole picture balances.',
  },
  valueLabels: {
    treePoint: 'Tree in the frame',
    weights: 'Weights',
    centres: 'Centres (x, y)',
    balancePoint: 'Balance point',
  },
  exercises: {
    balance: {
      question:
        'The tree, the figure, the grove and the background have these shares of the visual weight, at these places in the frame. Where does the picture balance?',
      method: 'As for a centre of mass: multiply each centre by its weight, and add them up.',
    },
  },
  mistakes: { plainMean: 'That is the plain mean. A heavier part pulls harder.' },
  tour: {
    question: {
      title: 'Where should you look?',
      text: 'Every tree is like the next, so the eye wanders. A picture needs a **focal point**, and the quickest way to make one is to let one thing differ.',
      task: 'Change one tree’s colour until it stands out.',
    },
    thirds: {
      title: 'Off centre',
      text: 'In the dead centre, the red tree cuts the picture in two, and it feels still. The **rule of thirds**, a rule of thumb, puts it on a white line instead.',
      task: 'Drag the tree onto a third.',
    },
    balance: {
      title: 'Pictures can tip',
      text: 'The white dots mark what stands out from its background: its **visual weight**. Nearly all of it is on the right, so the see-saw tips.',
      task: 'Move the trees until it is level.',
    },
    lines: {
      title: 'The eye follows edges',
      text: 'The pink arrows are the longest slanting edges in the picture. Such **leading lines** give depth, and carry the eye along the road to the red tree.',
    },
    shadows: {
      title: 'Light draws too',
      text: 'There is no road here: every line is the edge of a shadow. So whoever places the light also composes the picture.',
      task: 'Swing the sun round, and watch the lines turn.',
    },
    space: {
      title: 'Emptiness has a shape',
      text: 'The dark shapes are **positive space**, and all the rest is **negative space**. Here it swamps them. Cropping makes shapes of both.',
      task: 'Zoom in until the dark fills a fifth.',
    },
    color: {
      title: 'Warm against cool',
      text: 'The orange tree is a small part of the picture, but carries most of its weight. A warm colour comes forward from a cool ground.',
    },
  },
  labels: {
    scene: 'A landscape with a tree, a figure and a grove, under distant hills.',
    plan: 'The scene from above, with the camera’s view and the sun’s direction.',
    tree: 'Tree',
    figure: 'Figure',
    grove: 'Grove',
    rest: 'All else',
    frame: 'Vanishing point',
    sun: 'Sun',
    sunInSky: 'Sun in the sky',
    camera: 'Camera',
    balancePoint: 'Balance point',
    treeWeight: 'The main tree has **{share}%** of the visual weight',
    treeAt: 'The tree is **{x}** across and **{y}** up',
    treeBehind: 'The tree is behind the camera',
    lineCount: 'Leading lines found: **{count}**',
    space: '**{positive}%** positive space, **{negative}%** negative',
    balanced: 'The weight centres at {x}: **balanced**',
    leansLeft: 'The weight centres at {x}: **tips left**',
    leansRight: 'The weight centres at {x}: **tips right**',
    weightTitle: 'Visual weight',
    share: 'Share',
    centre: 'Centre',
    ruleOfThumb:
      'A rule of thumb: ΔE is how far a spot’s colour is, in CIELAB, from the background’s median at its height. It knows nothing of faces, meaning or isolation.',
    fromThirds: 'Tree to the nearest crossing',
    positive: 'Positive space',
  },
}
