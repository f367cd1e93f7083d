import { exposureTextEs, rayLabelsEs, seedTextEs } from '#i18n'
import type { text as english } from './text'

const caption = 'Cada píxel promedia caminos aleatorios de la luz L al ojo E, con rebotes difusos D y especulares S.'

export const text: typeof english = {
  title: 'Path tracing',
  teaches:
    'La ecuación de rendering, resuelta con caminos aleatorios en la GPU. La iluminación directa, el trazador de Whitted y el trazado distribuido conservan algunos de los caminos L(D|S)*E, y el path tracing todos. La sonda muestra los caminos de un píxel, sus términos rebote a rebote y el ruido de tres maneras de muestrear.',
  hint: 'Elige un píxel.',
  caption,
  params: {
    method: {
      label: 'Método',
      help: 'Qué caminos se siguen.',
      options: { direct: 'Solo directa', whitted: 'Whitted', distributed: 'Distribuido', path: 'Path tracing' },
    },
    sampling: {
      label: 'Muestreo',
      help: 'Los rayos difusos salen de manera uniforme, o según su coseno, o según su coseno y además con un rayo de sombra a una lámpara.',
      options: { uniform: 'Uniforme', cosine: 'Coseno', light: 'Luz' },
    },
    samples: {
      label: 'Muestras',
      help: 'Caminos por píxel, hasta 4096. La imagen se refina hasta tenerlos todos.',
      options: { 1024: '1k' },
    },
    maxBounces: { label: 'Rebotes', help: 'El máximo de rebotes entre la luz y el ojo, hasta 12.' },
    termAlone: {
      label: 'Un solo término',
      help: 'Conserva solo los caminos con tantos rebotes como el paso mostrado.',
    },
    gloss: { label: 'Reflejo borroso', help: 'Dispersa los rayos reflejados y refractados en un cono con este seno.' },
    aperture: { label: 'Apertura', help: 'El radio de la lente. El objetivo de la cámara queda enfocado.' },
    exposure: exposureTextEs,
    pixel: { label: 'Píxel', help: 'Su columna y su fila en la imagen de 320 × 320, desde abajo a la izquierda.' },
    seed: seedTextEs,
    pathFilter: { label: 'Filtro de caminos', help: 'Conserva los caminos que encajan, como LDE, LS+DE o LD(D|S)+E.' },
    scene: {
      label: 'Escena',
      help: 'La descripción de escena de RayTree. Las luces se atenúan con la distancia, y los objetos emisivos y el fondo iluminan. Ignora ambient, ks y shininess.',
    },
  },
  presets: {
    basics: { label: 'Todos', caption },
    direct: { label: 'Directa', caption: 'Solo con LDE, las sombras y el techo son negros, y también el vidrio.' },
    whitted: {
      label: 'Whitted',
      caption: 'LDS*E con la lámpara como un punto: los espejos y el vidrio funcionan, y todo es nítido.',
    },
    distributed: {
      label: 'Distribuido',
      caption:
        'Repartir los mismos rayos por la lámpara, el lóbulo y la lente da sombras suaves, reflejos borrosos y profundidad de campo.',
    },
    noise: {
      label: 'Ruido',
      caption:
        'Los rayos uniformes solo dan con la lámpara por suerte. La imagen tiene la misma media y mucho más ruido.',
    },
    caustics: {
      label: 'Cáusticas',
      caption:
        'El filtro deja las esferas y la luz LS+DE que concentran. Ningún rayo de sombra la encuentra, así que sigue ruidosa.',
    },
    furnace: {
      label: 'Horno',
      caption:
        'Todo emite 0,25 y refleja la mitad, así que L tiende a 0,25 / (1 − ½) = 0,5 y la esfera desaparece en el ruido.',
    },
  },
  values: {
    radiance: 'El RGB lineal del píxel elegido: la media de los mismos caminos que traza la GPU.',
    terms: 'La parte de la radiancia que llega con 0, 1, 2… rebotes.',
    pathTypes:
      'Cada `path` que trajo luz, como LDSE, con su `count` y su parte de `radiance`; primero el más brillante.',
    emission: 'La radiancia que emite la superficie del centro del píxel; null si no hay ninguna.',
    reflectance: 'La fracción de luz que refleja de forma difusa; null en el mismo caso.',
  },
  steps: {
    emitted: { label: 'Emitida', caption: 'El primer término es la luz que llega al ojo sin rebotar.' },
    bounce: {
      label: 'Rebote {n}',
      caption: 'La serie se corta en el rebote {n}. Cada término es el anterior, dispersado una vez más.',
    },
  },
  valueLabels: { radiance: 'Radiancia (RGB)', emission: 'Le', reflectance: 'ρ' },
  exercises: {
    furnace: {
      question:
        'En una habitación cerrada toda superficie es difusa, emite una radiancia de 0,25 y refleja la mitad, en R, G y B. ¿Qué radiancia llega al ojo por caminos con estos rebotes como máximo?',
      method: 'Cada rebote multiplica por ρ, así que n rebotes dan L = Le (1 + ρ + … + ρⁿ).',
    },
    'any-furnace': {
      question:
        'En una habitación cerrada toda superficie es difusa, emite la radiancia Le y refleja la fracción ρ. ¿Qué radiancia llega al ojo por caminos con estos rebotes como máximo?',
      method: 'La luz vista directamente no rebota, y cada rebote multiplica por ρ: L = Le (1 + ρ + … + ρⁿ).',
    },
  },
  mistakes: {
    bounceShort: 'Falta un rebote: n rebotes dan n + 1 términos.',
    noEmission: 'La luz vista directamente, sin rebotes, también cuenta.',
    lastTerm: 'Eso es solo el último rebote. Suma los caminos más cortos.',
  },
  tour: {
    direct: {
      title: '¿Por qué es negro el techo?',
      text: 'Aquí cada superficie solo recibe la luz directa de la lámpara, así que al techo y a las sombras más profundas no les llega nada. En una habitación real, la luz rebota.',
    },
    'one-path': {
      title: 'Sigue un camino al azar',
      text: 'Este píxel ve el techo. Su rayo rebota al azar, da con otra superficie y desde allí apunta a la lámpara L. Eso es un **camino**, y cada D es un rebote difuso.',
    },
    average: {
      title: 'Promedia muchos caminos',
      text: 'Cada camino es una conjetura, así que los píxeles vecinos discrepan: es el **ruido**. La media de muchos tiende a la luz real, pero despacio: la mitad de ruido pide unas cuatro veces más muestras.',
      task: 'Reduce el ruido a la mitad.',
    },
    bounces: {
      title: 'Lo que añade un rebote',
      text: 'Esta es solo la luz que ha rebotado justo dos veces, realzada. Lleva el rojo y el verde de las paredes a las superficies blancas. La imagen completa suma todas estas capas.',
      task: 'Sube a cuatro rebotes: las capas se apagan.',
    },
    luck: {
      title: 'No lo dejes a la suerte',
      text: 'Estos caminos nunca apuntan a la lámpara. Casi todos fallan y no traen nada, y unos pocos deslumbran. Enviar los rayos hacia la luz da la misma media con mucho menos ruido.',
      task: 'Busca el muestreo con menos ruido.',
    },
    caustic: {
      title: 'Lo que no se halla apuntando',
      text: 'El vidrio tuerce el camino en cada S y concentra la lámpara en una **cáustica** en el suelo. Ningún rayo directo a la lámpara halla esa luz. Solo la suerte, y por eso sale moteada.',
    },
  },
  labels: {
    ...rayLabelsEs,
    image: 'La imagen por path tracing, con el píxel elegido marcado.',
    paths: 'La escena con los caminos del píxel elegido. Uno lleva D o S en cada rebote.',
    pathsTitle: 'Sus caminos',
    equation: 'Ecuación de rendering en el píxel',
    operator: 'T es un rebote. RGB lineal.',
    pathTypes: 'Los tipos de camino que trajeron más luz',
    path: 'Camino',
    found: 'Veces',
    adds: 'Aporta',
    noPaths: 'Ninguna muestra de este píxel encontró luz por un camino conservado.',
    noisePlot: 'El ruido del píxel frente al número de muestras, para cada muestreo. La línea a trazos cae como 1/√N.',
    noise: 'Ruido en el píxel',
    samples: 'muestras',
    uniform: 'uniforme',
    cosine: 'coseno',
    light: 'luz',
    badExpression:
      'Una expresión de caminos tiene hasta {most} de los signos L D S E | * + ? y paréntesis emparejados, como L(D|S)*E.',
    emitted: 'emitida',
    direct: 'directa',
    indirect: 'indirecta',
  },
}
