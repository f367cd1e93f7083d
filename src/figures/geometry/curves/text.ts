export const text = {
  title: 'Curves and splines',
  teaches:
    'A few control points steer a smooth curve. De Casteljau’s and de Boor’s algorithms find its points by repeated interpolation, and the basis functions say how hard each control point pulls. The figure compares five bases, joins pieces with more or less smoothness, and shows that equal steps of t are not equal steps of length. A click adds a point, and a double click or Delete removes one.',
  hint: 'Drag a point, or click to add one.',
  caption: 'Each point of the curve is a weighted sum of the control points.',
  params: {
    basis: {
      label: 'Basis',
      help: 'How the points shape the curve. A Catmull-Rom curve runs from the second point to the last but one.',
      options: {
        bezier: 'Bézier',
        hermite: 'Hermite',
        'catmull-rom': 'Catmull-Rom',
        'b-spline': 'B-spline',
        nurbs: 'NURBS',
      },
    },
    points: {
      label: 'Control points',
      help: 'In order. For Hermite’s basis, each point is followed by its tangent vector: P₀, T₀, P₁, T₁ and so on.',
    },
    t: { label: 't', help: 'From 0 to 1 over the whole curve, however many pieces it has.' },
    display: {
      label: 'Show',
      help: 'What is drawn over the curve.',
      options: {
        curve: 'Curve only',
        construction: 'Construction',
        weights: 'Weights',
        hull: 'Convex hull',
        curvature: 'Curvature',
        spacing: 'Spacing',
      },
    },
    join: {
      label: 'Join',
      help: 'With none, all the points make one Bézier curve. Otherwise they make cubic pieces, and a smooth join moves the one or two points after each joint.',
      options: { none: 'None', c0: 'C⁰', g1: 'G¹', c1: 'C¹', c2: 'C²' },
    },
    degree: { label: 'Degree', help: 'Of a B-spline or a NURBS curve. It is never as many as the points.' },
    clamped: {
      label: 'Clamped ends',
      help: 'Repeats a B-spline’s end knots, so that it reaches its first and last points.',
    },
    pointWeights: { label: 'Points’ w', help: 'The w of each point of a NURBS curve. Any that are missing are 1.' },
    knots: {
      label: 'Knots',
      help: 'Of a NURBS curve: as many as points + degree + 1. By default they are even, with clamped ends.',
    },
  },
  presets: {
    basics: {
      label: 'De Casteljau',
      caption: 'Go the share t along each leg, join the new points, and repeat. The last point is on the curve.',
    },
    weights: {
      label: 'Weights',
      caption: 'P is a weighted average of all four points. The weights depend on t alone, and always sum to 1.',
    },
    joins: {
      label: 'Joins',
      caption: 'A C¹ join looks smooth, but the pink comb shows that the curvature still jumps there.',
    },
    hermite: {
      label: 'Hermite',
      caption: 'A Hermite curve is given by its two ends, and by its velocity at each of them.',
    },
    'catmull-rom': {
      label: 'Catmull-Rom',
      caption:
        'The curve goes through the inner points. At each it heads the way from the one before to the one after.',
    },
    'b-spline': {
      label: 'B-spline',
      caption: 'Only four points shape each piece, and the piece stays inside their convex hull.',
    },
    circle: {
      label: 'NURBS circle',
      caption: 'No polynomial traces a circle. With w = √½ at the corners, a ratio of polynomials does.',
    },
    spacing: {
      label: 'Uneven speed',
      caption: 'The blue dots are equal steps of t, and bunch up. The pink ticks are equal steps of length.',
    },
  },
  rules: {
    enoughPoints: 'a Hermite or Catmull-Rom curve needs at least four points',
    knotsFit:
      'there must be points + degree + 1 knots that never fall and leave the curve a span, for a degree from 1 to one less than the points',
  },
  values: {
    point: 'The curve’s point at t.',
    tangent: 'The derivative by t, not normalised. At a joint it is the later piece’s.',
    weights: 'The basis functions at t: one weight for each of the points.',
    length: 'The length of the whole curve.',
    curvature: 'At t, positive where the curve turns left; null where the tangent is zero.',
  },
  valueLabels: { point: 'P(t)', tangent: 'P′(t)', weights: 'Weights', length: 'Length', curvature: 'Curvature' },
  exercises: {
    'de-casteljau': {
      question: 'A cubic Bézier curve has these control points. Find its point and its derivative at t.',
      method:
        'Replace each pair of neighbours A, B by (1 − t)·A + t·B, three times. The derivative is 3 times the last leg, B − A.',
    },
  },
  mistakes: {
    backwards: 'That is the point at 1 − t. The first point of each pair gets the weight 1 − t.',
    noFactor: 'That is the last leg. Multiply it by the degree.',
  },
  steps: {
    level: {
      label: 'Level {n}',
      caption: 'Each level puts one blue point on every leg of the level before, so it has one point fewer.',
    },
  },
  tour: {
    pull: {
      title: 'Four points steer a curve',
      text: 'Every letter on this screen is drawn like this. The curve starts at P₀ and ends at P₃. The other two only pull at it. How?',
      task: 'Drag a point until the curve is an S.',
    },
    construction: {
      title: 'Slide along every leg',
      text: 'Go the same share t along each grey leg, and join the three new points. Do it again, and again. One point is left: **de Casteljau’s algorithm**.',
      task: 'Play, or drag P to the end.',
    },
    weights: {
      title: 'Who pulls hardest?',
      text: 'All that sliding makes P a weighted average. Each coloured graph is one point’s weight as t goes by: its **basis function**.',
      task: 'Move P to where P₁ pulls hardest.',
    },
    spacing: {
      title: 't is not distance',
      text: 'Equal steps of t, in blue, crowd where the control points do. To move at a steady speed, as Q does, step by **arc length**: the pink ticks.',
    },
    joins: {
      title: 'Two pieces, one corner',
      text: 'Longer shapes are pieces joined end to end. G¹ matches their directions, C¹ their velocities and C² their accelerations. The pink comb measures how sharply the curve bends.',
      task: 'Find the join whose comb has no jump.',
    },
    local: {
      title: 'Smooth joins for free',
      text: 'A cubic **B-spline** is C² wherever its points are. Only four of them shape each piece, so an edit stays local. The price: it misses them all.',
      task: 'Drag P out of P₃’s reach.',
    },
    circle: {
      title: 'A true circle',
      text: 'Give each point a w, as in homogeneous coordinates, and divide by it afterwards: a **NURBS** curve. Its comb is even all the way round, so this is exactly a circle.',
    },
  },
  labels: {
    picture: 'A curve with its control points, and the point P at t.',
    plot: 'The weight of each control point, against t.',
    probe: 'Probe P',
    atProbe: 'At the probe P',
    weight: 'weight',
    tangent: 'Tangent',
    curvature: 'Curvature',
    length: 'Length so far, of all',
    degree: 'Degree',
    covered: 'Length covered:',
    percent: '{value}%',
  },
}
