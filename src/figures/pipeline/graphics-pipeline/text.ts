import { modelText } from '#i18n'

const caption = 'One draw call takes a mesh from numbers in memory to pixels. Blue marks what you follow on the way.'

export const text = {
  title: 'The graphics pipeline',
  teaches:
    'One draw call of a small mesh, followed from its buffers to the screen. Each stage shows what it holds, how many times it runs, and whether it is programmable. A vertex can be followed forwards and a pixel back, and a wrong stride scrambles the mesh on the GPU itself. WebGL2 has no tessellation or geometry stage, so the figure computes those two. It takes meshes of up to 30,000 triangles, counted after both, and draws the built-in shapes coarsely.',
  hint: 'Click a stage, or drag the handle.',
  caption,
  params: {
    turn: { label: 'Turn', help: 'Turns the mesh. Only a uniform changes: the buffers stay as they are.' },
    position: { label: 'Position', help: 'The middle of the mesh, in eye space. The camera sees from z = −2.6 to −6.' },
    stride: {
      label: 'Stride',
      help: 'The bytes from one vertex to the next. The buffer was written with 36. To GL, 0 means tightly packed: 12.',
    },
    offsets: {
      label: 'Offsets',
      help: 'The bytes at which position, normal and colour start within a vertex. They were written at 0, 12 and 24.',
    },
    tessellation: {
      label: 'Tessellation',
      help: 'Splits each edge into this many parts, and rounds the surface by Phong tessellation. With 1 the stage is off.',
    },
    geometryShader: {
      label: 'Geometry shader',
      help: 'What is emitted for each triangle: a smaller one, or the three sides of a spike.',
      options: { none: 'None', shrink: 'Shrink', spikes: 'Spikes' },
    },
    cull: { label: 'Culling', help: 'Drops triangles whose corners go clockwise on the screen.' },
    depthTest: { label: 'Depth test', help: 'Writes a fragment only if it is nearer than what its pixel holds.' },
    rows: { label: 'Pixel rows', help: 'The screen’s height in pixels. It is 4/3 as wide.' },
    follow: {
      label: 'Follow',
      help: 'A pixel back to its three vertices, or a vertex forwards to its fragments.',
      options: { pixel: 'A pixel', vertex: 'A vertex' },
    },
    vertex: { label: 'Vertex', help: 'The index of V, from 0. One past the last vertex or more means the last.' },
    probe: { label: 'Probe', help: 'Where P is on the screen, from −1 to 1 in x and y.' },
    ...modelText,
  },
  rules: { aligned: 'a float takes 4 bytes, so GL accepts only multiples of 4' },
  presets: {
    basics: { label: 'The whole way', caption },
    'follow-vertex': {
      label: 'Follow a vertex',
      caption: 'V is stored and transformed once, yet every blue triangle uses it. Follow them down to their pixels.',
    },
    'wrong-stride': {
      label: 'Wrong stride',
      caption:
        'Each vertex takes 36 bytes, but the GPU steps by 32. It slips along, and reads normals and colours as positions.',
    },
    tessellation: {
      label: 'Tessellation',
      caption: 'Tessellation splits each triangle into nine and rounds them off. The buffers hold no more than before.',
    },
    'geometry-shader': {
      label: 'Geometry shader',
      caption: 'A geometry shader sees a whole triangle and emits what it likes: here, three that form a spike.',
    },
    clipping: {
      label: 'Clipping',
      caption: 'Triangles are cut at the walls of the camera’s view. What lies outside, in pink, goes no further.',
    },
    fragments: {
      label: 'Fragments',
      caption: 'A triangle makes one fragment for each pixel centre that it covers. None of them has a colour yet.',
    },
    'no-depth-test': {
      label: 'No depth test',
      caption: 'With no culling and no depth test, each pixel keeps the fragment drawn last, even if it lies behind.',
    },
  },
  values: {
    vertexCount: 'The vertices in the buffer, each of which goes through the vertex shader.',
    triangleCount: 'The triangles that the index buffer makes, before tessellation.',
    culledCount: 'The triangles that culling drops. One that clipping has cut counts once.',
    fragmentCount: 'The fragments that rasterisation makes, before the depth test.',
    addresses: 'The bytes at which the position, normal and colour of `vertex` are read.',
    clipPosition: 'The vertex shader’s output for `vertex`: (x, y, z, w).',
    windowPosition: 'Its x and y in pixels from the bottom left, and its depth from 0 to 1; null behind the camera.',
    viewportSize: 'The screen’s width and height in pixels.',
    color: 'The linear colour of the pixel at `probe`; null where nothing is drawn.',
  },
  valueLabels: {
    addresses: 'First bytes of position, normal, colour',
    clipPosition: 'gl_Position',
    windowPosition: 'Window x, y, depth',
    viewportSize: 'Viewport',
  },
  exercises: {
    'one-vertex': {
      question: 'At which bytes are this vertex’s three attributes read, and where does it land in the window?',
      method:
        'An attribute starts at index · stride + offset. Divide x, y and z by w, add 1 and halve; then multiply x by the width and y by the height.',
    },
  },
  mistakes: {
    fromOne: 'Indices count from 0, so vertex n has n others before it.',
    undivided: 'Divide by w before the viewport.',
  },
  steps: {
    buffers: {
      label: 'Buffers',
      caption:
        'A buffer is only numbers. A stride and three offsets tell the GPU which of them, in frames, belong to V.',
    },
    vertex: {
      label: 'Vertex shader',
      caption: 'Your program places each vertex, alone. Its inputs differ from vertex to vertex; its uniforms do not.',
    },
    assembly: { label: 'Assembly', caption: 'Every three indices join three transformed vertices into a triangle.' },
    tessellation: {
      label: 'Tessellation',
      caption: 'An optional stage that splits each triangle into smaller ones. Your program places their vertices.',
    },
    geometry: {
      label: 'Geometry shader',
      caption: 'An optional program that sees a whole triangle, and emits any number of triangles in its place.',
    },
    clipping: {
      label: 'Clipping',
      caption: 'Whatever lies outside the camera’s view is cut off, and shows here in pink.',
    },
    viewport: {
      label: 'Divide, viewport',
      caption: 'Dividing by w shrinks what is far, and makes the view a box. The viewport measures that box in pixels.',
    },
    culling: {
      label: 'Culling',
      caption: 'A triangle that goes clockwise on the screen faces away. Culling drops those, shown in pink.',
    },
    raster: {
      label: 'Rasterisation',
      caption:
        'A triangle makes one fragment for each pixel centre that it covers, with values blended from its corners.',
    },
    fragment: {
      label: 'Fragment shader',
      caption: 'Your program colours each fragment, alone, from its blended inputs and the uniforms.',
    },
    tests: {
      label: 'Depth test',
      caption: 'Fragments compete for their pixel, and the depth test keeps the nearest. Those that lose are pink.',
    },
  },
  tour: {
    question: {
      title: 'Where does a pixel come from?',
      text: 'The screen shows a ring, but the program gave the GPU only a list of numbers. A fixed series of stages turned one into the other: the **pipeline**.',
    },
    memory: {
      title: 'It starts as numbers',
      text: 'Each vertex is nine numbers in a buffer: position, normal and colour. To find the next one, the GPU steps 36 bytes: the **stride**.',
      task: 'Give it a wrong stride.',
    },
    vertices: {
      title: 'One vertex at a time',
      text: 'Your **vertex shader** places each vertex in front of the camera. Every run has its own input, but all share the same matrices: the **uniforms**.',
      task: 'Turn the ring. Only a uniform changes.',
    },
    triangles: {
      title: 'Join them, then trim',
      text: 'Indices join the vertices into triangles. The pink parts lie outside the camera’s view, so **clipping** cuts them off.',
      task: 'Drag the mesh until nothing is cut.',
    },
    window: {
      title: 'Into the window',
      text: 'Dividing by w makes the view a box, with the screen at one end. The pink triangles face away from the screen, so **culling** drops them.',
    },
    fragments: {
      title: 'Triangles become fragments',
      text: 'Seen from the front, each dot is a pixel’s centre. A triangle makes one **fragment** for each centre that it covers. They have no colour yet.',
      task: 'Go to the next stage to colour them.',
    },
    depth: {
      title: 'Who gets the pixel?',
      text: 'Several fragments line up behind P. With no test, the last one drawn wins, so the ring’s dark far side covers its front. The **depth test** keeps the nearest.',
      task: 'Switch the depth test on.',
    },
  },
  labels: {
    picture: 'What the current stage of the pipeline holds: vertices, triangles or fragments, in the camera’s view.',
    memory: 'Part of the vertex buffer, with frames round the numbers that V reads, and part of the index buffer.',
    stages: 'Stages of the pipeline',
    programmable: 'programmable',
    fixed: 'fixed',
    on: 'On',
    off: 'Off',
    skipped: 'Switched off',
    buffersRuns: '**{count}** reads, one per vertex',
    vertexRuns: '**{count}** runs, one per vertex',
    assemblyRuns: '**{count}** runs, one per three indices',
    tessellationRuns: '**{count}** runs, one per new vertex',
    geometryRuns: '**{count}** runs, one per triangle',
    clippingRuns: '**{count}** runs, one per triangle',
    viewportRuns: '**{count}** triangles, corner by corner',
    cullingRuns: '**{count}** runs, one per triangle',
    rasterRuns: '**{count}** runs, one per triangle',
    fragmentRuns: '**{count}** runs, one per fragment',
    testsRuns: '**{count}** runs, one per fragment',
    camera: 'Camera',
    screen: 'Screen, {width} × {height}',
    depthAxis: 'depth',
    mesh: 'Mesh',
    vertexHandle: 'Vertex V',
    pixelHandle: 'Pixel P',
    vertexNumber: 'Vertex {vertex}',
    pixelNumber: 'Pixel {pixel}',
    byte: 'byte',
    position: 'position',
    normal: 'normal',
    color: 'colour',
    indices: 'indices',
    startsAt: 'V is vertex {vertex}, so it starts at byte {vertex} × {stride} = **{address}**',
    transformed: '**in** {input}, **uniform** matrices → **out** {output}',
    sharedBy: 'Triangles that share vertex {vertex}: **{count}**',
    madeOf: 'P comes from the triangle with indices **{indices}**',
    handedOn: '**{count}** triangles pass unchanged',
    computed: '{before} → **{after}** triangles (computed here: WebGL2 lacks this stage)',
    clipped: 'Triangles inside: **{inside}**, cut: **{cut}**, dropped: **{dropped}**',
    outside: 'V lay outside the view, and was clipped away',
    divided: 'V, divided by {w}, lands at **{place}** with depth **{depth}**',
    culled: 'Triangles kept: **{kept}**, dropped: **{culled}**',
    covered: 'Fragments from P’s triangle: **{count}**',
    coveredByAll: 'Fragments from V’s triangles: **{count}**',
    lit: 'and normal {normal}, **uniform** light → **out**',
    alone: 'One fragment reaches P, at depth **{depth}**',
    nearestWins: '{count} fragments reach P: the **nearest** wins, at depth **{depth}**',
    lastWins: '{count} fragments reach P: the **last** wins, at depth **{depth}**',
    empty: 'No fragment reaches P, so it keeps the clear colour',
    window: 'In the window',
    uniforms: 'Uniforms: the same in every run',
    vertexArray: 'The vertex array and the draw call',
    realGpus:
      'The counts are the pipeline’s as specified. A real GPU may shade a shared vertex again, test depth before it shades, or decide otherwise on a pixel whose centre grazes an edge.',
    tooManyTriangles:
      'This would make {count} triangles, and the figure follows at most {most}. Choose a simpler model, or less tessellation.',
    tooManyPixels:
      'These triangles would test {count} pixels, and the figure follows at most {most}. Choose fewer pixel rows, or a simpler model.',
  },
}
