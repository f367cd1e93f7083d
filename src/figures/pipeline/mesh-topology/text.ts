import { modelText } from '#i18n'

export const text = {
  title: 'Meshes',
  teaches:
    'A mesh is linked both ways to its tables: explicit, indexed, with face adjacency or as winged edges, each with its cost in memory. Valence and V − E + F are counted, and boundaries and non-manifold places are marked. A second topic assembles eight vertices into points, lines, triangles, strips and fans, with winding and culling.',
  hint: 'Drag a handle.',
  caption: 'The same triangles can be stored and sent in several ways, which trade memory for quick answers.',
  params: {
    topic: {
      label: 'Topic',
      help: 'A model’s tables, or the assembly of eight vertices.',
      options: { tables: 'Tables', assembly: 'Assembly' },
    },
    ...modelText,
    table: {
      label: 'Structure',
      help: 'How the mesh is stored.',
      options: { explicit: 'Explicit', indexed: 'Indexed', adjacency: 'Face adjacency', 'winged-edge': 'Winged edge' },
    },
    face: { label: 'Face', help: 'The chosen triangle, from 0. Past the end, the last one.' },
    corner: { label: 'Corner', help: 'Chooses a vertex of the face, and the edge that leaves it.' },
    weld: { label: 'Weld', help: 'Merges vertices at the same place, which files repeat along seams and sharp edges.' },
    primitive: { label: 'Primitive', help: 'How the stream of vertices is grouped.' },
    drawCall: {
      label: 'Draw call',
      help: 'glDrawArrays takes vertices in order, and glDrawElements by index.',
      options: { arrays: 'Arrays', elements: 'Elements' },
    },
    first: { label: 'First', help: 'The first vertex that glDrawArrays sends.' },
    count: { label: 'Count', help: 'How many vertices glDrawArrays sends. It stops at the last one.' },
    indices: { label: 'Indices', help: 'The element buffer: up to 48 numbers from 0 to 7.' },
    cullFace: { label: 'Cull', help: 'Which faces are dropped.', options: { none: 'None' } },
    frontFace: { label: 'Front face', help: 'The winding on screen that counts as the front.' },
    vertices: {
      label: 'Vertices',
      help: 'Eight points of the plane, with y up.',
      options: { 0: '0', 1: '1', 2: '2', 3: '3', 4: '4', 5: '5', 6: '6', 7: '7' },
    },
  },
  presets: {
    basics: {
      label: 'Indexed',
      caption: 'Each vertex is stored once, and each face as three indices in anticlockwise order.',
    },
    'winged-edge': {
      label: 'Winged edge',
      caption: 'An edge knows its ends, its left and right faces, and the edges before and after it around each.',
    },
    torus: {
      label: 'Torus',
      caption: 'Each face lists its three neighbours. With one hole through it, V − E + F is 0, not 2.',
    },
    'open-mesh': {
      label: 'Open mesh',
      caption: 'Until they are welded, the teapot’s 32 patches are open pieces: each orange edge has one face only.',
    },
    strip: {
      label: 'Strip',
      caption: 'Each new vertex adds a triangle. Every other one swaps two vertices, or their order would alternate.',
    },
    fan: {
      label: 'Fan',
      caption: 'Every triangle shares the first vertex, and indices choose the vertices in any order.',
    },
    culling: {
      label: 'Culling',
      caption:
        'Copied into separate triangles, a strip’s indices lack its swaps. Culling drops those that wind clockwise.',
    },
  },
  values: {
    vertexCount: 'Vertices in the file as saved, before welding. STL has no indices, so its equal vertices count once.',
    triangleCount: 'Triangles in the file, once polygons are split.',
    surfaceArea: 'In the file’s own units.',
    counts: 'The vertices, edges and faces that the topology uses: no loose vertex and no collapsed face.',
    eulerCharacteristic: 'V − E + F of those counts.',
    genus: 'The number of handles; null unless the mesh is closed, manifold and wound consistently.',
    boundaryEdges: 'How many edges have one face only.',
    manifold: 'Whether no edge has over two faces, and the faces around each vertex form one fan.',
    valence: 'How many edges meet at the chosen vertex.',
    bytes: 'The size of each structure, at four bytes for a coordinate or an index.',
    primitiveCount: 'How many primitives the draw call makes.',
    primitives: 'The vertex indices of each primitive, in winding order.',
    frontFacing: 'For each primitive, whether it faces the front; null if it has no area.',
  },
  valueLabels: { primitives: 'Primitives', counts: 'V, E, F' },
  exercises: {
    assemble: {
      question:
        'glDrawElements gets these indices. Write its triangles one to a row, in the order drawn, each with the winding that OpenGL gives it.',
      method:
        'n indices make n − 2 triangles. Triangle i of a fan takes places (0, i + 1, i + 2). In a strip it takes (i, i + 1, i + 2), or (i + 1, i, i + 2) when i is odd.',
    },
    'any-indices': {
      question:
        'glDrawElements gets these indices. Write its triangles one to a row, in the order drawn, each with the winding that OpenGL gives it.',
      method:
        'A fan keeps the first index, and moves on by one. A strip takes three in a row, and swaps the first two in every other triangle.',
    },
  },
  mistakes: {
    notSwapped: 'Every other triangle of a strip swaps two vertices, so that all wind alike.',
  },
  tour: {
    explicit: {
      title: 'How do you store a cube?',
      text: 'It is 12 triangles, or **faces**. Each could list its own three corners, as the blue one does. That makes 36 positions, though a cube has only 8.',
    },
    indexed: {
      title: 'Share the vertices',
      text: 'Store each vertex once, and let a face name three of them by **index**. The cube shrinks from 432 bytes to 240.',
      task: 'Click another face that uses v0.',
    },
    adjacency: {
      title: 'Who is next door?',
      text: 'With indices alone, finding a face’s neighbours means searching every face. Store all three, as **adjacency**, and you spend memory to save time.',
      task: 'Click one of the neighbours of f8.',
    },
    'winged-edge': {
      title: 'Let the edges know',
      text: 'The pink edge stores its two ends, its two faces and the four green edges that follow on: a **winged edge**. From it you can walk round any face or vertex.',
    },
    seams: {
      title: 'Touching is not joining',
      text: 'Files often repeat vertices along seams. The faces there touch, but are not neighbours: each orange edge has one face only.',
      task: 'Weld the repeated vertices.',
    },
    strip: {
      title: 'Send less to the GPU',
      text: 'In a **strip**, each new vertex makes a triangle with the two before it. Five vertices give three triangles, rather than one.',
      task: 'Raise the count to get six triangles.',
    },
    winding: {
      title: 'Which side is the front?',
      text: 'The arrows show each triangle’s vertex order, its **winding**. Blue runs anticlockwise, and faces you. Orange runs clockwise, so **culling** drops it.',
      task: 'Drag v7 until #5 turns blue.',
    },
  },
  labels: {
    meshPicture: 'The mesh with its edges drawn, and the chosen face, edge and vertex marked.',
    assemblyPicture: 'Eight vertices and the primitives made of them, with arrows for each triangle’s winding.',
    face: 'Chosen face',
    vertex: 'Vertex {index}',
    faces: 'Faces',
    vertices: 'Vertices',
    edges: 'Edges, with left and right faces and wings',
    wingedHead: 'L R L− L+ R− R+',
    corner: 'corner',
    valence: 'valence',
    valenceOf: 'Valence of v{vertex}',
    memory: 'Bytes, {cost}',
    saved: 'As saved: {vertexCount} vertices, {triangleCount} triangles, area {area}.',
    collapsed: 'Collapsed faces left out: {collapsed}.',
    closed: '**Closed**, of genus **{genus}**. Pieces: {pieces}.',
    open: '**Open**. Boundary edges: **{boundaryEdges}**. Pieces: {pieces}.',
    flipped: '**Mixed winding**. Edges whose faces disagree: {flipped}.',
    nonManifold: '**Not a manifold**. Edges with over two faces: {crowdedEdges}. Pinched vertices: {pinchedVertices}.',
    empty: 'Every face is **collapsed**.',
    call: 'The draw call',
    primitives: 'Primitives',
    area: 'Signed area',
    facing: 'Facing',
    front: 'front',
    back: 'back',
    culled: 'culled',
    noArea: 'no area',
    assembled: 'Vertices sent: **{sent}**. Primitives: **{count}**. Culled: {culled}. Vertices left over: {leftOver}.',
    total: '**{bytes}** bytes in all',
    makes: 'Vertices: {sent} → primitives: **{count}**',
    makesCulled: 'Vertices: {sent} → triangles: **{count}**, culled: **{culled}**',
  },
}
