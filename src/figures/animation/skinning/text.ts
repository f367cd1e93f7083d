export const text = {
  title: 'Skinning',
  teaches:
    'A vertex shader moves each vertex of a limb by a weighted blend of two bones. Blending their matrices makes the elbow collapse, and a twist pinch like a sweet wrapper. Dual quaternions keep each ring’s size, but bulge. Blend shapes add sculpted detail before the bones move it.',
  hint: 'Drag the fingers or the thumb.',
  caption: 'Each vertex follows a blend of the two bones, by the weights that its colour shows.',
  params: {
    method: {
      label: 'Blend',
      help: 'Whether the bones are blended as matrices or as dual quaternions.',
      options: { linear: 'Linear', 'dual-quaternion': 'Dual quaternion' },
    },
    bend: {
      label: 'Bend',
      help: 'The forearm’s turn about z, at the elbow (2, 0, 0). At rest the limb lies along +x.',
    },
    twist: { label: 'Twist', help: 'The forearm’s turn about its own length.' },
    weight: {
      label: 'Weight at P',
      help: 'Picks the probed ring by its weight for the forearm’s bone. The upper arm’s has the rest.',
    },
    blendWidth: {
      label: 'Blend width',
      help: 'The length over which the weight passes from one bone to the other. Each bone is 2 long.',
    },
    t: { label: 'Share of the pose', help: 'Scales the bend, the twist and the blend shapes, from rest at 0.' },
    display: {
      label: 'Show',
      help: 'What stands beside the limb. Blend shapes apply only while they show.',
      options: {
        limb: 'Limb alone',
        ring: 'P’s ring',
        weights: 'Weights',
        'both-methods': 'Both blends',
        'blend-shapes': 'Blend shapes',
      },
    },
    muscle: { label: 'Muscle', help: 'How much of the first blend shape is added. 1 is as it was sculpted.' },
    ridges: { label: 'Ridges', help: 'How much of the second blend shape is added.' },
  },
  presets: {
    basics: {
      label: 'Two bones',
      caption: 'Orange skin follows the first bone and blue skin the second. Across the elbow, it follows a blend.',
    },
    weights: {
      label: 'Weights',
      caption: 'Along the limb, one bone’s weight falls as the other’s rises. They always add up to 1.',
    },
    'collapsing-elbow': {
      label: 'Collapsing elbow',
      caption: 'A blend of two matrices cuts the corner, so the ring shrinks from its dashed size at rest.',
    },
    'candy-wrapper': {
      label: 'Candy wrapper',
      caption: 'At half a turn the bones take a vertex to opposite sides, and the average of those is on the axis.',
    },
    'dual-quaternions': {
      label: 'Dual quaternions',
      caption: 'Dual quaternions blend into a rigid move, so each ring keeps its size. The price is a bulge.',
    },
    'blend-shapes': {
      label: 'Blend shapes',
      caption:
        'Each sculpted shape is an offset for every vertex. They are scaled and added, and then the bones move the sum.',
    },
  },
  values: {
    radius:
      'From the probed ring’s centre to P, as a share of that at rest. P is in line with the elbow’s hinge, so only the twist changes it.',
    narrowest: 'The ring’s least radius, as a share of that at rest. Bending changes this too.',
    point: 'Where the bones take P.',
    restPoint: 'Where P is before they do, with any blend shapes.',
  },
  valueLabels: {
    radius: 'Radius ÷ radius at rest',
    narrowest: 'Least radius ÷ radius at rest',
    point: 'P, skinned about the elbow (2, 0, 0)',
    restPoint: 'P at rest',
    weight: 'Forearm’s weight',
  },
  exercises: {
    'twisted-ring': {
      question:
        'The upper arm keeps still and the forearm twists. With linear blend skinning, what share of its radius does a ring with this weight keep?',
      method:
        'Across the limb, one bone leaves a vertex at (1, 0), and the other takes it to (cos θ, sin θ). Weight them by 1 − w and w, add them, and take the length.',
    },
  },
  mistakes: {
    squared: 'That is the square of the radius.',
    halfway: 'cos(θ/2) holds only where the two weights are equal.',
    rigid: 'A blend of two rotation matrices is no rotation, so the ring does not keep its size.',
  },
  tour: {
    rigid: {
      title: 'Two bones, one skin',
      text: 'The animator turns only the bones. If every vertex follows just one, the limb bends like a broken pipe. How can the skin flow round the elbow?',
      task: 'Widen the blend until it is smooth.',
    },
    weights: {
      title: 'Follow both',
      text: 'Each vertex has a **weight** for each bone, shown as orange and blue. It goes to the weighted average of where they would take it: **linear blend skinning**.',
      task: 'Drag P to where it is nearly all blue.',
    },
    elbow: {
      title: 'The elbow collapses',
      text: 'The pink ring had the dashed size at rest. The more the elbow bends, the flatter the ring gets, as in a garden hose.',
      task: 'Bend it until the narrowest is under a half.',
    },
    why: {
      title: 'An average cuts the corner',
      text: 'A twist shows why. Each bone alone would keep P on the dashed circle. Their average lies on the straight line between them, inside it.',
      task: 'Twist until the ring vanishes.',
    },
    dual: {
      title: 'The candy wrapper',
      text: 'Half a turn pinches the limb to a point. The cure is to blend the moves, not the places. A **dual quaternion** holds a turn and a shift, and its blends stay rigid.',
      task: 'Switch to dual quaternions.',
    },
    bulge: {
      title: 'Nothing is free',
      text: 'With dual quaternions, every ring swings round the joint at full size. The elbow no longer collapses, but it bulges. Neither blend knows about muscles.',
    },
    shapes: {
      title: 'Sculpt the rest',
      text: 'So an artist sculpts copies of the mesh: **blend shapes**. Any amount of each one’s difference is added before the bones move. Faces are animated this way.',
      task: 'Overdo the muscle, with no ridges.',
    },
  },
  labels: {
    scene: 'An arm on two bones, coloured from orange to blue by its weights.',
    otherScene: 'The same pose with the other blend.',
    shapeScene: 'The arm at rest, with one blend shape in full.',
    section: 'P’s ring seen face on, inside the circle that it made at rest.',
    plot: 'Each bone’s weight along the limb.',
    linear: 'Linear blend',
    'dual-quaternion': 'Dual quaternions',
    probe: 'Probe P',
    bend: 'Bend',
    twist: 'Twist',
    weight: 'Weight',
    time: 'From rest to the pose',
    first: 'bone 1',
    second: 'bone 2',
    muscle: 'Muscle',
    ridges: 'Ridges',
    sum: 'Rest + **{muscle}** muscle + **{ridges}** ridges',
    along: 'along the limb',
    weightAxis: 'weight',
    ring: 'P’s ring',
    radius: 'Radius at P',
    narrowest: 'Narrowest',
    matrix: 'The blend at P, as a matrix',
    shares:
      'Both are shares of the radius at rest. A bend flattens the ring, but leaves its radius along the hinge, where P is.',
  },
}
