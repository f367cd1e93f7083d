import { probeLabels } from '#i18n'

export const text = {
  title: 'Bézier patch',
  teaches:
    'A bicubic patch is a Bézier curve whose control points slide along four other Bézier curves. Its two partial derivatives span the tangent plane and give the normal, and a grid in (u, v) turns it into triangles. Two patches join smoothly when their nets’ legs are in line, and 32 of them make Newell’s teapot.',
  hint: 'Drag P or the net.',
  caption: 'Each point of a patch is a weighted average of its sixteen control points.',
  params: {
    points: { label: 'Control net', help: 'Sixteen points, row by row, with u running fastest.' },
    uv: { label: '(u, v)', help: 'The probe’s place on the patch.' },
    display: {
      label: 'Show',
      help: 'What is drawn over the surface.',
      options: { curves: 'Curves', derivatives: 'Derivatives', triangles: 'Triangles', surface: 'Surface only' },
    },
    shape: {
      label: 'Patches',
      help: 'One patch, two that share an edge, or the teapot’s 32.',
      options: { patch: '1', pair: '2', teapot: 'Teapot' },
    },
    tessellation: { label: 'Tessellation', help: 'Squares along each side of a patch. Each is two triangles.' },
    crease: {
      label: 'Crease',
      help: 'Lifts the second patch’s first legs out of line with the first patch’s last. At 0 the join is C¹.',
    },
    patch: { label: 'Patch', help: 'Which of the teapot’s patches the probe is on, from 0.' },
    explode: { label: 'Apart', help: 'Moves each patch away from the teapot’s centre, by this share of its distance.' },
  },
  presets: {
    basics: {
      label: 'Curve of curves',
      caption: 'Four gold curves give four pink points. Those steer the pink curve, which lies on the surface.',
    },
    derivatives: {
      label: 'Normal',
      caption: 'The two derivatives span the tangent plane, and their cross product is the exact normal.',
    },
    triangles: {
      label: 'Too few triangles',
      caption: 'A GPU draws triangles between samples of the patch. So few of them cut the corners.',
    },
    crease: {
      label: 'Crease',
      caption: 'The patches share an edge, so there is no gap. But the pink legs bend there, and so does the surface.',
    },
    'smooth-join': {
      label: 'Smooth join',
      caption: 'Each pink leg goes straight on across the edge, so the two patches have the same normal there.',
    },
    teapot: {
      label: 'Teapot',
      caption: 'Newell’s teapot is 32 patches. The net on show is that of the patch under P.',
    },
  },
  values: {
    point: 'The surface’s point at (u, v).',
    normal: '∂P/∂u × ∂P/∂v, normalised; null where that is zero.',
    tangentU: '∂P/∂u, not normalised. Its arrow is a third as long.',
    tangentV: '∂P/∂v, not normalised. Its arrow is a third as long.',
    triangleCount: 'The triangles of all the patches.',
    creaseAngle: 'The degrees between two patches’ normals on their shared edge, at the probe’s v; otherwise null.',
  },
  valueLabels: {
    point: 'P(u, v)',
    normal: 'N',
    tangentU: '∂P/∂u',
    tangentV: '∂P/∂v',
    triangleCount: 'Triangles',
    creaseAngle: 'Crease angle',
  },
  exercises: {
    'raised-net': {
      question: 'A bicubic Bézier patch has this net, row by row, with u running fastest. Find its point at (u, v).',
      method:
        'Evenly spaced points make x and z linear in u and v. For y, multiply each raised point’s height by Bᵢ(u)·Bⱼ(v), and add.',
    },
  },
  mistakes: { swapped: 'That swaps u and v. Within a row of four points, it is u that changes.' },
  steps: {
    net: { label: 'The net', caption: 'Sixteen control points stand in four rows of four.' },
    rows: { label: 'Curves in u', caption: 'Each row steers one gold Bézier curve.' },
    across: {
      label: 'A curve in v',
      caption: 'The gold curves’ points at one u steer the pink curve. P is its point at v.',
    },
    surface: { label: 'The surface', caption: 'As u goes from 0 to 1, the pink curve sweeps out the surface.' },
  },
  tour: {
    net: {
      title: 'Sixteen points, one surface',
      text: 'Car bodies are designed like this. The surface touches only the four corners of its **control net**, and every other point pulls at it. How is it made?',
      task: 'Drag a point to raise the middle.',
    },
    rows: {
      title: 'Start with four curves',
      text: 'Read the net as four rows of four points. Each row steers an ordinary Bézier curve, in gold. Call their parameter u.',
    },
    across: {
      title: 'A curve of curves',
      text: 'Take each gold curve’s point at the same u. Those four pink points steer one more curve, with parameter v. As u changes, it sweeps out the surface.',
      task: 'Drag P to the right, and sweep it.',
    },
    normal: {
      title: 'An exact normal',
      text: 'Two curves cross at P, one in u and one in v. Their tangents span the **tangent plane**, so their cross product is the normal that lighting needs.',
      task: 'Drag P until N points straight up.',
    },
    triangles: {
      title: 'Back to triangles',
      text: 'A GPU draws only triangles, so sample the patch on a grid of u and v: **tessellation**. The same sixteen points give as many triangles as the view needs.',
      task: 'Use at least 200 triangles.',
    },
    crease: {
      title: 'Where two patches meet',
      text: 'Sharing four points closes the gap, but leaves a crease. The join is smooth when each pink leg goes straight on across the edge.',
      task: 'Iron out the crease.',
    },
    teapot: {
      title: 'Thirty-two of them',
      text: 'The best-known model in graphics is 32 such patches, which meet edge to edge. Drag P from one to the next to see each net.',
      task: 'Put the teapot together.',
    },
  },
  labels: {
    ...probeLabels,
    scene: 'A curved surface under its net of control points, with the probe P on it.',
    control: 'Control point {i}, {j}',
    triangles: '**{count}** triangles',
    crease: 'Across the edge, the normal turns by **{angle}°**',
    weights: 'Each control point’s weight',
  },
}
