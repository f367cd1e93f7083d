import { modelText } from '#i18n'
import { perLight } from './params'

const lights = { key: 'Key', fill: 'Fill', rim: 'Rim', kicker: 'Kicker', eye: 'Eye', bounce: 'Bounce' }

export const text = {
  title: 'Lighting studio',
  teaches:
    'Six lights with the names that photographers and film-makers give them. Each can be moved, coloured, softened, made negative, freed of its shadows or linked to one part of the set. Light adds up in linear colour, so the portrait is the sum of what each light gives alone.',
  hint: 'Drag a light.',
  caption: 'Each light has one job, and the portrait is their sum.',
  params: {
    selected: { label: 'Light', help: 'The light whose controls show.', options: lights },
    ...perLight(() => ({
      Intensity: { label: 'Intensity', help: 'At 3 units away. 0 is off, and a negative light takes light away.' },
      Temperature: { label: 'Colour', help: 'Its colour temperature.' },
      Softness: { label: 'Softness', help: 'Its radius, which widens its shadows’ edges.' },
      Falloff: {
        label: 'Falloff',
        help: 'The power of the distance that dims it.',
        options: { 0: 'None', 1: '1/d', 2: '1/d²' },
      },
      Position: { label: 'Position', help: 'The subject is at the origin, and the camera along +z.' },
      Shadows: { label: 'Shadows', help: 'Whether it casts any.' },
      Link: {
        label: 'Lights only',
        help: 'The part of the set that it is linked to.',
        options: {
          all: 'Everything',
          subject: 'The subject',
          props: 'The props',
          backdrop: 'The backdrop',
          eyes: 'The eyes',
        },
      },
    })),
    solo: { label: 'Solo', help: 'Shows one light alone.', options: { none: 'All lights', ...lights } },
    ambient: { label: 'Ambient', help: 'A constant that is added everywhere.' },
    compare: {
      label: 'Ambient on the left',
      help: 'In the left half, a constant replaces every light but the first.',
    },
    haze: { label: 'Haze', help: 'The density of a mist that veils what is far away.' },
    showThirds: { label: 'Thirds', help: 'Rules the picture into thirds.' },
    ...modelText,
  },
  presets: {
    'three-point': {
      label: 'Three-point',
      caption:
        'The key gives form, a fill at half its strength opens the shadows, and the rim parts the subject from the backdrop.',
    },
    'flat-frontal': {
      label: 'Flat',
      caption: 'A light beside the camera hides its own shadows, and the subject loses its form.',
    },
    'ambient-or-bounce': {
      label: 'Bounce',
      caption: 'Ambient light fills the shadows with one flat tone. A bounce light from below keeps their form.',
    },
    night: {
      label: 'Night',
      caption: 'Night is contrast rather than darkness: a hard blue key, almost no fill and a warm lamp.',
    },
    'time-of-day': {
      label: 'Sunset',
      caption: 'A low, warm, hard key and a blue fill from the sky say evening. Raise the key and cool it for noon.',
    },
    'planes-of-light': {
      label: 'Planes',
      caption:
        'Subject, props and backdrop each have a light linked to them alone, and fall into three planes of depth.',
    },
    'negative-light': {
      label: 'Negative',
      caption: 'In flat surroundings, a negative fill takes light from one side, as a black card would.',
    },
  },
  values: {
    readings:
      'What an incident-light meter at the subject reads from the key, fill, rim, kicker, eye and bounce lights.',
    colors: 'Their colours as linear RGB of luminance 1.',
    keyToFill: 'The key’s reading over the fill’s; null unless both are positive.',
    stops: 'log₂ of that ratio.',
  },
  valueLabels: { keyToFill: 'Key over fill', stops: 'In stops' },
  exercises: {
    'key-to-fill': {
      question:
        'The key light (first) and the fill (second) have these intensities at 3 units, and fall off as 1/d². Find the key-to-fill ratio at the origin, and the same in stops.',
      method: 'Each gives its intensity times (3/d)². Divide the key’s by the fill’s; a stop is a factor of 2.',
    },
  },
  tour: {
    flat: {
      title: 'Why so flat?',
      text: 'One lamp beside the camera lights everything that the camera sees, and hides its own shadows. The sculpture is bright, but it has hardly any form.',
      task: 'Drag the light well to one side.',
    },
    key: {
      title: 'Shadows give form',
      text: 'From above and to one side, the **key light** gives every curve and plane its own shade. But the far side is lost in black.',
      task: 'Soften the edges of the shadows.',
    },
    fill: {
      title: 'Open the shadows',
      text: 'A weaker **fill light** from the other side shows what the shadows hid. It must stay under the key, or the form flattens again.',
      task: 'Raise the fill to half of the key.',
    },
    rim: {
      title: 'Draw the outline',
      text: 'From behind, a **rim light** draws a bright line down the right edge, and parts it from the dark wall. Key, fill and rim make **three-point lighting**.',
      task: 'Turn the rim down, and watch that edge.',
    },
    sum: {
      title: 'Light adds up',
      text: 'This is the fill alone. No light changes what another does, so a renderer works out each one’s picture and simply adds them.',
      task: 'Look at the others alone, then at all lights.',
    },
    mood: {
      title: 'Colour tells the time',
      text: 'A low, orange key and a blue fill from above read as sunset and sky. A light’s colour is given as a **temperature**: the higher, the bluer.',
      task: 'Turn the sun into a blue moon.',
    },
  },
  labels: {
    ...lights,
    scene: 'The lit portrait, as the camera sees it.',
    rig: 'The studio from outside, with its six lights.',
    camera: 'Camera',
    alone: 'Where one light falls, at a set strength and over a faint ambient: {light}.',
    eachLight: 'Where each light falls, and its reading',
    ambient: 'ambient',
    lights: 'real lights',
    ratio: 'Key : fill',
    stops: 'In stops',
    linear: 'Summed in linear colour, shown as sRGB.',
    noRatio: '(no ratio)',
    off: 'off',
  },
}
