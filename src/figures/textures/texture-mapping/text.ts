import { modelText, probeLabels, textureText, viewParamText } from '#i18n'

const caption = 'The texture is wrapped round a simple surface, and each point of the object finds its place on that.'

export const text = {
  title: 'Texture mapping',
  teaches:
    'Texture coordinates come from the vertices, from S and T planes, or in two parts: from the object to a plane, cylinder, sphere or box, and from there to the texture. The probe is linked both ways, so it can be dragged on the object or on the texture. The presets show seams, poles, and object against world space.',
  hint: 'Drag P in either picture.',
  caption: 'A mapping gives points of the object an address (s, t) in the texture, and they take the colour there.',
  params: {
    mapping: {
      label: 'Mapping',
      help: 'Where the coordinates come from. The last four are intermediate surfaces, sized to hold the object.',
      options: {
        vertex: 'Per vertex',
        planes: 'S and T planes',
        plane: 'Plane',
        cylinder: 'Cylinder',
        sphere: 'Sphere',
        box: 'Box',
      },
    },
    objectMapping: {
      label: 'Reach it along',
      help: 'The line from a point of the object to the intermediate surface. The centroid is the middle of the bounding box.',
      options: {
        centroid: 'Centroid ray',
        'object-normal': 'Object normal',
        'intermediate-normal': 'Intermediate normal',
        reflected: 'Reflected view ray',
      },
    },
    seam: {
      label: 'Seam',
      help: 'The side of the cylinder or sphere where s jumps from 1 to 0. With +z, x = sin 2πs and z = cos 2πs.',
      options: { '-z': '−z', '+z': '+z' },
    },
    space: {
      label: 'Space',
      help: 'The mapping moves with the object, or stays fixed in the world.',
      options: { object: 'Object', world: 'World' },
    },
    turn: { label: 'Turn', help: 'Turns the object about its vertical axis.' },
    shift: { label: 'Shift', help: 'Moves the object along the world’s x axis.' },
    perVertex: {
      label: 'At the vertices',
      help: 'Computes the coordinates at the vertices and interpolates them, rather than for each fragment.',
    },
    sPlane: { label: 'S plane', help: 's = ax + by + cz + d.' },
    tPlane: { label: 'T plane', help: 't = ax + by + cz + d.' },
    ...viewParamText,
    lighting: { label: 'Lighting', help: 'Shades the object, so that its form shows.' },
    probe: {
      label: 'Probe',
      help: 'In object space, where the model fits −1…1. The nearest point of the surface is used.',
    },
    ...modelText,
    texture: textureText,
    point: {
      label: 'Point',
      help: 'A point in the space of the mapping, used as typed in place of the probe, even off the model.',
    },
  },
  presets: {
    basics: { label: 'Cylinder', caption },
    'per-vertex': {
      label: 'Per vertex',
      caption: 'Each vertex brings its own (s, t), which are interpolated across its triangles.',
    },
    planes: {
      label: 'Planes',
      caption: 's and t are scaled distances from two planes, so the texture streaks along the line that they share.',
    },
    box: {
      label: 'Box',
      caption: 'Each point goes straight to the nearest face of the box. There is little stretching, but many seams.',
    },
    'seam-and-pole': {
      label: 'Seam, pole',
      caption:
        'Where s jumps from 1 to 0, one strip of triangles holds the whole texture. At the pole, all values of s meet.',
    },
    'front-seam': {
      label: 'Seam at +z',
      caption: 'With x = sin 2πs and z = cos 2πs, s starts at the front, so the texture’s two ends meet there.',
    },
    reflected: {
      label: 'Reflected',
      caption: 'Following the reflected view ray makes the texture move with the eye, as a reflection does.',
    },
    'world-space': {
      label: 'World',
      caption: 'In world space the object moves through a texture that stays still. Turn it and see.',
    },
  },
  values: {
    point: 'The probed point of the surface, in the space of the mapping.',
    intermediatePoint: 'Where it lands on the intermediate surface; null if there is none or it is missed.',
    coordinates: 'The probe’s (s, t), before wrapping; null if the intermediate surface is missed.',
    radius: 'The intermediate surface’s radius, or half its side.',
    normal: 'The unit normal of the surface at the point, or nearest to it.',
    cylinderHeight: 'The height of the intermediate cylinder, which is centred on y = 0.',
  },
  valueLabels: {
    coordinates: '(s, t)',
    radius: 'Radius',
    normal: 'Normal',
    cylinderHeight: 'Cylinder’s height',
  },
  exercises: {
    planes: {
      question:
        'Texture coordinates are generated in object space from these S and T planes. Find (s, t) at the point.',
      method: 'Each coordinate is the dot product of its plane with (x, y, z, 1).',
    },
    'posed-planes': {
      question:
        'Texture coordinates are generated from these S and T planes. Find (s, t) at the point, before any wrapping.',
      method: 'Each coordinate is the dot product of its plane with (x, y, z, 1).',
    },
  },
  tour: {
    coordinates: {
      title: 'Which colour goes where?',
      text: 'A texture is a flat picture. Each point P of the object needs an address in it, across and up from 0 to 1: its **texture coordinates** (s, t).',
      task: 'Drag either P to the square A4.',
    },
    vertices: {
      title: 'Pin the corners',
      text: 'Each corner of the blue triangle stores its own (s, t), and the points between blend them. That is easy for a cube, but a curved shape has thousands of corners.',
    },
    projection: {
      title: 'Work them out instead',
      text: 'Take s from x and t from y, as if a projector shone from the front. The front looks right, but the rays only graze the sides.',
      task: 'Turn the object side-on, and find the streaks.',
    },
    cylinder: {
      title: 'Wrap something simple first',
      text: 'Roll the texture into a cylinder. P goes straight out to Q on this **intermediate surface**, and takes its colour. Now only the top and bottom are smeared.',
      task: 'Find a surface that also covers the top.',
    },
    seam: {
      title: 'Where the ends meet',
      text: 'At the pink **seam**, s jumps from 1 to 0. Triangles that straddle it blend through all the values between, so this face shows most of the texture, backwards.',
      task: 'Stop computing (s, t) at the vertices.',
    },
    space: {
      title: 'Does the texture hold on?',
      text: 'Here (s, t) come from the position in **world space**, so the object has turned but its texture has not. In **object space**, the texture sticks like paint.',
      task: 'Turn the object, then try the other space.',
    },
  },
  mistakes: {
    noConstant: 'Each plane’s fourth number is missing: the point’s w is 1.',
  },
  labels: {
    ...probeLabels,
    scene: 'A textured object with the probe P, and the way from P to its texture coordinates.',
    texture: 'The texture, with the point that the probe reads.',
    textureTitle: 'Texture space',
    textureProbe: 'Probe P in the texture',
    seam: 'seam',
    pole: 'pole',
    inObject: 'P in object space',
    inWorld: 'P in world space',
    intermediate: 'Q = (x, y, z)',
    missed: 'The line from P misses the surface, so P gets **no texture**.',
    untextured: 'no texture',
  },
}
