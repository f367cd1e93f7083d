import { modelText, specularModelText } from '#i18n'

const modes = { flat: 'Flat', gouraud: 'Gouraud', 'dot-products': 'Dot products', phong: 'Phong' }
const caption = 'One mesh and one lighting formula: the modes differ only in what is interpolated across a triangle.'

export const text = {
  title: 'Shading modes',
  teaches:
    'Flat shading lights each face once. Gouraud shading lights the vertices and interpolates the intensity. A middle way interpolates N · L and R · V, and Phong shading interpolates the normal and lights every fragment. The plot follows the intensity along the probe’s row. A pixel is its intensity times a blue tint, with no sRGB encoding.',
  hint: 'Drag P or the light.',
  caption,
  params: {
    mode: { label: 'Shading', help: 'One mode, or all four side by side.', options: { all: 'All four', ...modes } },
    tessellation: { label: 'Tessellation', help: 'Faces around the shape.' },
    shininess: { label: 'Exponent', help: 'The exponent of R · V or N · H.' },
    specularModel: specularModelText,
    creaseAngle: {
      label: 'Crease angle',
      help: 'A vertex averages the normals of faces that meet within this angle. At 0, every face keeps its own.',
    },
    shape: {
      label: 'Shape',
      help: 'A generated shape, or the model.',
      options: { sphere: 'Sphere', cylinder: 'Cylinder', 't-junction': 'T-junction', model: 'Model' },
    },
    ...modelText,
    ka: { label: 'Ambient ka', help: 'The ambient term.' },
    kd: { label: 'Diffuse kd', help: 'The weight of N · L.' },
    ks: { label: 'Specular ks', help: 'The weight of the highlight.' },
    lightPosition: {
      label: 'Light position',
      help: 'A white point light, from the mesh’s centre, with z towards the viewer.',
    },
    azimuth: { label: 'Turn', help: 'Turns the mesh about its vertical axis.' },
    elevation: { label: 'Tilt', help: 'Tilts its top towards the viewer.' },
    probe: { label: 'Probe', help: 'Right of and above the mesh’s centre.' },
    showEdges: { label: 'Edges', help: 'Outlines the first 2000 triangles.' },
    showNormals: { label: 'Normals', help: 'Draws the normals that each mode uses.' },
  },
  rules: { light: 'the light must not be at the mesh’s centre' },
  presets: {
    basics: { label: 'Basics', caption },
    'lost-highlight': {
      label: 'Lost highlight',
      caption: 'The highlight falls between the vertices, so Gouraud shading never computes it.',
    },
    'mach-bands': {
      label: 'Mach bands',
      caption: 'The intensity is continuous but its slope is not, and the eye sees a light or dark line at each kink.',
    },
    't-junction': {
      label: 'T-junction',
      caption:
        'The lower faces light a vertex that the upper one lacks, so values interpolated from vertices jump at the edge.',
    },
    silhouette: {
      label: 'Silhouette',
      caption: 'Phong shading makes the inside look round, but the outline is still that of the polygons.',
    },
    'crease-angle': {
      label: 'Crease',
      caption: 'Averaged across the rim, the normals smear a sharp edge. In Details, set the crease angle below 90°.',
    },
    blinn: {
      label: 'Blinn’s highlight',
      caption: 'Any mode can use any lighting formula. Blinn’s N · H widens the highlight, so more vertices catch it.',
    },
  },
  values: {
    triangleCount: 'Triangles: flat shading lights each once.',
    vertexCount: 'Distinct pairs of position and normal: Gouraud shading lights each once.',
    fragmentCount: 'Fragments of front faces, with the mesh 200 pixels wide: Phong shading lights each.',
    barycentric: 'The probe’s barycentric coordinates in its triangle; null off the mesh.',
    vertexIntensities: 'The intensities at that triangle’s vertices.',
    flat: 'The probe’s intensity under flat shading.',
    gouraud: 'The probe’s intensity under Gouraud shading.',
    dotProducts: 'The probe’s intensity with N · L and R · V (or N · H) interpolated.',
    phong: 'The probe’s intensity under Phong shading.',
  },
  valueLabels: {
    gouraud: 'Gouraud intensity',
    barycentric: 'Weights',
    vertexIntensities: 'Vertex intensities',
    phong: 'Phong intensity',
  },
  exercises: {
    'gouraud-blend': {
      question:
        'A fragment has these barycentric weights in a triangle whose vertices have these intensities. Find its intensity under Gouraud shading.',
      method: 'Multiply each vertex’s intensity by its weight, and add the three.',
    },
    'gouraud-and-phong': {
      question:
        'The probe is in the triangle (0, −0.9), (0.9, −0.9), (0.9, 0), at z = 0 and facing +z. Shade it both ways, with I = ka + kd N · L.',
      method:
        'N · L is the light’s height over its distance. Gouraud lights the corners and blends them by the barycentric weights; Phong lights the probe itself.',
    },
  },
  mistakes: {
    plainMean: 'That is the plain mean. Each vertex counts by its weight.',
    blended: 'That is Gouraud’s. Phong shading works out the light at the fragment.',
  },
  tour: {
    flat: {
      title: 'A ball made of triangles',
      text: 'A lighting formula gives the colour of one point. Working it out just once per face is cheapest: **flat shading**. But every facet shows, and more triangles only make them smaller.',
    },
    gouraud: {
      title: 'Light the vertices',
      text: 'Each vertex gets a green normal, the average of its faces’. **Gouraud shading** lights only the vertices, and blends their colours across each triangle. The facets melt away.',
      task: 'Drag the light to the right, and watch the highlight flicker.',
    },
    'lost-highlight': {
      title: 'Where is the highlight?',
      text: 'A highlight belongs at P, in the middle of a face. No vertex is near enough to catch it, so there is nothing to blend.',
      task: 'Add triangles until it appears at P.',
    },
    phong: {
      title: 'Light every pixel',
      text: '**Phong shading** blends the normals instead, and works out the formula at every pixel. That costs more, but the highlight is back, on the same coarse mesh.',
    },
    silhouette: {
      title: 'The outline gives it away',
      text: 'Shading changes colours, never shapes. The inside looks round, but the **silhouette** is still that of the triangles.',
      task: 'Add triangles until the outline is round.',
      pointer: 'corner',
    },
    crease: {
      title: 'Some edges should stay sharp',
      text: 'Averaged across this can’s rim, the normals smear the lid into the side. Faces that meet at more than the **crease angle** keep separate normals.',
      task: 'Lower the angle until the rim is sharp.',
    },
  },
  labels: {
    ...modes,
    scene: 'One mesh under flat, Gouraud, interpolated dot product and Phong shading.',
    light: 'Light',
    probe: 'Probe P',
    rowTitle: 'Intensity along P’s row',
    row: 'The intensity of each mode along the probe’s row.',
    table: 'The modes compared',
    atProbe: 'I at P',
    evaluations: 'Times lit',
    costNote: 'At 200 px wide. *And a power per fragment.',
    blend: 'Gouraud: weights × vertex intensities',
    missed: 'The probe is off the mesh.',
    single: 'A mesh in one shading mode: {mode}.',
  },
}
