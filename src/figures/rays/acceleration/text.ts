import { modelText, seedText } from '#i18n'

export const text = {
  title: 'Acceleration structures',
  teaches:
    'One ray, stepped through nine ways to find its nearest hit, in 2D or on a 3D model. The tree is drawn beside the space that it divides. Counters and a heat map show the work, and the root’s cut can be dragged along its surface-area cost.',
  hint: 'Drag the ray, or play its walk.',
  caption:
    'Every structure finds the same nearest hit. They differ in how many nodes and primitives the ray must test.',
  params: {
    structure: {
      label: 'Structure',
      help: 'How the primitives are organised. Bounding spheres and boxes hold one object each, or one cluster of a mesh. A light buffer takes the origin as its light, and the target as the point to be lit.',
      options: {
        'brute-force': 'Brute force',
        spheres: 'Bounding spheres',
        boxes: 'Bounding boxes',
        bvh: 'BVH',
        grid: 'Uniform grid',
        octree: 'Quadtree or octree',
        'kd-tree': 'kd-tree',
        bsp: 'BSP tree',
        'light-buffer': 'Light buffer',
      },
    },
    dimensions: {
      label: 'Space',
      help: 'The sides of polygons in the plane, or the triangles of a model.',
      options: { 2: '2D', 3: '3D' },
    },
    gridSize: { label: 'Grid size', help: 'Cells along each axis, of the grid or of a light buffer’s face.' },
    mailboxes: {
      label: 'Mailboxes',
      help: 'Each primitive remembers the last ray that tested it, so no ray tests it twice.',
    },
    leafSize: { label: 'Leaf size', help: 'A node with this many primitives or fewer is not divided.' },
    splitRule: {
      label: 'Cut at',
      help: 'Where a node’s longest side is cut: at the cheapest of up to 15 even places, or in the middle.',
      options: { 'surface-area': 'Least cost', middle: 'Middle' },
    },
    split: { label: 'Root cut', help: 'Overrides the root’s cut, as a share of its longest side.' },
    origin: { label: 'Origin', help: 'Where the ray starts. The scene spans −4 to 4, and in 2D z is ignored.' },
    target: { label: 'Target', help: 'A point that the ray passes through.' },
    stepByStep: { label: 'Step by step', help: 'Shows the walk only as far as a given step.' },
    event: { label: 'Step', help: 'How many node visits and primitive tests have been made.' },
    objects: { label: 'Objects', help: 'The number of polygons.' },
    seed: seedText,
    ...modelText,
  },
  presets: {
    bvh: {
      label: 'BVH',
      caption: 'A ray that misses a box misses all that is in it, so most primitives are never tested.',
    },
    'brute-force': { label: 'Brute force', caption: 'With no structure, every ray tests every primitive.' },
    grid: {
      label: 'Grid',
      caption:
        'The ray walks from cell to cell. A side that spans several cells is tested once, thanks to its mailbox.',
    },
    quadtree: {
      label: 'Quadtree',
      caption: 'Cells are halved only where they are crowded, so empty space is crossed in a few large steps.',
    },
    'kd-tree': {
      label: 'kd-tree',
      caption:
        'Each node is one cut across an axis. Cells never overlap, so they are visited strictly from front to back.',
    },
    bsp: { label: 'BSP', caption: 'Cuts follow the primitives themselves, at any angle.' },
    teapot: {
      label: 'Teapot',
      caption: 'Of thousands of triangles, the ray tests a handful. Graze the outline and it visits more nodes.',
    },
    'light-buffer': {
      label: 'Light buffer',
      caption:
        'Each cell round the light lists what it sees, nearest first. A shadow ray tests the start of just one list.',
    },
  },
  values: {
    hit: 'The nearest hit’s `primitive`, `distance` and `point`; null for a miss.',
    primitiveTests: 'The segments or triangles that the ray tested.',
    nodeVisits: 'The cells that it entered, and the volumes that it tested.',
    mailboxSkips: 'The tests that mailboxes saved.',
    primitiveCount: 'The segments or triangles in the scene.',
    nodeCount: 'The nodes of the structure.',
    meanCost: 'Node visits plus primitive tests, averaged over the heat map’s rays.',
    firstCell: 'The first grid cell that the ray visits, as its index from 0 along each axis; null if there is none.',
    lastCell: 'The same for the last one.',
    inShadow: 'Whether something lies between the origin and the target.',
  },
  valueLabels: { nodeVisits: 'Cells or nodes visited', firstCell: 'First cell', lastCell: 'Last cell' },
  exercises: {
    'grid-walk': {
      question:
        'An empty uniform grid covers the square from (−4, −4) to (4, 4), with this many cells a side. A ray crosses it from the origin given to the target. How many cells does it visit?',
      method:
        'It starts in one cell, and enters another at each grid line that it crosses: 1 + vertical lines + horizontal lines.',
    },
    'grid-cells': {
      question:
        'An empty grid covers (−4, −4) to (4, 4), with this many cells a side. Find the ray’s first and last cells as (column, row), counted from 0 at the bottom left, and how many cells it visits.',
      method:
        'An index is (coordinate + 4) / cell width, rounded down and kept inside the grid. Each step changes one index by 1, so the ray visits 1 + |Δcolumn| + |Δrow| cells.',
    },
  },
  mistakes: {
    linesOnly: 'That counts the lines crossed. The first cell counts too.',
    fromOne: 'Columns and rows count from 0.',
  },
  tour: {
    'brute-force': {
      title: 'Must a ray test everything?',
      text: 'To find its nearest hit, the pink dot, this ray tests every side of every shape: all the orange ones. A real scene has millions of such **primitives**.',
    },
    boxes: {
      title: 'Test a box first',
      text: 'Wrap each shape in a **bounding box**. A ray that misses the box misses all that is in it, so only the sides in blue boxes are tested.',
      task: 'Aim so that only one box is opened.',
    },
    hierarchy: {
      title: 'Boxes within boxes',
      text: 'Testing every box is still slow, so box the boxes too: a **bounding volume hierarchy**. Each ring in the tree is one box ruled out, with everything under it.',
    },
    walk: {
      title: 'Walk down the tree',
      text: 'The ray starts at the root, whose box holds the whole scene. It opens only the boxes that it meets, the nearer one first.',
      task: 'Play the walk until it finds a hit.',
    },
    grid: {
      title: 'Or divide the space',
      text: 'A **uniform grid** lists the sides in each cell, and the ray tests only those of the blue cells. Smaller cells hold fewer sides, but take more steps to cross.',
      task: 'Refine the grid until nodes outnumber tests.',
    },
    teapot: {
      title: 'Thousands become a handful',
      text: 'In 3D the primitives are triangles. Each level of boxes rules out about half of those left, so the ray tests only a handful.',
      task: 'Choose brute force, and compare the count.',
    },
  },
  labels: {
    flatSpace:
      'Polygons, the structure’s cells or volumes, and the ray. Those that it visits and the sides that it tests are marked.',
    solidSpace: 'A model, the ray, and the cells or volumes that it visits.',
    origin: 'Origin',
    target: 'Target',
    walk: 'The ray’s walk',
    tree: 'The structure as a tree, with each leaf’s primitives under it. Visited nodes are filled, and culled ones are rings.',
    treeTitle: 'The tree and its primitives',
    partOfTree: 'The part that this ray walks',
    nodeVisits: 'Nodes visited',
    primitiveTests: 'Primitives tested',
    outOf: '{tests} of {count}',
    mailboxSkips: 'Saved by mailboxes',
    work: 'Work',
    meanCost: 'Mean of nearby rays',
    ready: 'Nothing has been tested yet.',
    entered: 'The ray **enters** this node.',
    culled: 'Missed, or beyond the hit: **culled**.',
    missed: 'Tested: **no nearer hit**.',
    hit: 'Tested: a **hit** at distance {distance}.',
    skipped: 'Tested before, so **skipped**.',
    found: 'The nearest **hit** is at distance {distance}.',
    nothing: 'The ray hits **nothing**.',
    costPlot: 'The surface-area cost against the place of the root’s cut.',
    cost: 'Cost of the root’s cut',
    cutAt: 'cut at {axis}',
    split: 'The root’s cut',
    heatTitle: 'Work of nearby rays',
    heat: 'A heat map of the work that the rays around this one take: lighter is more.',
    nodes: 'Nodes',
    tested: 'primitives tested',
    light: 'Light',
    point: 'Point',
    inShadow: ' → **in shadow**',
    lit: ' → **lit**',
  },
}
