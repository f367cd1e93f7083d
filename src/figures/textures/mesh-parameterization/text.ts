import { modelText, probeLabels, textureText } from '#i18n'

const pinHelp = 'Its (s, t), in a layout of one chart. Unset, the method places it.'
const loosePinHelp = `${pinHelp} It holds a conformal layout only once it is set.`

export const text = {
  title: 'Mesh parameterization',
  teaches:
    'To take a texture, a mesh must be laid flat. A face and its layout are linked both ways, with a checker and maps of the distortion. Projection folds over, Tutte’s springs never do within a convex outline, cotangent weights follow the shape, and a conformal map frees the outline to keep angles. A closed mesh is cut along a seam, or into the charts of an atlas. A model may have up to 20,000 triangles.',
  hint: 'Drag either P.',
  caption: 'Each vertex gets a place (s, t) in the flat layout. Whatever stretches there distorts the texture.',
  params: {
    method: {
      label: 'Method',
      help: 'Dropping one coordinate; equal springs; springs with cotangent weights; or the least-squares conformal map.',
      options: { projection: 'Projection', tutte: 'Tutte', harmonic: 'Harmonic', conformal: 'Conformal' },
    },
    shape: {
      label: 'Shape',
      help: 'The head is closed, the scroll is developable, and the tent has one free vertex. A model may have up to 20,000 triangles.',
      options: { face: 'Face', head: 'Head', scroll: 'Scroll', tent: 'Tent', model: 'Model' },
    },
    display: {
      label: 'Show',
      help: 'The texture, or how much each triangle’s angles or area have changed. Flipped triangles are always red.',
      options: { texture: 'Texture', angles: 'Angles', areas: 'Areas' },
    },
    unfold: { label: 'Unfold', help: 'Moves each vertex from its place in space to its place in the layout.' },
    charts: { label: 'Charts', help: 'How many pieces to cut. A mesh in separate parts has at least one for each.' },
    seamEnd: {
      label: 'End of the seam',
      help: 'A closed mesh is slit from underneath, up its back, to the vertex nearest this point. Holes and handles get their own cuts.',
    },
    pinA: { label: 'Pin A', help: pinHelp },
    pinB: { label: 'Pin B', help: loosePinHelp },
    pinC: { label: 'Pin C', help: pinHelp },
    pinD: { label: 'Pin D', help: loosePinHelp },
    probe: {
      label: 'Probe',
      help: 'In object space, where the mesh fits −1…1. The nearest point of the surface is used.',
    },
    ...modelText,
    texture: { ...textureText, options: { ...textureText.options, none: 'Fine checker' } },
  },
  presets: {
    basics: {
      label: 'Conformal',
      caption: 'Laid flat, the face can take a texture. The squares keep their shape, but not their size.',
    },
    projection: {
      label: 'Projection',
      caption: 'Squashing the face flat smears its sides, and the red triangles, which face away, land upside down.',
    },
    tutte: {
      label: 'Tutte',
      caption:
        'The outline is fixed to a circle, and each vertex inside sits at the mean of its neighbours. Nothing flips.',
    },
    harmonic: {
      label: 'Harmonic',
      caption:
        'Cotangent weights follow the surface’s shape, but the fixed outline still bends angles, most where it is purple.',
    },
    developable: {
      label: 'Developable',
      caption: 'A sheet that is only bent unrolls with no distortion at all.',
    },
    seam: {
      label: 'Seam',
      caption:
        'A closed head cannot lie flat until it is cut. Both sides of the pink seam become the layout’s outline.',
    },
    atlas: {
      label: 'Atlas',
      caption:
        'Small charts are nearly flat, so they hardly stretch. The price is seams, and texels wasted between them.',
    },
  },
  values: {
    flippedCount: 'How many triangles run clockwise in the layout.',
    angleDistortion: 'The mean change of the triangles’ angles in degrees, weighted by area; 0 if all are kept.',
    areaDistortion:
      'Half the sum of the differences between each triangle’s share of the layout and of the surface: from 0, if all are kept, to 1.',
    chartCount: 'How many pieces the layout has.',
    coordinates: 'The probe’s (s, t).',
    vertex: 'The (s, t) of the nearest corner of the probe’s triangle.',
    neighbors: 'The (s, t) of the vertices that share an edge with it.',
    weights:
      'The stiffness of those edges: 1 for Tutte, or (cot α + cot β)/2. A boundary edge has one half only; null for a projection.',
  },
  valueLabels: { vertex: 'The vertex’s (s, t)', neighbors: 'Neighbours', weights: 'Weights' },
  exercises: {
    'tutte-vertex': {
      question: 'An inner vertex has four neighbours, pinned at these (s, t). Where does Tutte’s method put it?',
      method: 'At the mean of its neighbours.',
    },
    'harmonic-vertex': {
      question:
        'An inner vertex has four neighbours, pinned at these (s, t), and its edges have these cotangent weights. Where does the harmonic map put it?',
      method: 'Multiply each neighbour by its weight, add them up, and divide by the sum of the weights.',
    },
  },
  mistakes: {
    equalWeights: 'That is the plain mean, which is Tutte’s. Use the weights.',
    undivided: 'Divide by the sum of the weights.',
  },
  tour: {
    peel: {
      title: 'How does a flat picture fit a face?',
      text: 'Peel the face off and press it flat. Now each point P has a place (s, t) in the picture. Finding that layout is **parameterization**.',
      task: 'Unfold the face.',
    },
    projection: {
      title: 'Just squash it?',
      text: 'Dropping the depth smears the squares along the cheeks. Worse, the red triangles face away, so they land **flipped**, on texels that others already use.',
      task: 'Drag P onto a red triangle.',
    },
    springs: {
      title: 'Make every edge a spring',
      text: 'Try a mesh of four triangles. Pin its outline flat, and let equal springs pull. The free vertex P settles at the mean of its neighbours.',
      task: 'Drag an orange pin, and watch P follow.',
    },
    tutte: {
      title: 'Springs never fold',
      text: 'Do that for every vertex of the face: **Tutte’s method**. The squares are skewed, but no triangle can flip while the outline is convex.',
      task: 'Drag pin A down past the middle, to dent it.',
    },
    conformal: {
      title: 'Keep the angles',
      text: 'Purple marks bent angles. **Harmonic** springs take their stiffness from the surface, but the round outline still forces it. A **conformal** map needs only two pins.',
      task: 'Choose the method that clears the purple.',
    },
    seam: {
      title: 'A whole head must be cut',
      text: 'A closed surface has no outline, so we slit it along the pink **seam**. Angles survive, but the squares on the face are far larger than those by the seam.',
      task: 'Show the areas, to see who gets the texels.',
    },
    atlas: {
      title: 'More cuts, less stretch',
      text: 'Cut it into pieces, called **charts**, and pack them into one texture: an **atlas**. Flatter pieces stretch less, but the pattern breaks at every seam.',
      task: 'Add charts until the areas are under 7% off.',
    },
  },
  labels: {
    ...probeLabels,
    scene: 'A mesh in space, with the texture that its layout gives it, and the probe P.',
    layout: 'The same mesh laid flat in the texture’s square, with its pins and the probe P.',
    layoutTitle: 'Layout',
    layoutProbe: 'Probe P in the layout',
    pin: 'Pin {name}',
    seam: 'seam',
    seamEnd: 'End of the seam',
    flipped: 'Flipped',
    angles: 'angles off',
    areas: 'areas off',
    triangles: 'Triangles',
    charts: 'Charts',
    angleChange: 'Mean change of angle',
    misplaced: 'Area in the wrong place',
    areaRatio: 'Texels, against a fair share',
    vertex: 'Nearest vertex',
    projection: 'The coordinate nearest to the mean normal is dropped.',
    tutte: 'Each inner vertex u = (s, t) is the mean of its n neighbours.',
    harmonic: 'α and β are the two angles that face the edge, on the surface.',
    conformal: 'In each triangle, of area A, t should grow as fast as s, and at a right angle to it.',
    tooLarge: '{name} has {count} triangles, and this figure lays out at most {most}. Simplify it first.',
    noArea: '{name} has no triangle with any area.',
    tooTangled: 'This mesh has too many edges side by side to solve in one piece. Ask for more charts.',
  },
}
