import { modelText, probeLabels } from '#i18n'

export const text = {
  title: 'Subdivision',
  teaches:
    'Subdivision splits every face of a coarse cage and averages the vertices with fixed masks, and the mesh tends to a smooth surface. Creases and boundaries use a curve’s masks instead. A half-edge structure lets an edge be flipped, split or collapsed by changing a few links, and collapsing the edges of least quadric error simplifies a mesh.',
  hint: 'Turn it, or drag a handle.',
  caption: 'Splitting faces refines a mesh, and collapsing edges coarsens it. Any creases and boundaries are gold.',
  params: {
    scheme: {
      label: 'Scheme',
      help: 'Catmull-Clark makes quads from any faces. Loop works on triangles, and cuts other faces into them first.',
      options: { 'catmull-clark': 'Catmull-Clark', loop: 'Loop' },
    },
    levels: {
      label: 'Levels',
      help: 'How often to subdivide: up to 6 times, and up to 200,000 faces. The masks on show are the last level’s.',
    },
    display: {
      label: 'Show',
      help: 'The result, one level step by step, the cage’s half-edges, or the result simplified.',
      options: { surface: 'Surface', masks: 'Masks', edit: 'Half-edges', simplify: 'Simplify' },
    },
    probe: {
      label: 'Probe P',
      help: 'Chooses the nearest vertex, edge or face, with the model scaled to lie from −1 to 1.',
    },
    edits: {
      label: 'Edits',
      help: 'Changes to the cage, in order, with vertices counted from 0: flip, split, collapse, crease or open with an edge’s two vertices, or move with a vertex and x y z. For example, “split 0 1; move 8 1 2 0”.',
    },
    creaseAngle: {
      label: 'Crease angle',
      help: 'An edge of the model is a crease if its faces’ normals differ by more than this.',
    },
    targetFaces: {
      label: 'Triangles',
      help: 'Simplifying stops at this many, or sooner if no edge can safely collapse.',
    },
    collapseBy: {
      label: 'Cost',
      help: 'Which edge goes first: that of least quadric error, or the shortest.',
      options: { quadric: 'Quadric', length: 'Length' },
    },
    ...modelText,
  },
  presets: {
    basics: {
      label: 'Cage and surface',
      caption:
        'Each level splits every face of the cage and averages the vertices. Pink ones have other than four edges.',
    },
    masks: {
      label: 'Catmull-Clark’s masks',
      caption: 'Each new point is a weighted average of the old vertices near it. The weights add up to 1.',
    },
    loop: {
      label: 'Loop’s masks',
      caption: 'On triangles, each neighbour has a weight β that depends on how many there are: 1/16 for six.',
    },
    creases: {
      label: 'Crease and boundary',
      caption: 'Gold edges ignore the faces beside them, and become curves of their own.',
    },
    'half-edges': {
      label: 'Edit an edge',
      caption: 'A half-edge knows its twin and the next round its face. An edit rewires only a few of them.',
    },
    simplify: {
      label: 'Simplify',
      caption: 'The edge to collapse is always the one whose new vertex stays nearest the original faces’ planes.',
    },
    'shortest-edge': {
      label: 'Shortest edge first',
      caption: 'Collapsing the shortest edges destroys small features first, and shrinks what is curved.',
    },
  },
  values: {
    vertexCount: 'The vertices of the result.',
    faceCount: 'Its faces. A quad counts as one.',
    edgeCount: 'Its edges.',
    extraordinaryCount: 'Its inner vertices whose valence is not 4, or for Loop not 6.',
    point: 'Where the vertex nearest to the probe has gone, in the model’s units; null when simplifying.',
    valence: 'The number of edges at that vertex.',
    beta: 'Loop’s own weight for each neighbour at that valence; null for Catmull-Clark.',
  },
  valueLabels: {
    vertexCount: 'Vertices',
    faceCount: 'Faces',
    edgeCount: 'Edges',
    extraordinaryCount: 'Extraordinary vertices',
    point: 'New position',
    valence: 'Valence',
    beta: 'β',
  },
  exercises: {
    'move-a-corner': {
      question:
        'A cube has corners at ±1, but the corner (1, 1, 1) has been moved to P. Where does one level of Catmull-Clark take that corner?',
      method:
        'With valence 3 it goes to (F + 2R) / 3. F is the average of its three faces’ centres, and R that of its three edges’ midpoints.',
    },
  },
  mistakes: { edgePoints: 'That averages the new edge points. R averages the midpoints of the old edges.' },
  steps: {
    faces: { label: 'Face points', caption: 'Each face gets a green point: the average of its corners.' },
    edges: {
      label: 'Edge points',
      caption: 'Each edge gets a purple point, pulled by its ends and, unless it is sharp, by the faces on both sides.',
    },
    vertices: {
      label: 'Vertices',
      caption: 'Each old vertex moves to a blue point: a weighted average of itself and the vertices round it.',
    },
    connect: { label: 'Connect', caption: 'Joining a level’s new points makes the next, finer mesh.' },
  },
  tour: {
    cage: {
      title: 'Smooth from a few corners',
      text: 'Film characters are modelled as a coarse **cage**. One rule cuts its corners and gives the mesh inside. What if the rule is used again and again?',
      task: 'Subdivide four times.',
    },
    points: {
      title: 'Three kinds of point',
      text: 'Every face makes a green point, every edge a purple one, and every old vertex moves to a blue one. Joined up, each quad becomes four: **Catmull-Clark** subdivision.',
    },
    mask: {
      title: 'Nothing but averages',
      text: 'The large blue point is an average of the old vertices, with these weights: its **mask**. They depend on how many edges meet at the vertex, its **valence**.',
      task: 'Drag P to a vertex with four edges.',
    },
    extraordinary: {
      title: 'The odd ones stay',
      text: 'After the first level, new vertices are regular, so the pink **extraordinary** ones never multiply. Only there can the curvature misbehave. Regular means four edges for quads, and six for triangles.',
      task: 'Try Loop’s scheme, for triangles.',
    },
    creases: {
      title: 'Keep an edge sharp',
      text: 'Averaging rounds everything off. So a gold edge averages only along itself, like a curve. That makes the open **boundary** at the top, and the **crease** round the base.',
      task: 'Drag a corner to shape the cup.',
    },
    edit: {
      title: 'Who is next to whom?',
      text: 'Masks need neighbours fast. So each edge is stored as two **half-edges**, and each knows its twin and the next in its face. Editing just rewires a few.',
      task: 'Split an edge, and watch the counts.',
    },
    simplify: {
      title: 'And back again',
      text: 'Collapsing edges makes a mesh cheaper. Always take the one whose new vertex strays least from the original faces’ planes: its **quadric error**.',
      task: 'Compare with collapsing by length.',
    },
  },
  labels: {
    ...probeLabels,
    scene: 'A mesh with its edges drawn.',
    vertex: 'Vertex {vertex}',
    counts: '**{vertexCount}** vertices · **{edgeCount}** edges · **{faceCount}** faces',
    withExtraordinary: '**{faceCount}** faces · **{extraordinaryCount}** extraordinary vertices',
    simplified: 'From **{startCount}** triangles to **{faceCount}**',
    faces: 'Face point',
    edges: 'Edge point',
    vertices: 'moves to',
    valence: 'Valence',
    flip: 'Flip',
    split: 'Split',
    collapse: 'Collapse',
    crease: 'Crease',
    open: 'Open',
    undo: 'Undo',
    editEdge: 'Edit the edge by P',
    halfEdges: 'Half-edge records',
    atLevel: 'At level {levels}',
    faceAverage: 'F, of face points',
    edgeAverage: 'R, of edge midpoints',
    sharpRule: 'On two sharp edges, the weights are 1/8, 3/4 and 1/8 instead. On more, the vertex stays.',
    quadric: 'Quadric error, over faces of area aᵢ',
    result: 'The result',
    skipped: 'Not possible here: {edit}',
    badEdit:
      'The edit {edit} cannot be read. Write flip, split, collapse, crease or open and two vertex numbers, or move, a vertex number and x y z.',
    tooManyEdits: 'There can be at most {most} edits.',
    tooManyFaces:
      'With levels = {levels} this model would have {count} faces, and the limit is {most}. Set levels to {allowed} or less.',
    tooLarge: 'This model has {count} faces, and the limit is {most}.',
    original: 'The model',
  },
}
