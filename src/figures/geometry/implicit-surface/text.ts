import { probeLabels } from '#i18n'

export const text = {
  title: 'Implicit surface',
  teaches:
    'A signed distance field gives each point its distance to a surface, negative inside. Minima and maxima of fields join and cut solids. Sphere tracing draws the surface by stepping as far as the field allows, and marching squares and cubes turn it into a mesh, one grid cell at a time.',
  hint: 'Drag the blue handle.',
  caption: 'The surface is where the field d is zero. It is negative inside and positive outside.',
  params: {
    operation: {
      label: 'Operation',
      help: 'How the fields of spheres A and B are combined. The difference is A without B.',
      options: { union: 'Union', intersection: 'Intersection', difference: 'Difference', blend: 'Blend' },
    },
    radius: { label: 'Radius', help: 'Of each sphere.' },
    separation: {
      label: 'Separation',
      help: 'Between the centres, which lie on the x axis either side of the origin, with A on the left.',
    },
    smoothness: { label: 'Smoothness', help: 'k: the fields blend where they differ by less than this.' },
    probe: { label: 'Probe P', help: 'Where the field is read. The slice is cut at its z.' },
    display: {
      label: 'Show',
      help: 'The field itself, or one way to draw its surface.',
      options: { field: 'Distances', tracing: 'Sphere tracing', squares: 'Marching squares', cubes: 'Marching cubes' },
    },
    rayOrigin: { label: 'Eye', help: 'Where the ray starts, in the slice.' },
    rayTarget: { label: 'Aim', help: 'A point that the ray heads for, in the slice.' },
    maxSteps: { label: 'Step limit', help: 'A ray gives up after reading the field this many times.' },
    resolution: {
      label: 'Cells',
      help: 'Grid cells across one sphere. The grid is at most about 200 long and 48 wide.',
    },
  },
  presets: {
    basics: {
      label: 'Distance field',
      caption: 'One formula tells every point how near the surface may be. None of it lies within the blue circle.',
    },
    difference: {
      label: 'Cut one from another',
      caption: 'Inside A and outside B: the larger of a and −b is negative only there.',
    },
    'sphere-tracing': {
      label: 'Sphere tracing',
      caption: 'Each circle is clear of the surface, so the ray can jump to its rim and ask again.',
    },
    'out-of-steps': {
      label: 'Out of steps',
      caption: 'A ray that grazes the surface takes tiny steps. Pink pixels ran out of them.',
    },
    'marching-squares': {
      label: 'Marching squares',
      caption:
        'Where an edge joins a green corner to a gold one, the surface crosses it. Each cell links its crossings.',
    },
    'marching-cubes': {
      label: 'Marching cubes',
      caption: 'The signs at a cube’s eight corners pick one of 256 cases, which gives its triangles.',
    },
    'coarse-grid': {
      label: 'Too coarse a grid',
      caption: 'The mesh is closed, but a sharp rim falls between the grid’s corners and is chewed away.',
    },
  },
  values: {
    distance: 'The field at the probe: negative inside, and never more in size than the true distance.',
    volume:
      'Of the marching-cubes mesh. With no grid on show, one is chosen that comes within 1%, except for a difference whose separation is under a sixteenth of the radius.',
    vertexCount: 'The vertices of that mesh.',
    triangleCount: 'The triangles of that mesh.',
    stepCount: 'How often the ray read the field; null unless sphere tracing is shown.',
    hitDistance: 'How far the ray went to reach the surface; otherwise null.',
  },
  valueLabels: {
    distance: 'd(P)',
    volume: 'Volume',
    vertexCount: 'Vertices',
    triangleCount: 'Triangles',
    stepCount: 'Steps',
    hitDistance: 'Distance to the hit',
  },
  exercises: {
    'csg-distance': {
      question:
        'Spheres A and B are centred at (−1, 0, 0) and (1, 0, 0). Combine their signed distances by min or max, and find the field at P.',
      method:
        'a = |P − A| − r and b = |P − B| − r. The union is min(a, b), the intersection max(a, b), and the difference max(a, −b).',
    },
  },
  mistakes: {
    swapped: 'That swaps min and max. Inside is negative, so “in either” takes the smaller and “in both” the larger.',
    sign: 'The sign is the other way round: negative inside.',
  },
  steps: {
    signs: { label: 'Signs', caption: 'Read the field at each corner of a grid: green is inside, and gold outside.' },
    march: {
      label: 'Cell by cell',
      caption: 'The signs at a cell’s corners pick its case, and their values place the crossings on its edges.',
    },
    whole: { label: 'All cells', caption: 'Neighbouring cells share their crossings, so the pieces close up.' },
  },
  tour: {
    field: {
      title: 'A shape with no triangles',
      text: 'This solid is only a formula. Give it a point, and it says how far away the surface is: a **signed distance**. The striped picture is a slice through it.',
      task: 'Drag P until d is negative.',
    },
    csg: {
      title: 'Carve with min and max',
      text: 'Spheres A and B each give a distance, a and b. The smaller joins them, and the larger of a and −b bites B out of A: **constructive solid geometry**.',
      task: 'Keep only what is in both.',
    },
    blend: {
      title: 'Melt them together',
      text: 'The dashed spheres do not touch, but a **smooth minimum** grows a neck between them. Splitting a mesh in two takes surgery. A field needs none.',
      task: 'Pull B away until the neck snaps.',
    },
    tracing: {
      title: 'Draw it with rays',
      text: 'Nothing is nearer than d, so a ray can safely jump that far, and ask again: **sphere tracing**. Each pixel of the 3D picture does just this.',
      task: 'Aim the ray so that it misses.',
    },
    grazing: {
      title: 'Grazing is slow',
      text: 'Beside a surface the circles shrink, though nothing is straight ahead. This ray runs out of steps, and so do the pink pixels round the solid’s outline.',
      task: 'Allow enough steps for a hit.',
    },
    squares: {
      title: 'Or trace its outline',
      text: 'Read d on a grid. Between a green corner and a gold one it passes through zero. Each cell joins those crossings, as the pink line does: **marching squares**.',
      task: 'Play on until the outline closes.',
    },
    cubes: {
      title: 'The same with cubes',
      text: 'In 3D each cell gives a few triangles: **marching cubes**. The mesh is always closed, but it knows only the corners, so the bowl’s sharp rim is chewed away.',
      task: 'Refine it past 1,000 triangles.',
    },
  },
  labels: {
    ...probeLabels,
    slice: 'A slice through the field, in bands of equal distance: green inside the solid and gold outside.',
    solid: 'The solid made from two spheres, drawn by sphere tracing.',
    cubes: 'The solid as triangles, with one cell of the grid outlined.',
    oneCube: 'One cell, with its inside corners in green and its triangles in pink.',
    cellAtP: 'The cell by P',
    everyPixel: 'One ray per pixel',
    sliceHandle: 'Slice',
    sphereB: 'Sphere B',
    radius: 'Radius',
    eye: 'Eye',
    aim: 'Aim',
    cell: 'Cell',
    inside: 'inside',
    outside: 'outside',
    on: 'on it',
    hitHere: 'hit',
    gaveUp: 'gave up',
    hit: 'The ray **hits** at step **{count}**',
    miss: 'The ray **escapes** at step **{count}**',
    unfinished: 'The ray **gives up** at step **{count}**',
    squareCase: 'Case **{bits}** · segments: **{count}**',
    cubeCase: 'Case **{bits}** · triangles: **{count}**',
    mesh: '**{count}** triangles · volume **{volume}**',
    ray: 'Along the ray',
    steps: 'Steps',
    onGrid: 'Marching cubes on this grid',
    onFineGrid: 'Marching cubes on a fine grid',
    vertices: 'Vertices',
    triangles: 'Triangles',
    volume: 'Volume',
  },
}
