import { modelText } from '#i18n'

export const text = {
  title: 'Rotations',
  teaches:
    'A pose can be written as three Euler angles, a matrix, an axis and an angle, or a quaternion. Real gimbals show the angles, and how they lock. Between two poses, Euler angles make a detour, matrices shrink and shear, nlerp changes pace, and slerp turns steadily about one axis.',
  hint: 'Drag a handle.',
  caption: 'One pose can be written in several ways, and each gives its own path from one pose to another.',
  params: {
    from: {
      label: 'From',
      help: 'The first pose: an axis x, y, z of any length, and then degrees about it, by the right-hand rule.',
    },
    to: { label: 'To', help: 'The last pose, as an axis and degrees too.' },
    t: { label: 't', help: 'From 0 at the first pose to 1 at the last.' },
    method: {
      label: 'Blend',
      help: 'What is blended: Euler angles, a matrix’s entries, or quaternions along their chord (nlerp) or their arc (slerp).',
      options: { euler: 'Euler', matrix: 'Matrix', nlerp: 'Nlerp', slerp: 'Slerp' },
    },
    shortestPath: {
      label: 'Short way',
      help: 'Heads for the nearer of q and −q, or for the nearest Euler angles that give the last pose.',
    },
    display: {
      label: 'Show',
      help: 'What goes with the object. On gimbals, yaw, pitch and roll pose it in place of the blend.',
      options: { poses: 'Both poses', axis: 'Axis and angle', quaternions: 'Quaternions', gimbals: 'Gimbals' },
    },
    yaw: { label: 'Yaw', help: 'The outer ring’s turn, about y.' },
    pitch: { label: 'Pitch', help: 'The middle ring’s turn, about the outer ring’s z.' },
    roll: { label: 'Roll', help: 'The inner ring’s turn, about the nose, which is the object’s x.' },
    shape: {
      label: 'Object',
      help: 'What is turned. A model’s nose is its +x.',
      options: { airplane: 'Aeroplane', model: 'Model' },
    },
    ...modelText,
  },
  presets: {
    basics: {
      label: 'Slerp',
      caption: 'Slerp turns about one axis at a steady pace: the dots, at equal steps of t, are evenly spaced.',
    },
    gimbals: {
      label: 'Euler angles',
      caption: 'Each ring turns on pins in the one outside it. Their three angles can give any pose.',
    },
    'gimbal-lock': {
      label: 'Gimbal lock',
      caption: 'With the nose straight up, yaw and roll turn about the same axis, and one way to turn is lost.',
    },
    axis: {
      label: 'Axis and angle',
      caption: 'However two poses differ, a single turn about a single axis leads from one to the other.',
    },
    euler: {
      label: 'Blending angles',
      caption: 'Each ring turns steadily, yet together they take the nose off slerp’s dashed path.',
    },
    matrix: {
      label: 'Blending matrices',
      caption: 'A blend of two rotation matrices is no rotation. Every point goes straight, and the object is crushed.',
    },
    nlerp: {
      label: 'Nlerp',
      caption: 'Equal steps along the chord are unequal on the arc: the right path, but fastest in the middle.',
    },
    'long-way': {
      label: 'The long way',
      caption: 'q₁ and −q₁ are the same pose. Heading for the further one turns 240°, where 120° would do.',
    },
  },
  rules: {
    fromAxis: 'a turn needs an axis, so the first three numbers cannot all be 0',
    toAxis: 'a turn needs an axis, so the first three numbers cannot all be 0',
  },
  values: {
    quaternion:
      'The pose on show, as (x, y, z, w), with the scalar last. −q is the same pose. For a blend of matrices it is the nearest rotation, or null if the matrix is singular.',
    angle: 'The turn from the first pose to that quaternion, in degrees. It passes 180 only on the long way.',
    axis: 'That quaternion’s unit axis.',
    eulerAngles: 'Yaw, pitch and roll in degrees, for M = Ry(yaw) Rz(pitch) Rx(roll).',
    matrix: 'The 3 × 3 matrix that the object is drawn with, for column vectors.',
    determinant: 'Its determinant: the share of its volume that the object keeps.',
    pathAngle: 'All the turning from t = 0 to 1, in degrees, added up over 120 steps.',
  },
  valueLabels: {
    quaternion: 'Quaternion (x, y, z, w)',
    angle: 'Angle turned (°)',
    axis: 'Unit axis',
    eulerAngles: 'Yaw, pitch, roll (°)',
    matrix: 'Matrix',
    determinant: 'Determinant',
    pathAngle: 'Whole path (°)',
    from: 'From (axis, degrees)',
    to: 'To (axis, degrees)',
  },
  exercises: {
    nlerp: {
      question:
        'The two poses’ quaternions are blended linearly, and normalised. How far has the object turned at this t?',
      method:
        'With h half the whole turn, the blend has w = 1 − t + t cos h, and a vector part of length t sin h. The turn is twice the angle of that pair.',
    },
    slerp: {
      question:
        'Both poses are turns about the same axis. Which unit quaternion does slerp give at this t? Write w last.',
      method:
        'Slerp turns steadily, so blend the two angles to get θ. With the unit axis n, q = (n sin(θ/2), cos(θ/2)). −q is right too.',
    },
  },
  mistakes: {
    scalarFirst: 'That has w first. Here the order is x, y, z, w.',
    wholeAngle: 'A quaternion takes the sine and cosine of half the angle.',
    steady: 'That is slerp’s angle. Only slerp keeps a steady pace.',
    halfAngle: 'That is the angle between the quaternions. The object turns twice as far.',
  },
  tour: {
    gimbals: {
      title: 'Three rings, three angles',
      text: 'How do we write down which way something faces? Hang it in three rings, each pinned inside the last. Their turns are the **Euler angles**.',
      task: 'Point the nose straight up.',
    },
    lock: {
      title: 'Two rings, one job',
      text: 'Now the red ring’s axis lies on the green one’s, so roll and yaw do the same thing. One way to turn is lost: **gimbal lock**.',
      task: 'Roll it, then undo that with yaw.',
    },
    euler: {
      title: 'From pose to pose',
      text: 'To animate, turn each ring steadily from its first angle to its last. The nose takes the blue path, and the object turns further than it needs to.',
      task: 'Play it to the end.',
    },
    matrix: {
      title: 'Blend the matrices?',
      text: 'Blend the nine entries instead, and every point goes in a straight line. The matrix in between is no rotation: it shrinks and shears.',
      task: 'Find where it is most crushed.',
    },
    axis: {
      title: 'One turn is enough',
      text: 'Any pose leads to any other by one turn θ about one **axis**, the violet arrow. Turning steadily about it is the shortest way.',
      task: 'Aim the axis at From, for a pure roll.',
    },
    quaternions: {
      title: 'Poses on a sphere',
      text: 'A **quaternion** packs axis and angle into a point on a 4D sphere, sliced here. Equal steps on the chord, **nlerp**, are unequal on the arc.',
      task: 'Find the blend that spaces the dots evenly.',
    },
    long: {
      title: 'Every pose twice',
      text: '**Slerp** walks the arc evenly. But opposite points, q₁ and −q₁, are the same pose. Head for the further one, and the object goes the long way round.',
      task: 'Take the short way.',
    },
  },
  labels: {
    scene: 'An object turned about its middle, with its gimbals or the path of its nose.',
    fromScene: 'The first pose.',
    toScene: 'The last pose.',
    circle: 'The circle of unit quaternions through both poses, with the blend’s steps on it.',
    plot: 'The angle turned against t, with the other three blends in grey.',
    from: 'From',
    to: 'To',
    nose: 'nose',
    wing: 'wing',
    axis: 'Axis',
    angle: 'Angle',
    yaw: 'Yaw',
    pitch: 'Pitch',
    roll: 'Roll',
    locked: '**Locked**: yaw and roll share an axis',
    turned: 'Turned **{angle}°** of {whole}°',
    detour: 'Turns **{path}°** in all; the least is {least}°',
    volume: 'Keeps **{share}%** of its volume',
    quaternion: 'Quaternion (x, y, z, w)',
    euler: 'Yaw, pitch and roll',
    matrix: 'Matrix',
    blend: 'The blend',
    angleAxis: 'Turned (°)',
    nearest: 'The quaternion and the angles are those of the rotation nearest to M.',
  },
}
