import { lensRuleText, lensText, modelText } from '#i18n'

const caption = 'Three ways to answer a click: clip to a tiny volume, read an ID colour, or cast a ray.'

export const text = {
  title: 'Picking',
  teaches:
    'One click is answered three ways: by selection mode, with its name stack and hit records; by reading a buffer of ID colours; and by unprojecting the click into a ray. The presets show when they disagree. WebGL2 has no selection mode, so the figure clips the triangles itself.',
  hint: 'Click an object.',
  caption,
  params: {
    click: {
      label: 'Click',
      help: 'In pixels from the top left, as a mouse reports it. Beyond the window, the nearest pixel.',
    },
    pickSize: { label: 'Pick region', help: 'The side of the square that selection mode looks at, in pixels.' },
    rayTest: {
      label: 'Ray test',
      help: 'Bounding boxes are quicker, and larger than their objects.',
      options: { triangles: 'Triangles', boxes: 'Boxes' },
    },
    flipY: { label: 'Flip y', help: 'Turns the mouse’s row into GL’s: height − 1 − y.' },
    windowSize: { label: 'Window size', help: 'Width and height in pixels.' },
    eyePosition: { label: 'Eye', help: 'The camera’s position. Up is +y.' },
    target: { label: 'Target', help: 'The point that the camera looks at.' },
    fovy: lensText.fovy,
    near: lensText.near,
    far: lensText.far,
    ...modelText,
    stepByStep: { label: 'Call by call', help: 'Shows selection mode alone, as a program to step through.' },
    event: { label: 'Call', help: 'The last of its 17 calls that has been made, counted from 0.' },
  },
  rules: { depth: lensRuleText.depth, view: 'they must differ in x or z, or the view would be parallel to up' },
  presets: {
    basics: { label: 'Basics', caption },
    selection: {
      label: 'Selection',
      caption: 'Every object in the pick volume gets a hit record, hidden or not. The smallest depth decides.',
    },
    'color-id': {
      label: 'ID colours',
      caption: 'Each object is drawn off screen in one flat colour, and one pixel is read back.',
    },
    'wide-region': {
      label: 'Wide region',
      caption: 'A wide region forgives a shaky hand, but the nearest thing in it need not be under the cursor.',
    },
    'bounding-boxes': {
      label: 'Boxes',
      caption: 'The click goes through the ring’s hole, but its ray still hits the ring’s bounding box.',
    },
    'y-not-flipped': {
      label: 'No flip',
      caption: 'The mouse counts rows downwards and GL upwards. Without the flip, all three look in the wrong place.',
    },
    'call-by-call': {
      label: 'Call by call',
      caption: 'Drawing only raises the hit flag. The record is written when the name stack next changes.',
    },
  },
  values: {
    bySelection: 'The object whose hit record has the smallest zMin: “model”, “ring”, “ball”, “box”, “table” or null.',
    byColor: 'The object whose ID colour is in the pixel, or null.',
    byRay: 'The first object on the ray, or null.',
    hitRecords: 'In drawing order: the object, its name stack, and its least and greatest window depth, from 0 to 1.',
    idColor: 'The pixel of the ID buffer, from 0 to 255; black where there is nothing.',
    pixel: 'The click in GL’s pixels, from the bottom left.',
    ndc: 'x and y of that pixel’s centre in NDC.',
    nearPointEye: 'The same point on the near plane, in eye space.',
    rayOrigin: 'That point in the world.',
    rayDirection: 'In the world, of length 1.',
    distance: 'From the ray’s origin to its first hit, or null.',
    nameStack: 'The name stack after the current call, from the bottom; empty once all calls are made.',
    selectBuffer:
      'The integers written by then. Each record has its count of names, its two depths times 2³² − 1, and the names.',
  },
  valueLabels: {
    pixel: 'GL’s pixel',
    ndc: 'In NDC',
    nearPointEye: 'On the near plane',
    rayDirection: 'Ray direction',
    fovy: 'Vertical field of view',
  },
  exercises: {
    unproject: {
      question:
        'The mouse reports this pixel, counted from 0 at the top left. Find GL’s pixel, its centre in NDC, and that point on the near plane in eye space.',
      method:
        'The row is height − 1 − y. In NDC each coordinate is 2(pixel + ½)/size − 1. The near plane is at z = −near, with half height near · tan(fovy/2), and half width that times the aspect.',
    },
    'pick-ray': {
      question:
        'The camera looks down −z with y up, and its field of view is vertical. The mouse reports this pixel, counted from 0 at the top left. Find its centre in NDC, and the unit direction of the ray through it.',
      method:
        'Flip the row, and take 2(pixel + ½)/size − 1. With h = tan(fovy/2), normalise (x · h · aspect, y · h, −1).',
    },
  },
  mistakes: {
    notFlipped: 'The mouse counts rows from the top, and GL from the bottom.',
    rowTooHigh: 'Rows count from 0, so the top one is height − 1.',
    corner: 'That is the pixel’s corner. Its centre is half a pixel further.',
  },
  steps: {
    selection: {
      label: 'Selection mode',
      caption: 'The pick matrix narrows the view volume. Whatever survives clipping leaves a record of the name stack.',
    },
    'color-id': {
      label: 'ID colours',
      caption: 'Each object is drawn off screen in one flat colour, and one pixel is read back.',
    },
    ray: {
      label: 'Ray',
      caption: 'The click is unprojected at the near and far planes, and the line between them is tested.',
    },
  },
  tour: {
    question: {
      title: 'What did you click on?',
      text: 'You can see what is under the click. But the mouse reports only a pixel, and the window holds only colours. How can the program find the object?',
    },
    ray: {
      title: 'Cast a ray',
      text: 'Run the projection backwards, and the pixel becomes the blue **ray** from the eye. It meets the model and then the box. The first hit wins.',
      task: 'Click through the ring’s hole.',
    },
    boxes: {
      title: 'A short cut that misses holes',
      text: 'Testing every triangle is slow, so try the pink **bounding box**. But a box has no hole: this click wrongly picks the ring.',
      task: 'Test the triangles instead.',
    },
    'color-id': {
      title: 'Let the GPU answer',
      text: 'Or draw the scene again off screen, each object in its own flat colour: an **ID buffer**. Read back one pixel, and its colour names the object.',
      task: 'Find the colour that means nothing.',
    },
    flip: {
      title: 'The classic bug',
      text: 'The mouse counts rows from the top, and GL from the bottom. Forget that, and a click on the box picks the table.',
      task: 'Flip y to pick the box.',
    },
    selection: {
      title: 'Or narrow the view',
      text: 'Old OpenGL’s **selection mode** clips the scene to the thin blue volume. Each object in it leaves a record, and the nearest wins.',
      task: 'Widen the region to catch a third.',
    },
  },
  labels: {
    window: 'A model, a ring, a ball and a box on a table, with the click marked.',
    outside: 'The same scene from the side, with the camera and its pick volume or ray.',
    idBuffer: 'The ID buffer: each object in one flat colour, on black.',
    windowTitle: 'Window',
    volumeTitle: 'Pick volume',
    idTitle: 'ID buffer',
    rayTitle: 'Ray through the click',
    click: 'Click',
    looksHere: 'GL looks here',
    eye: 'eye',
    model: 'model',
    ring: 'ring',
    ball: 'ball',
    box: 'box',
    table: 'table',
    selection: 'Selection mode (computed)',
    records: 'Hit records',
    names: 'Names',
    zMin: 'z min',
    zMax: 'z max',
    colorId: 'ID colours',
    mouse: 'Mouse',
    pixel: 'GL pixel',
    readBack: 'Read back from the GPU.',
    ray: 'Unprojection and ray',
    nearPoint: 'Eye space',
    origin: 'Origin',
    direction: 'Direction',
    leastDepth: 'Nearest record: **{name}**',
    colorOf: 'Colour of: **{name}**',
    firstHit: 'First hit: **{name}**',
    nothing: '**Nothing** is there.',
    calls: 'Selection mode’s calls',
    nameStack: 'Name stack',
    emptyStack: 'empty',
    flagUp: 'Hit flag: **raised**',
    flagDown: 'Hit flag: down',
    bufferCall: 'GL gets a **buffer** for its records',
    selectCall: 'From now on, **nothing is drawn**',
    pickMatrixCall: 'The view narrows to the **pick region**',
    initNamesCall: 'The name stack is **emptied**',
    pushCall: 'A name goes **on top** of the stack',
    loadCall: 'The top name is **replaced**',
    popCall: 'The top name is **removed**',
    renderCall: 'Back to drawing. Records returned: **{count}**',
    drawHits: '{name}: in the pick volume, so the **flag goes up**',
    drawMisses: '{name}: all clipped away, so **no hit**',
    writesRecord: 'The flag was up, so a **record is written** for names **{names}**',
  },
}
