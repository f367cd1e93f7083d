import { lensRuleText, lensText } from '#i18n'

const caption = 'Depth is stored as a whole number. Surfaces that round to the same one cannot be told apart.'

export const text = {
  title: 'Depth precision',
  teaches:
    'Window depth is plotted against distance for any near plane, far plane and bit count. Beside it, a poster hangs just in front of a wall, and the depth test fails wherever both round to the same value. Moving the near plane cures it, moving the far plane hardly helps, and polygon offset separates surfaces that coincide.',
  hint: 'Drag P along the curve.',
  caption,
  params: {
    near: lensText.near,
    far: lensText.far,
    bits: {
      label: 'Depth bits',
      help: 'The buffer holds whole numbers from 0 to 2^bits − 1. Near 24, floating-point rounding adds its own noise.',
    },
    eyeZ: {
      label: 'Eye z',
      help: 'Of the poster’s centre P; negative in front of the eye. The poster is scaled to fill the picture.',
    },
    gap: { label: 'Gap', help: 'How far behind the poster the wall is, along z.' },
    projection: { ...lensText.projection, help: 'Only a perspective projection bends the curve.' },
    offsetFactor: {
      label: 'Offset factor',
      help: 'The poster’s polygon offset per unit of depth slope. Negative is nearer.',
    },
    offsetUnits: { label: 'Offset units', help: 'The poster’s polygon offset in steps of the buffer.' },
    tilt: { label: 'Tilt', help: 'Turns the wall away from the eye, which raises the depth slope.' },
    slopes: {
      label: 'Pose slopes',
      help: '∂z/∂x and ∂z/∂y of window depth per pixel. They replace the tilt; the picture has 360 rows.',
    },
    logarithmic: { label: 'Log axis', help: 'Plots distance on a logarithmic scale.' },
  },
  rules: { depth: lensRuleText.depth },
  presets: {
    basics: {
      label: 'Z-fighting',
      caption: 'Equal steps of depth crowd at the near plane, so far away the poster and the wall share a value.',
    },
    'near-moved': {
      label: 'Near',
      caption: 'A near plane eight times further out makes the steps about nine times finer, and the fight is over.',
    },
    'far-moved': { label: 'Far', caption: 'Pulling the far plane in from 40 to 28 changes the steps by less than 1%.' },
    'tiny-near': {
      label: 'Tiny near',
      caption: 'With near at 0.001, half of all values are spent before 0.002. Far away, even 24 bits run out.',
    },
    coplanar: {
      label: 'Coplanar',
      caption: 'With no gap, rounding alone picks the winner, and more bits cannot help.',
    },
    'polygon-offset': {
      label: 'Offset',
      caption: 'Polygon offset adds factor · slope + units · r to the poster’s depth. If negative, the poster wins.',
    },
    orthographic: {
      label: 'Ortho',
      caption: 'With no division by w, depth is linear in distance and every step is the same size.',
    },
  },
  values: {
    ndcDepth: 'The z of P in NDC.',
    windowDepth: 'The depth of P before offset and rounding: from 0 to 1 between the planes.',
    resolution: 'The distance that one step of the buffer spans at P.',
    slope: 'The larger of |∂z/∂x| and |∂z/∂y| at P, per pixel.',
    offset: 'factor · slope + units · r, with r = 1/(2^bits − 1).',
    storedValue: 'The whole number that the poster’s depth rounds to, with its offset; null if it is clipped.',
    wallValue: 'The same for the wall behind P.',
    visible: 'Whether the poster, drawn second, passes the LESS test at P, in exact arithmetic.',
  },
  valueLabels: {
    ndcDepth: 'z in NDC',
    windowDepth: 'Window depth',
    storedValue: 'Stored number',
    resolution: 'One step spans',
    slope: 'Depth slope',
    slopes: '∂z/∂x, ∂z/∂y',
  },
  exercises: {
    'window-depth': {
      question:
        'A perspective camera sees a point at this eye z. Find its z in NDC, its window depth from 0 to 1, and the nearest whole number in the depth buffer.',
      method:
        'With d = −z, the window depth is f(d − n) / (d(f − n)), and NDC z is twice that less 1. Multiply the window depth by 2^bits − 1 and round.',
    },
    'step-size': {
      question:
        'A perspective camera sees a point at this eye z. Find its window depth, from 0 to 1. From the derivative there, find the distance that one step of 1/(2^bits − 1) spans.',
      method:
        'With d = −z, the depth is f(d − n) / (d(f − n)), and its derivative f n / (d²(f − n)). Divide one step by that.',
    },
  },
  mistakes: {
    linear: 'That takes depth as linear in distance. In perspective it follows 1/d.',
    stillNdc: 'That is z in NDC. Take it from −1…1 to 0…1.',
    oneTooMany: 'The largest stored number is 2^bits − 1, not 2^bits.',
  },
  steps: { draw: { label: 'Wall, then poster', caption } },
  tour: {
    question: {
      title: 'Why the stripes?',
      text: 'The red poster hangs just in front of the green wall, and should hide it. Yet the wall shows through in stripes. This is **z-fighting**.',
    },
    rounding: {
      title: 'Depth is rounded',
      text: 'This depth buffer holds whole numbers up to 1023. Where poster and wall round to the same one, the wall, drawn first, stays.',
      task: 'Add bits until the stripes go.',
    },
    'uneven-steps': {
      title: 'The steps are uneven',
      text: 'The pink lines mark equal steps of stored depth. Perspective crowds them near the eye, and leaves very few for the distance, where P is.',
      task: 'Drag P nearer until the stripes go.',
    },
    'far-plane': {
      title: 'The far plane is no help',
      text: 'Pull the **far plane** in from 40 to 28, and the stripes stay. Hardly any numbers were being spent out there.',
    },
    'near-plane': {
      title: 'The near plane is the cure',
      text: 'Push the **near plane** out from 0.5 to 4, and the steps spread out. At P they are about nine times finer.',
      task: 'Lower Near until the stripes return.',
    },
    'no-gap': {
      title: 'When there is no gap',
      text: 'With the poster flat on the wall, even 24 bits cannot choose. **Polygon offset** shifts its depth without moving it.',
      task: 'Lower the factor until the poster wins.',
    },
  },
  labels: {
    scene: 'A red and yellow poster on a green wall. The wall shows through wherever the depth test fails.',
    sceneTitle: 'A poster and a wall',
    curve: 'Window depth against distance, with marks at equal steps of depth.',
    distanceAxis: 'distance d = −z',
    depthAxis: 'window depth',
    probe: 'Probe P',
    atProbe: 'At P, d = {distance}',
    ndcDepth: 'z in NDC',
    resolution: 'One step of depth spans',
    gap: 'Gap to the wall',
    test: 'Polygon offset and depth test',
    slope: 'Depth slope m',
    step: 'Smallest step r',
    wins: '{poster} < {wall}: the **poster** shows at P.',
    ties: 'Both round to {wall}: the **wall** stays at P.',
    loses: '{poster} > {wall}: the **wall** stays at P.',
    cleared: '{poster} is the cleared depth: **nothing** shows at P.',
    tooClose: '{poster} ≈ {wall}: **rounding errors** decide.',
    clipped: 'P is not between near and far, so it is **clipped**.',
  },
}
