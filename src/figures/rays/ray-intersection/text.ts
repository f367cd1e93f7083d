const caption = 'The ray is o + t d. Each test finds the smallest t ≥ 0 at which it lies on the shape.'
const slab =
  'Between the two planes of this axis, the ray spans an interval of t. Only what all the slabs share is kept.'

export const text = {
  title: 'Ray intersection',
  teaches:
    'The tests at the heart of a ray tracer, with their numbers: the sphere’s discriminant, the plane, a segment, the triangle by Möller–Trumbore or by projection, the polygon’s crossing count, the box’s slabs and Haines’s convex polyhedron. Drag the ray into the awkward cases: parallel, grazing, or starting inside.',
  hint: 'Drag the ray.',
  caption,
  params: {
    shape: {
      label: 'Shape',
      help: 'What the ray is tested against.',
      options: {
        sphere: 'Sphere',
        plane: 'Plane',
        segment: 'Segment',
        triangle: 'Triangle',
        polygon: 'Polygon',
        box: 'Box',
        polyhedron: 'Convex polyhedron',
      },
    },
    method: {
      label: 'Method',
      help: 'Solve for t, u and v at once, or meet the plane and then drop the normal’s dominant axis.',
      options: { 'moller-trumbore': 'Möller–Trumbore', projection: 'Plane, then projection' },
    },
    origin: { label: 'Origin o', help: 'Where the ray starts.' },
    direction: { label: 'Direction d', help: 'It need not have unit length: t counts in lengths of d.' },
    center: { label: 'Centre', help: 'Of the sphere.' },
    radius: { label: 'Radius', help: 'Of the sphere.' },
    plane: { label: 'Plane', help: 'The normal n and the D of n · p + D = 0.' },
    segment: {
      label: 'Segment',
      help: 'Its ends in the plane z = 0. The ray’s z is ignored.',
      options: { 0: 'A', 1: 'B' },
    },
    triangle: { label: 'Triangle', help: 'Its corners. Both sides can be hit.', options: { 0: 'A', 1: 'B', 2: 'C' } },
    box: { label: 'Box', help: 'Two opposite corners.' },
    polygon: { label: 'Polygon', help: '3 to 32 corners [x, y] in the plane z = 0. It may be concave.' },
    planes: { label: 'Planes', help: 'Up to 10, each [a, b, c, D] with its normal pointing out of the solid.' },
  },
  rules: { normal: 'its normal must not be zero' },
  presets: {
    sphere: {
      label: 'Sphere',
      caption:
        'Putting o + t d into the sphere gives a quadratic. Its discriminant tells a miss, a graze and a hit apart.',
    },
    plane: {
      label: 'Plane',
      caption: 'The height above the plane is linear in t, so one division finds where it is zero.',
    },
    parallel: {
      label: 'Parallel',
      caption: 'With n · d = 0 the ray never meets the plane, so the test must stop before it divides.',
    },
    segment: {
      label: 'Segment',
      caption: 'Two lines meet at one (t, s). It is a hit if t ≥ 0 and s is between 0 and 1.',
    },
    triangle: {
      label: 'Triangle',
      caption: 'Möller–Trumbore solves for t, u and v together. It is a hit if u ≥ 0, v ≥ 0 and u + v ≤ 1.',
    },
    polygon: {
      label: 'Polygon',
      caption:
        'From the point on the plane, a half-line crosses the outline an odd number of times only if it starts inside.',
    },
    box: { label: 'Box', caption: 'A box is three slabs. The ray is inside from its last entry to its first exit.' },
    polyhedron: {
      label: 'Convex',
      caption: 'Planes that face the ray push the entry later, and the others pull the exit earlier.',
    },
  },
  values: {
    hit: 'Whether the ray meets the surface at some t ≥ 0.',
    t: 'The least such t; null for a miss.',
    point: 'o + t d; null for a miss.',
    outcome: 'hit, grazing, inside (it starts there), miss, behind, parallel or degenerate.',
    discriminant: 'b² − 4ac for the sphere; otherwise null.',
    barycentric: 'The weights of A, B and C where the ray meets the triangle’s plane; otherwise null.',
    crossings: 'The polygon’s edges crossed; otherwise null.',
    interval:
      'The last entry and the first exit of a box or polyhedron, with null for an infinite one; otherwise null.',
    normal:
      'The unit normal at the hit: out of a solid, a plane’s own, along AB × AC for a triangle, +z for the polygon, and facing the ray for a segment. It is null for a miss.',
  },
  steps: {
    plane: { label: 'Meet the plane', caption: 'First find where the ray meets the shape’s plane.' },
    inside: {
      label: 'Inside in 2D',
      caption: 'Dropping the normal’s dominant axis leaves the largest projection, in which inside is decided.',
    },
    'x-slab': { label: 'x slab', caption: slab },
    'y-slab': { label: 'y slab', caption: slab },
    'z-slab': { label: 'z slab', caption: slab },
    face: {
      label: 'Plane {n}',
      caption:
        'The ray is behind plane {n} from some t on, or up to some t. Once the entry passes the exit, it is a miss.',
    },
  },
  valueLabels: {
    discriminant: 'Discriminant',
    t: 't',
    point: 'Point',
    normal: 'Unit normal',
  },
  exercises: {
    sphere: {
      question:
        'Put the ray o + t d into the sphere to get at² + bt + c = 0, with a = d · d. Find the discriminant b² − 4ac, the t of the first hit, and its point.',
      method: 'b = 2 d · (o − centre) and c = |o − centre|² − r². The first hit is t = (−b − √Δ) / 2a.',
    },
  },
  tour: {
    ray: {
      title: 'Where does the ray hit?',
      text: 'A ray starts at o and moves in steps of d, so its points are o + t d. Finding the hit means finding one number: how many steps, t.',
      task: 'Shorten d until the hit is past t = 3.',
    },
    quadratic: {
      title: 'Two roots, two crossings',
      text: 'The green parabola is negative while the ray is inside the sphere. Its two roots are the way in and the way out. They exist unless the **discriminant** Δ is negative.',
      task: 'Aim the ray so that Δ is negative.',
    },
    behind: {
      title: 'Not every root counts',
      text: 'This ray starts inside, so one root is negative: it lies behind o. The hit is the smallest root with t ≥ 0, here the way out.',
      task: 'Drag o until both roots are negative.',
    },
    parallel: {
      title: 'A division by zero',
      text: 'The graph is the ray’s height above a plane. Dividing by its slope, n · d, finds the hit. But this ray is parallel: the slope is 0, so check that first.',
      task: 'Tilt the ray until it hits the plane.',
    },
    triangle: {
      title: 'Inside a triangle?',
      text: 'From A, the pink point lies u of the way to B, plus v of the way to C: its **barycentric coordinates**. It is inside if neither is negative and u + v ≤ 1.',
      task: 'Miss the triangle, and see which rule fails.',
    },
    slabs: {
      title: 'A box is three slabs',
      text: 'Each bar shows when the ray is between two opposite faces: a **slab**. The ray is in the box only in the pink band, which all three bars share.',
      task: 'Aim so that the bars share nothing.',
    },
  },
  labels: {
    scene: 'A see-through shape and a ray, with the points where they meet.',
    origin: 'Ray origin',
    direction: 'Ray direction',
    cornerA: 'Corner A',
    cornerB: 'Corner B',
    cornerC: 'Corner C',
    zeros: 'A function of t that is zero where the ray meets the surface.',
    inPlane: 'The region that counts as a hit, and the ray’s point in the same coordinates.',
    spans: 'For each slab or plane, the interval of t in which the ray is inside it.',
    spansTitle: 'Where the ray is inside',
    segmentTitle: 't across, s up',
    uvTitle: 'u across, v up',
    droppedTitle: 'With {axis} dropped',
    odd: 'Crossings: odd, so inside',
    even: 'Crossings: even, so outside',
    span: 'This step’s interval',
    hit: '**Hit** at t = {t}: {point}',
    grazing: 'The ray **grazes** it at t = {t}, entering and leaving at once.',
    inside: 'The ray **starts inside**, so the hit is its exit, at t = {t}.',
    neverLeaves: 'The ray **starts inside** and never leaves.',
    miss: '**Miss:** the ray passes it by.',
    behind: '**Miss:** the line meets it only behind the origin, at t < 0.',
    parallel: '**Miss:** the ray is parallel, so no single t solves it.',
    degenerate: 'The direction or the shape has **no size**, so there is nothing to solve.',
    goesOn: 'A hit is **still possible**, so the test goes on.',
    badPolygon: 'It must list 3 to 32 corners as [x, y], with numbers within ±1000.',
    badPlanes: 'It must list 1 to 10 planes as [a, b, c, D], with numbers within ±1000.',
    crossings: 'Crossings',
    hitBrief: '**hit** at t = {t}',
    grazingBrief: '**grazes** at t = {t}',
    insideBrief: '**exits** at t = {t}',
    neverLeavesBrief: '**never leaves**',
    missBrief: '**miss**',
    behindBrief: '**miss**, as t < 0',
    parallelBrief: 'parallel, a **miss**',
    degenerateBrief: '**nothing to solve**',
    goesOnBrief: '**may still hit**',
  },
}
