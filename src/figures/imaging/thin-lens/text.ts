import { probeLabels } from '#i18n'

export const text = {
  title: 'The thin lens',
  teaches:
    'A pinhole is sharp everywhere, and lets in almost no light. A lens gathers more, but brings only one distance to a point on the sensor; everything else becomes a disc. The rays stand beside the photograph that they make, on a sensor 36 mm wide, with focus, aperture, depth of field, field of view and the dolly zoom. Each outline is blurred by the exact share of the lens that sees it, and the exposure always makes up for the aperture.',
  hint: 'Click a ball, or drag P.',
  caption: 'The light from a point leaves a disc on the sensor, as wide as its cone is there.',
  params: {
    focalLength: { label: 'Focal length', help: 'f. With no lens, it is the distance from the hole to the sensor.' },
    focusDistance: { label: 'Focus distance', help: 'From the lens to the plane that is sharp.' },
    objectDistance: { label: 'Distance of P', help: 'From the lens to the point of light P, on the axis.' },
    fNumber: { label: 'f-number', help: 'N. The opening’s diameter is f/N.' },
    lens: { label: 'Lens', help: 'Without it, the opening is a bare hole.' },
    dollyZoom: {
      label: 'Dolly zoom',
      help: 'Moves the camera, so that the focus plane keeps the size that it has at 50 mm. Both distances then count from where the camera was.',
    },
  },
  presets: {
    basics: {
      label: 'Focus',
      caption: 'Only the red ball is sharp. The light from P meets before the sensor, and spreads again into a disc.',
    },
    'far-focus': {
      label: 'Far focus',
      caption: 'The sensor has moved towards the lens. Now far things are sharp, and near ones would meet behind it.',
    },
    'stopped-down': {
      label: 'Small aperture',
      caption: 'A small opening makes every cone thin, so a much deeper range looks sharp.',
    },
    'no-lens': {
      label: 'No lens',
      caption: 'With nothing to bend the rays, every point spreads at least as wide as the hole.',
    },
    'wide-angle': {
      label: 'Wide angle',
      caption: 'A short lens is near its sensor, which then takes in a wide field of view.',
    },
    'dolly-zoom': {
      label: 'Dolly zoom',
      caption: 'Back away and zoom in: the red ball keeps its size, and the ones behind it grow.',
    },
  },
  rules: { canFocus: 'a lens can focus only on what is further away than its focal length (50 mm in a dolly zoom)' },
  values: {
    imageDistance: 'From the lens to the image of the focus plane, where the sensor is, in mm.',
    blurDiameter: 'Of P’s disc on the sensor, in mm; null once the camera has passed P.',
    fieldOfView: 'Across the sensor’s 36 mm, in degrees.',
    nearLimit: 'The nearest distance whose blur is at most 0.03 mm; null with no lens.',
    farLimit: 'The furthest such distance; null if it is infinite, or with no lens.',
  },
  valueLabels: {
    imageDistance: 'Image distance, in mm',
    blurDiameter: 'Blur’s diameter, in mm',
    fieldOfView: 'Field of view',
    nearLimit: 'Near limit, in mm',
    farLimit: 'Far limit, in mm',
  },
  exercises: {
    blur: {
      question:
        'A thin lens is focused at this distance. How far behind it is the sensor, and how wide is the disc that P leaves there?',
      method:
        'The lens equation gives the sensor’s distance v and that of P’s image, v′. By similar triangles, the disc is (f/N) · |v − v′| / v′.',
    },
  },
  mistakes: {
    added: '1/v is 1/f less 1/s, so the image lies further back than the focal length.',
    radius: 'That is the radius. f/N is the opening’s diameter.',
  },
  tour: {
    pinhole: {
      title: 'A hole is a camera',
      text: 'Through a **pinhole**, each point sends one thin ray to the sensor, so all distances are about equally sharp. But so little light gets in that a picture takes minutes.',
      task: 'Open the hole, and see the price.',
    },
    lens: {
      title: 'Bend the rays back',
      text: 'A wide hole lets in a whole cone of light from each point, and the picture dissolves. A **lens** bends that cone back together.',
      task: 'Put the lens in.',
    },
    focus: {
      title: 'Only one distance',
      text: 'Only light from the green plane meets on the sensor. P is further off, so its cone closes too soon and leaves a disc: the **circle of confusion**.',
      task: 'Drag the focus until P is sharp.',
    },
    aperture: {
      title: 'Sharp enough',
      text: 'A small enough disc passes for a point. The green band, where that holds, is the **depth of field**. Thinner cones make it deeper, and cost light.',
      task: 'Make it reach past 1.3 m.',
    },
    zoom: {
      title: 'What a zoom does',
      text: 'A longer lens stands further from the sensor, which then sees a narrower **field of view**. Everything grows by the same factor, just as if you had cropped the picture.',
      task: 'Narrow it to under 25°.',
    },
    dolly: {
      title: 'Perspective is where you stand',
      text: 'Now the camera moves as it zooms, so that the red ball keeps its size: the **dolly zoom**. From far away, near and far things look almost equally large.',
      task: 'Come in close, with a short lens.',
    },
  },
  labels: {
    ...probeLabels,
    photograph:
      'A photograph of balls on a table, with small lamps behind them and the point of light P in the middle.',
    rays: 'The camera from above: the cone of light from P passes the lens, and leaves a spot on the sensor.',
    focus: 'Focus',
    lens: 'lens',
    hole: 'hole',
    sensor: 'sensor',
    notToScale: 'not to scale',
    spreads: 'P’s disc',
    sharp: 'sharp',
    fieldOfView: 'Field of view',
    lensEquation: 'The lens, and the blur',
    noLens: 'With no lens, v = f and c = (f/N) · (1 + v/d).',
    sensorDistance: 'Sensor',
    aperture: 'Opening',
    blur: 'Blur',
    exposure: 'Time, against f/1.4',
  },
}
