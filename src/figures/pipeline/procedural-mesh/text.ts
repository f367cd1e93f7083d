export const text = {
  title: 'Procedural meshes',
  teaches:
    'Meshes made by a rule. A sphere is a grid in its two angles. A terrain grows by midpoint displacement or diamond-square: each new point is the mean of its neighbours plus a Gaussian offset, whose deviation shrinks by 2^H at each level. The probe shows one point’s arithmetic, and a table sets the measured deviations beside the intended ones.',
  hint: 'Step through, and drag P.',
  caption: 'A few numbers and a rule give as much detail as you ask for.',
  params: {
    shape: {
      label: 'Shape',
      help: 'A sphere, or terrain by one of three rules.',
      options: {
        sphere: 'Sphere',
        profile: 'Midpoint, 1D',
        midpoint: 'Midpoint, 2D',
        'diamond-square': 'Diamond-square',
      },
    },
    hurst: { label: 'Exponent H', help: 'The deviation is divided by 2^H at each level. Lower is rougher.' },
    sigma: {
      label: 'Deviation σ₀',
      help: 'Level 1 has σ₀ / 2^H. The ground is 2 wide, and heights that would not fit are drawn scaled.',
    },
    levels: { label: 'Levels', help: 'How many times the spacing is halved.' },
    seed: { label: 'Seed', help: 'The same seed gives the same terrain.' },
    corners: {
      label: 'Corner heights',
      help: 'At the grid points (0, 0), (n, 0), (0, n) and (n, n). A profile takes the first two.',
    },
    probe: { label: 'Probe', help: 'From 0 to 1 across the ground. It snaps to the nearest point that the step made.' },
    slices: { label: 'Slices', help: 'Divisions of φ.' },
    stacks: { label: 'Stacks', help: 'Divisions of θ.' },
    radius: { label: 'Radius r', help: 'Of the sphere.' },
    theta: { label: 'Polar angle θ', help: 'Of the probe, down from +y.' },
    phi: { label: 'Azimuth φ', help: 'Of the probe, from +z towards +x.' },
  },
  presets: {
    basics: {
      label: 'Terrain',
      caption: 'Each level adds points between the old ones, with smaller random offsets than the level before.',
    },
    'diamond-step': {
      label: 'Diamond',
      caption: 'The centre of each square is the mean of its four corners, plus an offset.',
    },
    'square-step': {
      label: 'Square',
      caption: 'The midpoint of each edge is the mean of its two ends and two new centres, plus an offset.',
    },
    rough: {
      label: 'Rough',
      caption: 'With a small H the offsets shrink slowly, so even the finest detail is steep and jagged.',
    },
    midpoint: {
      label: 'Midpoint',
      caption: 'Plain midpoint displacement makes an edge’s midpoint from its two ends alone.',
    },
    profile: {
      label: 'Profile',
      caption: 'In one dimension, the middle of each segment moves up or down. The first levels are in grey.',
    },
    sphere: {
      label: 'Sphere',
      caption: 'A grid in θ and φ wraps into a sphere, and its top and bottom rows shrink to the poles.',
    },
  },
  values: {
    vertexCount: 'Of the finished mesh. A sphere has one vertex at each pole and no seam.',
    triangleCount: 'Of the finished mesh; 0 for a profile.',
    position: 'The sphere’s point at θ and φ; null for terrain.',
    sigmas: 'σ at each level, from level 1; empty for a sphere.',
    measuredSigmas: 'The root mean square of the offsets drawn at each level.',
  },
  valueLabels: { sigmas: 'σ at each level', vertexCount: 'Vertices', triangleCount: 'Triangles', position: 'Point' },
  exercises: {
    subdivide: {
      question:
        'Diamond-square starts from one square and σ₀. Find σ at each level, from level 1 up, and the vertices and triangles of the finished terrain.',
      method: 'σᵢ = σᵢ₋₁ / 2^H. After n levels there are 2ⁿ cells a side: (2ⁿ + 1)² vertices and 2 · 4ⁿ triangles.',
    },
    'sphere-mesh': {
      question:
        'A sphere’s mesh has one vertex at each pole, no seam and no empty triangles. Count its vertices and triangles. Then find the point at θ down from +y, and φ from +z towards +x.',
      method:
        'With n = slices · (stacks − 1), there are n + 2 vertices and 2n triangles. The point is r (sin θ sin φ, cos θ, sin θ cos φ).',
    },
  },
  mistakes: {
    seam: 'That repeats the poles and the seam. Here each vertex counts once.',
    poles: 'A cell at a pole has one triangle, not two.',
    fromLevelZero: 'That starts at σ₀. Level 1 already has σ₀ / 2^H.',
  },
  steps: {
    corners: { label: 'Corners', caption: 'Only the corners have heights so far.' },
    level: {
      label: 'Level {n}',
      caption: 'Each new point is the mean of the ends of its edge, or of the corners of its square, plus an offset.',
    },
    diamond: {
      label: 'Diamond {n}',
      caption: 'The centre of each square is the mean of its four corners, plus an offset.',
    },
    square: {
      label: 'Square {n}',
      caption: 'Each edge’s midpoint is the mean of its four neighbours, or three on the border, plus an offset.',
    },
    vertices: { label: 'Vertices', caption: 'Each crossing of the grid in θ and φ gives one vertex.' },
    triangles: { label: 'Triangles', caption: 'Each cell gives two triangles, or one next to a pole.' },
    normals: {
      label: 'Normals',
      caption: 'The normal is the position over the radius. It smooths the shading, but not the outline.',
    },
  },
  tour: {
    question: {
      title: 'Who modelled this mountain?',
      text: 'Nobody did. Its 8192 triangles grow from one short rule and some random numbers, which the **seed** chooses.',
      task: 'Try another seed.',
    },
    midpoint: {
      title: 'Move the middle',
      text: 'Start with a straight line. Take the mean of its two orange ends, and move that point by a random offset, in pink. This is **midpoint displacement**.',
    },
    repeat: {
      title: 'Again, but smaller',
      text: 'Do the same to every new segment, with offsets that shrink at each **level**. The first levels make hills, and the last make rocks.',
      task: 'Step on to the last level.',
    },
    roughness: {
      title: 'How fast should they shrink?',
      text: 'Each level divides the typical offset by 2 to the power H. With so low an H it barely shrinks, and spikes bury the hills.',
      task: 'Raise H until the hills are smooth.',
    },
    diamond: {
      title: 'From a line to a landscape',
      text: 'On a grid, each level has two halves. The **diamond step** gives each square a centre P: the mean of its four orange corners, plus an offset.',
      task: 'Drag P to another pink centre.',
    },
    square: {
      title: 'Then fill in the edges',
      text: 'The **square step** makes each edge’s midpoint from its two ends and the new centres beside it. The grid is now twice as fine, and ready to go again.',
      task: 'Drag P to the border. What changes?',
    },
    sphere: {
      title: 'A rule with no chance in it',
      text: 'A formula can place a grid’s points too. Read its rows as the angle θ and its columns as φ, and it wraps into a sphere.',
      task: 'Find where a whole row is one point.',
    },
  },
  labels: {
    terrainPicture: 'The terrain at this step, with the probed point joined to the points that it was made from.',
    profilePicture: 'A skyline at this level, over its coarser levels.',
    spherePicture: 'A sphere of triangles, with the two angles of the point P.',
    anglesPicture: 'The grid of θ against φ, with the probe.',
    angles: 'The two angles',
    probe: 'Probe P',
    levels: 'Offsets by level',
    level: 'Level',
    points: 'Points',
    measured: 'Measured',
    atProbe: 'P, at grid point {point}',
    parents: 'From {heights}',
    mean: 'Their mean',
    offset: 'Gaussian offset',
    height: 'Height',
    counts: 'In all: {vertices} vertices, {triangles} triangles.',
    meanTerm: 'mean',
    offsetTerm: 'offset',
  },
}
