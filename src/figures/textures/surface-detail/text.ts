import { lightLabels, modelText, viewParamText } from '#i18n'

const caption =
  'One height field, six ways. The first five are a single flat quad; only displacement moves the surface.'

const techniques = {
  color: 'Colour',
  bump: 'Bump',
  normal: 'Normal',
  parallax: 'Parallax',
  relief: 'Relief',
  displacement: 'Displacement',
}

export const text = {
  title: 'Surface detail',
  teaches:
    'The same height field is drawn by colour, bump, normal, parallax, relief and displacement mapping. A cross-section shows where each looks for the point that the view ray meets, and a table what each can show. The height F is 0 at the polygon and negative under it, and the view is orthographic. Relief mapping can discard fragments to get an outline, the field can go on a curved model, and a normal map is baked by casting rays from a simple mesh to a detailed one.',
  hint: 'Drag P.',
  caption:
    'A texture stands in for detail that the mesh lacks. Only displacement moves the surface; the other techniques shade it.',
  params: {
    technique: { label: 'Technique', help: 'The one that the probe follows.', options: techniques },
    compare: { label: 'All six', help: 'Shows the techniques side by side.' },
    depth: { label: 'Depth', help: 'From the field’s highest point to its lowest, as a share of the patch’s side.' },
    ...viewParamText,
    field: {
      label: 'Height field',
      help: 'The domes are hemispheres at a depth of 0.2.',
      options: { bricks: 'Bricks', domes: 'Domes', pyramids: 'Pyramids' },
    },
    searchSteps: { label: 'Linear steps', help: 'Relief mapping’s equal steps down the view ray.' },
    refinements: { label: 'Binary steps', help: 'How many times it then halves the last step.' },
    tessellation: { label: 'Tessellation', help: 'Cells along each side of the displaced mesh.' },
    showFrame: { label: 'Tangent frame', help: 'Draws T, B and N at the probe, with the perturbed normal N′.' },
    glossMap: { label: 'Gloss map', help: 'Scales the highlight, so that only some patches shine.' },
    opacityMap: { label: 'Opacity map', help: 'Discards the fragments where the field is lowest.' },
    lightMap: { label: 'Light map', help: 'Multiplies by light that was worked out beforehand: here, a window’s.' },
    display: {
      label: 'Show',
      help: 'The lit surface, its normal as a colour, or the (s, t) read as red and green.',
      options: { shaded: 'Shaded', normals: 'Normals', coordinates: 's, t' },
    },
    lightDirection: {
      label: 'Light direction',
      help: 'Towards the light: x right, y away and z up, which on the patch are T, B and N.',
    },
    probe: { label: 'Probe', help: 'The (s, t) at which the view ray meets the flat polygon.' },
    silhouette: {
      label: 'Discard misses',
      help: 'Relief mapping draws the box that holds the detail, and discards each fragment whose ray leaves it without a hit.',
    },
    shape: {
      label: 'Shape',
      help: 'A flat patch, a curved model, or a ball whose normal map is baked from a detailed moon.',
      options: { patch: 'Patch', model: 'Model', baked: 'Baking' },
    },
    point: {
      label: 'Probe on the mesh',
      help: 'In object space, where the mesh fits −1…1. The nearest point of the surface is used.',
    },
    cage: {
      label: 'Ray reach',
      help: 'A baking ray starts this far above the simple mesh, and ends as far under it.',
      options: { 0.02: '0.02', 0.05: '0.05', 0.25: '0.25' },
    },
    ...modelText,
    texture: {
      label: 'Own height map',
      help: 'A PNG, JPEG or WebP image by URL or as a File, read at 256 × 256. It gives the colour, and its brightness the height.',
      options: { none: 'None' },
    },
  },
  rules: { light: 'it must not be zero' },
  presets: {
    basics: { label: 'Side by side', caption },
    'tangent-frame': {
      label: 'Tangent frame',
      caption: 'The slopes tilt the normal to (−Fu, −Fv, 1) in the frame T, B, N. The quad itself stays flat.',
    },
    parallax: {
      label: 'Parallax',
      caption:
        'Parallax mapping takes one step, as if the height were the same all round. At steep edges it misses the true hit.',
    },
    'few-steps': {
      label: 'Few steps',
      caption: 'Relief mapping searches along the ray. With too few steps, the surface falls into slices.',
    },
    silhouette: {
      label: 'Silhouette',
      caption:
        'Relief mapping lets near bumps hide far ones, but it fills its quad. Displacement gives them an outline.',
    },
    discard: {
      label: 'Relief outline',
      caption:
        'Relief mapping can discard the fragments whose rays leave without a hit. That gives the domes an outline, with no more vertices.',
    },
    curved: {
      label: 'Curved',
      caption: 'Each point of a model has its own frame T, B, N, so one flat map serves all the way round.',
    },
    baked: {
      label: 'Baking',
      caption:
        'For each texel, a ray along the simple mesh’s normal finds the detailed mesh, and stores its normal. The outline stays simple.',
    },
    'more-maps': {
      label: 'More maps',
      caption: 'Any input of the shading can come from a texture: here gloss, opacity and stored light.',
    },
  },
  values: {
    coordinates:
      'The (s, t) that the technique shades; null where the view ray misses the displaced mesh or is discarded, and for displacement on a model.',
    trueCoordinates: 'The (s, t) at which the view ray first meets the repeating height field.',
    height: 'F at the point shaded, from −depth to 0; null when coordinates is.',
    slopes: '(Fu, Fv) there: the change of F per unit of s and of t.',
    normal: 'The unit normal that is shaded with, in the tangent frame.',
    probeHeight: 'F straight under the probe, from −depth to 0.',
  },
  valueLabels: { normal: 'Normal N′', slopes: 'Slopes', coordinates: '(s, t) read', probeHeight: 'F at the probe' },
  exercises: {
    'bumped-normal': {
      question:
        'A flat unit patch has a height field with these slopes (Fu, Fv) at the probe. Find the unit normal in the tangent frame.',
      method: 'The normal is along (−Fu, −Fv, 1). Divide that by its length.',
    },
    'parallax-offset': {
      question:
        'A view ray meets the polygon at the probe, at this elevation above it, heading along (−sin azimuth, cos azimuth) in (s, t). The surface there is at height F. Which (s, t) does parallax mapping read?',
      method: 'Follow the ray down to F: it moves on by −F / tan(elevation) along its heading.',
    },
  },
  mistakes: {
    towardsEye: 'The surface is under the polygon, so the shift is away from the eye.',
    timesTangent: 'Divide by the tangent: the elevation is from the surface, not the normal.',
    uphill: 'The normal leans downhill, along (−Fu, −Fv, 1).',
  },
  tour: {
    color: {
      title: 'Bricks, or wallpaper?',
      text: 'This is one flat quad with a picture of bricks. Light falls on all of it alike, so nothing stands out. Can it look rough without more triangles?',
    },
    normal: {
      title: 'Lie about the normal',
      text: 'The quad is still flat, with normal N. But each pixel is lit with the pink N′, tilted as real brick would be, and read from a **normal map**.',
      task: 'Drag the light over to the right.',
    },
    grazing: {
      title: 'From low down, the lie shows',
      text: 'These four should be tall domes, but they lie as flat as coins. A normal map changes only the shading: nothing rises, and nothing hides what is behind it.',
    },
    parallax: {
      title: 'Read further along the ray',
      text: 'The view ray enters at P, but would really meet the green point. **Parallax mapping** guesses that place in one step, from the depth under P, and shades the pink.',
      task: 'Deepen the bricks until the guess breaks them.',
    },
    relief: {
      title: 'Search for the hit',
      text: '**Relief mapping** steps down the ray until it is under the surface, so one dome can hide another. With only four steps, they fall into slices.',
      task: 'Add steps until the domes are smooth.',
    },
    displacement: {
      title: 'Move the surface for real',
      text: 'Every trick so far stayed inside the quad’s outline. **Displacement mapping** moves real vertices, so the domes rise above it. The price here is over 32,000 triangles.',
      task: 'Try to get by with a coarse mesh.',
    },
  },
  labels: {
    ...lightLabels,
    ...techniques,
    scene: 'A patch with a height field, drawn by each technique, with the probe P.',
    section: 'A cross-section of the height field along the view ray, with the points that the technique tries.',
    maps: 'The maps, from left to right: height, normal, gloss, opacity and light.',
    heightMap: 'height',
    normalMap: 'normal',
    glossMap: 'gloss',
    opacityMap: 'opacity',
    lightMap: 'light',
    polygon: 'polygon',
    shaded: 'shaded',
    trueHit: 'true hit',
    read: '(s, t) shaded',
    truly: '(s, t) of the true hit',
    features: 'What each technique can show',
    hasParallax: 'Parallax',
    hasOcclusion: 'Occlusion',
    hasSilhouette: 'Outline',
    yes: 'yes',
    no: '–',
    roughly: 'roughly',
    missed: 'The ray passes the displaced mesh by.',
    byDiscarding: 'discarding',
    discarded: 'The ray misses, so P is discarded.',
    onlyVertices: 'Only the model’s own vertices move.',
    curvedScene: 'A model that is covered with the height field, with the probe P.',
    bakedScene:
      'A cratered moon, a plain ball with the probe P, the same ball with the moon’s normals, and the map that holds them.',
    triangles: '{count} triangles',
    withMap: '{count} + map',
    bakedMap: 'baked normal map',
    rayFound: 'The ray through P finds',
    rayMissed: 'The ray misses, so',
    baking: 'One ray for each of {size} texels. The normal that it finds is stored in the simple mesh’s frame T, B, N.',
    hitHeight: 'Height of the hit above P',
    needsBrowser: 'An image can be read as a height map only in a browser.',
    offBy: '**{distance}** off the true hit at P',
  },
}
