export const text = {
  title: 'Scene graph',
  teaches:
    'Each part of a jointed arm is placed on its parent, so a tree and a stack of matrices draw the whole of it. Inverse kinematics goes the other way, from the hand to the angles: by the law of cosines, by cyclic coordinate descent (CCD) or by the Jacobian. A target may have two solutions, or none.',
  hint: 'Drag a link or the hand.',
  caption: 'Each part is placed on its parent. Given a target, inverse kinematics seeks the angles.',
  params: {
    lengths: {
      label: 'Lengths',
      help: 'Of two to eight links, from the shoulder at the origin. If there are more angles, the further links are 1 long.',
    },
    angles: {
      label: 'Angles',
      help: 'In degrees, anticlockwise, each from its parent and the first from +x. A missing one is 0. With a target, the solver starts here.',
    },
    traversal: { label: 'Traversal', help: 'Stops after this many pushes and pops. 0 shows the whole arm.' },
    target: { label: 'Target', help: 'Where the hand should go. Without one, the angles alone pose the arm.' },
    method: {
      label: 'Solver',
      help: 'How the angles for a target are found. The formula turns only the first two joints.',
      options: { formula: 'Formula', ccd: 'CCD', jacobian: 'Jacobian' },
    },
    elbow: {
      label: 'Elbow',
      help: 'Which of the formula’s two answers to take. Up bends clockwise, which raises the elbow for a target on the right.',
      options: { up: 'Up', down: 'Down' },
    },
    stepCount: {
      label: 'Steps',
      help: 'The most that the solver takes. A step of CCD turns one joint. It stops within a ten-thousandth of the arm’s length.',
    },
    damping: { label: 'Damping', help: 'λ, as a share of the arm’s length. With 0, the step is the pseudo-inverse’s.' },
  },
  presets: {
    basics: {
      label: 'Hierarchy',
      caption: 'Each part is placed on its parent, so turning one link carries all that hangs from it.',
    },
    traversal: {
      label: 'Matrix stack',
      caption: 'The first finger is drawn with the top matrix. A pop will bring back its parent’s, for the second.',
    },
    'two-elbows': {
      label: 'Two elbows',
      caption: 'The law of cosines gives the elbow’s angle but not its sign, so two poses reach the target.',
    },
    'out-of-reach': {
      label: 'Out of reach',
      caption: 'Beyond the dashed circle there is no solution. The best that the arm can do is point.',
    },
    ccd: {
      label: 'CCD',
      caption: 'One joint at a time swings the hand towards the target, so the outer links curl first.',
    },
    jacobian: {
      label: 'Jacobian',
      caption: 'Each arrow is how one joint would move the hand. A step mixes them to head for the target.',
    },
    singular: {
      label: 'Singularity',
      caption: 'A nearly straight arm can hardly move outwards. Undamped, the solver tries huge turns, and thrashes.',
    },
  },
  values: {
    tip: 'Where the hand is: the end of the last link.',
    joints: 'Where each joint is, from the shoulder, and last the hand.',
    jointAngles: 'The angles on show, in degrees: the solver’s, if there is a target.',
    matrix: 'The 3 × 3 matrix from the last link’s frame to the world, for column vectors.',
    distance: 'From the hand to the target, if there is one.',
    reachable: 'False if the joints that the solver turns cannot take the hand to the target.',
  },
  valueLabels: {
    tip: 'Hand (x, y)',
    joints: 'Joints',
    jointAngles: 'Joint angles (°)',
    matrix: 'Last link’s matrix',
    distance: 'Distance',
    reachable: 'Within reach',
  },
  exercises: {
    forward: {
      question:
        'The shoulder is at the origin. Each angle is in degrees from the link before, and the first from +x. Where is the hand?',
      method: 'Add up the angles so far to get each link’s heading φ. Then add up l (cos φ, sin φ).',
    },
    inverse: {
      question:
        'Which two angles take the hand from a shoulder at the origin to the target? The first is from +x, and the second from the first link.',
      method:
        'The law of cosines gives θ₂, which is negative with the elbow up. Then turn the bent arm until it points at the target.',
    },
  },
  mistakes: {
    fromGround: 'That measures every angle from +x. Each link also turns with its parent.',
    otherElbow: 'That is the pose with the elbow on the other side.',
  },
  tour: {
    joints: {
      title: 'One turn moves it all',
      text: 'This arm is made of separate parts. When the shoulder turns, every part beyond it must move. Must an animator place each one again?',
      task: 'Turn the orange link.',
    },
    tree: {
      title: 'Parents and children',
      text: 'No: each part stores only its place on its parent, a move T and a turn R. The tree of parts is the **scene graph**.',
      task: 'Put the blue link in line with its parent.',
    },
    stack: {
      title: 'Push, draw, pop',
      text: 'Going down the tree, each part pushes its parent’s matrix times its own onto a **stack**, and is drawn. Going back up pops it, ready for the next child.',
      task: 'Step on until both fingers are drawn.',
    },
    elbows: {
      title: 'From hand to angles',
      text: 'An animator would rather place the hand: **inverse kinematics**. The two links and the line to the target make a triangle, which can lie on either side.',
      task: 'Choose the other solution.',
    },
    reach: {
      title: 'No solution',
      text: 'The hand can go only between the two dashed circles: from the arm fully folded to fully stretched. Outside, no triangle closes.',
      task: 'Bring the target within reach.',
    },
    ccd: {
      title: 'One joint at a time',
      text: 'Four links have endless solutions, so we search. Turn one joint until its two dashed lines meet, then the next, and go round again: **cyclic coordinate descent**.',
      task: 'Play until the hand arrives.',
    },
    jacobian: {
      title: 'All joints at once',
      text: 'The arrows, the **Jacobian**, show how each joint moves the hand. As the arm straightens, none points outwards, so the solver tries huge turns and never settles.',
      task: 'Add damping until it settles.',
    },
  },
  labels: {
    scene: 'A robot arm on a base, with coloured links and two fingers.',
    tree: 'The arm’s parts, each under its parent',
    stackPicture: 'The matrices on the stack, each the product of the one under it and a part’s own.',
    plot: 'The distance from the hand to the target after each step.',
    base: 'Base',
    link: 'Link {n}',
    finger: 'Finger {n}',
    hand: 'Hand',
    target: 'Target',
    stack: 'Matrix stack',
    traversal: 'Step of the traversal',
    solverStep: 'Step of the solver',
    push: '**Push**, multiply and draw: {name}',
    pop: '**Pop**: {name} is done',
    distance: 'Distance to the target',
    outOfReach: 'Out of reach, at a distance of',
    stepAxis: 'step',
    distanceAxis: 'distance',
    inverse: 'Inverse kinematics',
    formula: 'The target is (x, y). Any links beyond the elbow count as one stiff piece.',
    ccd: 'The hand is p, the target g, and the joint that turns pᵢ.',
    jacobian: 'The hand is p and the target g. One step aims at most 15% of the arm’s length.',
  },
}
