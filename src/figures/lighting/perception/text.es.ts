import type { text as english } from './text'

export const text: typeof english = {
  title: 'Percepción',
  teaches:
    'Cinco imágenes en las que dos zonas iguales parecen distintas: una sombra sobre un damero, las bandas de Mach, el contraste simultáneo, la constancia del color y los contornos ilusorios. Dos sondas y un perfil muestran lo que contienen los píxeles, un puente une las zonas, y el entorno se puede desvanecer.',
  hint: 'Desliza el puente, o arrastra A y B.',
  caption: 'El ojo juzga una zona por lo que la rodea. Las sondas dan los píxeles tal cual.',
  params: {
    illusion: {
      label: 'Ilusión',
      help: 'Qué imagen se muestra.',
      options: {
        shadow: 'Sombra',
        'mach-bands': 'Bandas de Mach',
        contrast: 'Contraste simultáneo',
        'color-constancy': 'Constancia del color',
        contours: 'Contornos ilusorios',
      },
    },
    bridge: { label: 'Puente', help: 'Extiende el color de la primera zona hacia la segunda.' },
    surround: { label: 'Entorno', help: 'En 0 solo quedan las dos zonas, sobre un gris liso.' },
    shade: { label: 'Luz en la sombra', help: 'Como fracción de la luz plena.' },
    albedo: {
      label: 'Reflectancia',
      help: 'De las casillas claras. Las oscuras reflejan esto por la luz en la sombra.',
    },
    pixelA: { label: 'Píxel A', help: 'De 600 × 450, desde abajo a la izquierda. Si no se da, la primera zona.' },
    pixelB: { label: 'Píxel B', help: 'Si no se da, la segunda zona.' },
  },
  presets: {
    shadow: {
      label: 'Sombra',
      caption: 'Las casillas A y B son del mismo gris. El ojo descuenta la sombra e informa de la pintura.',
    },
    bridged: {
      label: 'Puente',
      caption: 'Una franja de un solo gris une ambas casillas, sin borde en ningún extremo.',
    },
    'mach-bands': {
      label: 'Bandas de Mach',
      caption:
        'Cada escalón es liso, pero parece más claro a su izquierda. La rampa parece tener una línea en cada extremo.',
    },
    contrast: { label: 'Contraste', caption: 'El mismo gris parece más claro sobre negro y más oscuro sobre blanco.' },
    'color-constancy': {
      label: 'Color',
      caption: 'Las dos baldosas centrales son del mismo gris: azulado bajo la luz amarilla, amarillento bajo la azul.',
    },
    contours: {
      label: 'Contornos',
      caption: 'Parece haber encima un triángulo más claro. No hay nada dibujado en sus lados.',
    },
  },
  values: {
    colorA: 'El píxel bajo A, en sRGB de 0 a 255.',
    colorB: 'El píxel bajo B.',
    equal: 'Si ambos contienen los mismos bytes.',
    contrastA:
      'El contraste de Weber de A: su luminancia lineal entre la media de los 120 × 120 píxeles que la rodean, menos 1.',
    contrastB: 'Lo mismo para B.',
    matchingAlbedo:
      'La reflectancia que, a plena luz, iguala una casilla clara en sombra; null en las demás ilusiones.',
  },
  valueLabels: { matchingAlbedo: 'Reflectancia de A', colorB: 'Bytes de B' },
  exercises: {
    'same-gray': {
      question:
        'B es una casilla clara en sombra, y la luz plena es 1. ¿Qué reflectancia necesita A, a plena luz, para enviar lo mismo al ojo? ¿Cuáles son los tres bytes sRGB de B, según 255 · (1,055 L^(1/2,4) − 0,055)?',
      method:
        'La luz que sale es L = reflectancia × iluminación, así que A necesita la reflectancia de B por la luz en la sombra. Codifica esa L una vez para los tres canales.',
    },
  },
  tour: {
    question: {
      title: '¿Qué casilla es más oscura?',
      text: 'A es una casilla oscura del damero, y B una clara, a la sombra de la bola. Decide cuál es el gris más oscuro en tu pantalla y compruébalo.',
      task: 'Tiende un puente del gris de A hasta B.',
    },
    constancy: {
      title: 'Siempre fueron iguales',
      text: 'Aquí están las dos zonas solas. En la escena, el ojo descuenta la sombra e informa de la pintura, no del píxel: es la **constancia de la claridad**.',
      task: 'Recupera el entorno y observa los números.',
    },
    contrast: {
      title: 'El ojo compara',
      text: 'No hace falta una sombra. Un mismo gris parece más claro sobre negro que sobre blanco, porque el ojo juzga cada zona por sus vecinas: **contraste simultáneo**.',
      task: 'Une los cuadrados con el puente.',
    },
    'mach-bands': {
      title: 'Los bordes se exageran',
      text: 'Cada escalón es un gris liso, pero parece más claro en A que en B. Por estas **bandas de Mach** destacan tanto las facetas de una malla sombreada.',
      task: 'Lleva B adonde el gris cambia de verdad.',
    },
    color: {
      title: 'El color también se adivina',
      text: 'Las baldosas A y B son del mismo gris. El ojo descuenta cada luz: A parece azulada bajo la amarilla, y B amarillenta bajo la azul. Es la **constancia del color**.',
      task: 'Desvanece el entorno.',
    },
    contours: {
      title: 'Ver lo que no está',
      text: 'Parece haber encima un triángulo más claro, pero A, dentro, es igual que B, fuera: sus lados son **contornos ilusorios**. Para comprobar una imagen, lee sus píxeles.',
    },
  },
  labels: {
    shadow:
      'Una bola proyecta sombra sobre un damero. Una casilla oscura a la luz es igual que una clara en la sombra.',
    'mach-bands': 'Seis escalones lisos de gris sobre una rampa.',
    contrast: 'Un cuadrado gris sobre negro, y otro del mismo gris sobre blanco.',
    'color-constancy':
      'Dos tableros de baldosas de colores, uno con luz amarilla y otro con luz azul. Sus baldosas centrales son del mismo gris.',
    contours: 'Tres discos con muesca y tres ángulos sugieren un triángulo.',
    probeA: 'Sonda A',
    probeB: 'Sonda B',
    holds: 'Los píxeles (sRGB, 0–255)',
    equal: 'A y B son **exactamente iguales**.',
    different: 'A y B **difieren**.',
    paint: 'El ojo ve la pintura: píxel entre luz (lineal)',
    weber: 'Contraste con el entorno (lineal)',
    profile: 'Los valores de los píxeles en la recta que pasa por A y B.',
    along: 'recta que pasa por A y B',
  },
}
