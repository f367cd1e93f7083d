export const text = {
  title: 'Keyframes',
  teaches:
    'An animator sets a value at a few moments, and interpolation fills in the rest. The graph editor drives a ball’s height, and its ghosts, equally spaced in time, show the speed. Straight lines jerk, easing stops at every key, and a spline flows but overshoots. A click on the graph adds a key, and a double click or Delete removes one.',
  hint: 'Play, or drag a key.',
  caption: 'The keys fix the ball’s height at a few moments. Interpolation gives every height between them.',
  params: {
    interpolation: {
      label: 'Interpolation',
      help: 'How the value goes from one key to the next. Ease is the cubic 3s² − 2s³.',
      options: { step: 'Step', linear: 'Linear', 'catmull-rom': 'Catmull-Rom', ease: 'Ease' },
    },
    keys: {
      label: 'Keys',
      help: 'Pairs of a time and a value, in any order. Catmull-Rom’s first and last tangents point at the next key.',
    },
    time: { label: 'Time', help: 'In the keys’ units. Outside the keys, the value holds still.' },
    squash: {
      label: 'Squash and stretch',
      help: 'Stretches the ball with its speed, and squashes it where the value is under 0. Its volume stays the same.',
    },
    ghosts: { label: 'Ghosts', help: 'Shows the ball at its keys, and at equal steps of time.' },
  },
  presets: {
    basics: {
      label: 'Spline',
      caption: 'Five gold keys fix the ball’s height, and a spline fills in every frame between them.',
    },
    step: { label: 'Step', caption: 'With no interpolation, each key holds until the next, and the ball jumps.' },
    linear: {
      label: 'Linear',
      caption: 'The ghosts are evenly spaced between keys, and the velocity changes with a jerk at each one.',
    },
    ease: {
      label: 'Ease',
      caption: 'The graph is flat at each key, so the ball’s height slows into it and out of it.',
    },
    overshoot: {
      label: 'Overshoot',
      caption: 'Two keys rest on the floor, yet the spline keeps going down between them, and the ball sinks in.',
    },
    'squash-and-stretch': {
      label: 'Squash and stretch',
      caption: 'The ball stretches with speed and squashes as it lands, and its volume never changes.',
    },
  },
  rules: { ownTimes: 'no two keys may have the same time' },
  values: {
    value: 'The interpolated value at this time.',
    velocity: 'Its derivative by time. At a key, it is that of the stretch that follows.',
    weights: 'How much each key’s value counts, in the order of the keys.',
    overshoot: 'The furthest that the curve goes beyond the two keys on either side of it.',
  },
  valueLabels: {
    value: 'Value',
    velocity: 'Velocity',
    weights: 'Weights',
    overshoot: 'Overshoot',
    keys: 'Keys (time, value)',
  },
  exercises: {
    'in-between': {
      question: 'A value is animated through these keys. What is it at this time?',
      method:
        'Each tangent is half the difference of the key’s two neighbours. Put the two keys and their tangents into Hermite’s cubic.',
    },
  },
  mistakes: {
    linear: 'That is the straight line between the two keys.',
    noTangents: 'That leaves out the tangents, as easing does.',
    notHalved: 'The neighbours are two steps apart, so halve their difference.',
  },
  tour: {
    poses: {
      title: 'Five poses, a hundred frames',
      text: 'Four seconds of film take about a hundred pictures. The animator places only these five: the **keyframes**. The graph shows their heights. What goes between them?',
    },
    linear: {
      title: 'Join the dots',
      text: 'Straight lines give a steady speed between keys. But at each key the velocity changes in an instant, as if the ball had hit something.',
      task: 'Go past the top, and watch the velocity.',
    },
    ease: {
      title: 'Slow in, slow out',
      text: 'A cubic can be flat at both ends: **easing**. The ghosts are equal steps of time apart, so they crowd where the ball is slow.',
      task: 'Find the moment when it rises fastest.',
    },
    spline: {
      title: 'Keep moving',
      text: 'Easing halts at every key. A **Catmull-Rom spline** flows through them: each gold tangent is parallel to the line between the key’s two neighbours.',
      task: 'Drag a key to throw the ball higher.',
    },
    overshoot: {
      title: 'Through the floor',
      text: 'Both middle keys say “on the floor”. But the spline arrives going down, and cannot stop at once: it **overshoots**.',
      task: 'Choose an interpolation that stays above it.',
    },
    squash: {
      title: 'Give it life',
      text: 'Animators stretch a thing when it is fast, and squash it when it lands. What it loses in height it gains in width, so that its volume stays.',
      task: 'Go to the second landing.',
    },
  },
  labels: {
    scene: 'A ball that crosses a floor, with ghosts of it at its keys and between them.',
    graph: 'The ball’s height against time, with a handle on each key.',
    key: 'Key {n}',
    keys: 'Keys',
    time: 'Time',
    timeAxis: 'time',
    valueAxis: 'height',
    value: 'Height',
    velocity: 'Velocity',
    weight: 'Weight',
    overshoot: 'Overshoot',
    between: 'Between two keys',
    share: 's goes from 0 at the first key to 1 at the second.',
  },
}
