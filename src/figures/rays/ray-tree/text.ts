const caption = 'Each hit sends shadow, reflected and refracted rays, and adds up what they bring back.'

export const text = {
  title: 'Ray tree',
  teaches:
    'Whitted’s ray tracer, running on the GPU. For any pixel, the rays grow in the scene and as a tree whose nodes add direct, reflected and transmitted light. A depth limit and a weight threshold end the recursion; with depth 0 it is plain ray casting.',
  hint: 'Pick a pixel, then a ray.',
  caption: 'A pixel’s colour is what its ray brings back: direct light, plus what any further rays bring.',
  params: {
    maxDepth: { label: 'Depth limit', help: 'The most bounces after the primary ray. 0 is ray casting.' },
    threshold: {
      label: 'Threshold',
      help: 'A ray is not traced if the product of kr and kt along its path is less than this.',
    },
    glassShadows: {
      label: 'Shadows of glass',
      help: 'Whether a shadow ray stops at glass, or goes on unbent and is scaled by kt at each surface.',
      options: { opaque: 'Opaque', filtered: 'Filtered' },
    },
    pixel: { label: 'Pixel', help: 'Its column and row in the 640 × 480 image, from the bottom left.' },
    cellSize: { label: 'Grid cell', help: 'Traces one ray for each square of this many pixels a side.' },
    scan: {
      label: 'Pixel by pixel',
      help: 'Shows the image only as far as the chosen pixel, with buttons to step on.',
    },
    scene: {
      label: 'Scene',
      help: 'Spheres, planes, boxes, triangles, lights and the camera, as data. Lights do not fall off with distance. Emissive objects light nothing, but in a scene with no lights a point light stands in for each.',
    },
    ray: {
      label: 'Chosen ray',
      help: 'Its way from the eye: P, then R for each reflection and T for each refraction.',
    },
    flow: {
      label: 'Colour returned',
      help: 'How far the colours have come back, from the deepest rays at 0 to the pixel at 1.',
    },
    hiddenFrom: {
      label: 'Hide from',
      help: 'The rays that pass through the hidden object. In `scene`, any object can have its own `hiddenFrom`.',
      options: {
        none: 'No rays',
        camera: 'Camera',
        shadow: 'Shadows',
        reflected: 'Reflections',
        refracted: 'Refractions',
      },
    },
    hiddenObject: {
      label: 'Hidden object',
      help: 'Its place among the scene’s objects, from 0. In Whitted’s scene they are the glass, the mirror and the floor.',
    },
  },
  rules: {
    hidden: 'the scene has no object with that index',
    row: 'its row must be from 0 to 479',
    path: 'it must be P, then an R or T for each bounce, as in PTR',
  },
  presets: {
    whitted: { label: 'Whitted', caption },
    'ray-casting': {
      label: 'Ray casting',
      caption: 'One ray per cell finds the nearest surface. With no bounces, glass and mirror stay dark.',
    },
    'depth-limit': {
      label: 'Depth limit',
      caption: 'Hollow glass has four surfaces, so two bounces never get through it.',
    },
    threshold: {
      label: 'Threshold',
      caption: 'Rays too weak to matter are dropped: the tree is a chain, and the glass loses its reflections.',
    },
    'total-internal-reflection': {
      label: 'Total reflection',
      caption: 'Past the critical angle no ray leaves the glass, and the reflected ray takes its share.',
    },
    'opaque-shadows': {
      label: 'Glass shadow',
      caption: 'A plain shadow ray stops at any surface, so clear glass casts a solid shadow.',
    },
    'hidden-object': {
      label: 'Hidden object',
      caption:
        'Camera rays pass through the mirror ball, but all other rays still meet it. So it is gone, yet casts its shadow.',
    },
  },
  values: {
    color: 'The pixel’s RGB. It is linear, and is clamped to 1 and written to the image with no gamma.',
    rayCount: 'All rays traced for the pixel, shadow rays included.',
    tree: 'The primary ray: `kind`, `origin`, `direction`, `weight`, `hit`, `shadowRays`, `direct`, `kr`, `kt`, `color`, and its `reflected` and `transmitted` rays or null.',
    direct: 'The direct colour at the first hit, or the background.',
    kr: 'The share that the first hit reflects.',
  },
  steps: {
    primary: {
      label: 'Primary ray',
      caption: 'The ray from the eye finds the nearest surface, and a shadow ray asks whether the light reaches it.',
    },
    bounce: { label: 'Bounce {n}', caption: 'The image and the tree with the recursion stopped after bounce {n}.' },
  },
  valueLabels: {
    rayCount: 'Rays',
    color: 'Colour (RGB)',
    direct: 'Direct colour',
    kr: 'kr',
  },
  exercises: {
    mirrors: {
      question:
        'A ray bounces between two parallel mirrors with kr = 0.5. Each hit adds a direct colour of 0.4 in R, G and B, and casts no shadow ray. A ray whose weight is below the threshold is not traced. Find the number of rays, and the pixel’s colour.',
      method:
        'The ray after k bounces has weight 0.5ᵏ, and is traced if k is within the depth limit and that weight reaches the threshold. The colour is 0.4 times the sum of those weights.',
    },
    'tinted-mirrors': {
      question:
        'A ray bounces between two equal, parallel mirrors. Each hit adds the direct colour, and casts no shadow ray. A ray whose weight is below the threshold is not traced. Find the number of rays, the eye’s too, and the pixel’s colour.',
      method:
        'The ray after k bounces has weight krᵏ, and is traced if k is within the limit and that weight reaches the threshold. The colour is the direct one times the sum of the weights.',
    },
  },
  tour: {
    'eye-ray': {
      title: 'What colour is this pixel?',
      text: 'Almost no light from a lamp ends up in your eye, so follow it backwards. Shoot one ray from the eye through the pixel, and see what it hits first.',
    },
    'shadow-ray': {
      title: 'Does the light get there?',
      text: 'From the hit, a dashed **shadow ray** heads for the light. If anything blocks it, the point is in shadow.',
      task: 'Drag the pixel into a shadow.',
    },
    mirror: {
      title: 'A mirror asks again',
      text: 'The mirror ball is dull, for it has little colour of its own. It must shoot a **reflected ray**, and ask the same question again.',
      task: 'Allow one bounce.',
    },
    glass: {
      title: 'Why is the glass black?',
      text: 'Glass splits a ray in two: reflected and **refracted**. This hollow ball has four surfaces to cross, and a ray that runs out of bounces brings back black.',
      task: 'Raise the limit until the floor shows through.',
    },
    tree: {
      title: 'One pixel, a tree of rays',
      text: 'Each split adds two branches. The list is the same **tree** as the arrows: choose a ray in either, and it lights up in both.',
      task: 'Choose a ray that reaches the floor.',
    },
    'colour-returns': {
      title: 'Colour flows back',
      text: 'Only the tips know their colour yet. Each hands it to its parent, which adds a share of each child to its own direct light.',
      task: 'Bring the colour back to the pixel.',
    },
    threshold: {
      title: 'Prune what cannot be seen',
      text: 'Unchecked, the tree grows with every bounce, though most branches are too faint to matter. A **threshold** drops them, and the image hardly changes.',
      task: 'Prune away half of its rays.',
    },
  },
  mistakes: {
    oneShort: 'That is one bounce short. The limit counts bounces, and the eye’s ray is not one.',
  },
  labels: {
    image: 'The ray-traced image, with the chosen pixel marked.',
    rays: 'The scene from the side, with the rays of the chosen pixel.',
    treeTitle: 'Ray tree. Rays traced: {count}, of which shadow rays: {shadows}',
    treeCut: 'Ray tree: {count} rays, drawn to bounce {depth}',
    pixel: 'Pixel',
    scan: 'Pixel by pixel',
    eye: 'eye',
    light: 'light',
    primary: 'Primary ray',
    reflected: 'Reflected ray',
    transmitted: 'Refracted ray',
    node: '{kind} {path}, weight {weight}',
    direct: 'direct light',
    background: 'sky',
    notTraced: 'not traced',
    total: 'Total reflection: kt joins kr.',
    space: 'Linear RGB, with no gamma.',
    glow: 'Only point lights shine here.',
    primaryWord: 'eye ray',
    reflectedWord: 'reflected',
    transmittedWord: 'refracted',
    sky: 'sky',
    glass: 'glass',
    mirror: 'mirror',
    lamp: 'lamp',
    floor: 'floor',
    ceiling: 'ceiling',
    wall: 'wall',
    sphere: 'ball',
    box: 'box',
    triangle: 'face',
    toLight: 'to the light',
    blocked: 'blocked',
    flow: 'Bring the colours back',
    hiddenFrom: 'hidden from {rays}',
    cameraRays: 'the camera',
    shadowRays: 'shadows',
    reflectedRays: 'reflections',
    refractedRays: 'refractions',
  },
}
