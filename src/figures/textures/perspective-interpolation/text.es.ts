import { probeLabelsEs, textureTextEs } from '#i18n'
import type { text as english } from './text'

const caption =
  'Si w varía, pasos iguales en pantalla son desiguales en el polígono: se interpolan s/w y 1/w, y se divide.'

export const text: typeof english = {
  title: 'Corrección de perspectiva',
  teaches:
    'El mismo polígono se texturiza dos veces: interpolando s y t linealmente en pantalla, e interpolando s/w, t/w y 1/w para dividir después. La vista lateral muestra por qué falla lo primero, y la sonda calcula un píxel de ambas formas.',
  hint: 'Arrastra P.',
  caption,
  params: {
    turn: { label: 'Giro', help: 'El ángulo del polígono alrededor de su eje vertical.' },
    distance: { label: 'Distancia', help: 'Del ojo al centro del polígono. El zoom lo compensa.' },
    subdivisions: { label: 'Subdivisiones', help: 'Celdas por lado del polígono, de dos triángulos cada una.' },
    showEdges: { label: 'Triángulos', help: 'Dibuja las aristas de los triángulos.' },
    depths: {
      label: 'w izquierda, derecha',
      help: 'Fija directamente la w de los bordes izquierdo y derecho, en lugar del giro y la distancia.',
    },
    probe: { label: 'Sonda', help: 'La fracción del ancho y del alto del polígono, medida en pantalla.' },
    texture: textureTextEs,
  },
  presets: {
    basics: { label: 'Básico', caption },
    midpoint: {
      label: 'Punto medio',
      caption: 'A medio camino en pantalla entre w = 1 y w = 3, solo ha pasado un cuarto de la textura.',
    },
    'head-on': { label: 'De frente', caption: 'Si w es igual en todas partes se cancela, y ambos métodos coinciden.' },
    subdivided: {
      label: 'Subdividido',
      caption: 'Los vértices son correctos con ambos métodos, así que los triángulos pequeños disimulan el error.',
    },
    'far-away': {
      label: 'De lejos',
      caption: 'El error depende del cociente de las dos profundidades, así que se desvanece con la distancia.',
    },
  },
  values: {
    depths: 'La w de los bordes izquierdo y derecho del polígono.',
    linear: '(s, t) en la sonda, interpolado linealmente en pantalla.',
    overW: '(s/w, t/w, 1/w) en la sonda, interpolado linealmente en pantalla.',
    correct: '(s, t) en la sonda, con corrección de perspectiva.',
    w: 'La w de la sonda.',
  },
  valueLabels: { w: 'w', correct: '(s, t) correcto', overW: '(s/w, t/w, 1/w)' },
  exercises: {
    'correct-s': {
      question:
        'Un polígono tiene s = 0 en su borde izquierdo y s = 1 en el derecho, y t de 0 abajo a 1 arriba. La sonda está a estas fracciones del ancho y del alto en pantalla. Halla su w y su (s, t) correcto.',
      method:
        'Interpola 1/w y s/w linealmente en horizontal, y divide. Una columna tiene una sola w, así que t es lineal en ella.',
    },
    'over-w': {
      question:
        'Un polígono tiene s de 0 a la izquierda a 1 a la derecha, y t de 0 a 1 hacia arriba. En pantalla, la sonda está a estas fracciones del ancho y del alto de su columna. Halla lo que se interpola, y (s, t).',
      method:
        'Interpola 1/w y s/w a lo ancho. Una columna tiene una sola w, así que t es la fracción de su alto. Divide por 1/w para obtener (s, t).',
    },
  },
  mistakes: {
    onScreen: 'Eso es lineal en pantalla. Interpola s/w y 1/w, y divide.',
    notDivided: 'Aún hay que dividirlos por 1/w.',
    linearW: 'En pantalla lo lineal es 1/w, no w.',
  },
  tour: {
    question: {
      title: '¿Por qué se dobla la textura?',
      text: 'El polígono es plano. Pero sus dos triángulos recorren la textura a pasos iguales en pantalla, y las filas se quiebran.',
      task: 'Gíralo hasta que no se quiebren.',
    },
    'from-above': {
      title: 'Píxeles iguales, pasos desiguales',
      text: 'Míralo desde arriba. Los rayos por píxeles equidistantes caen cada vez más separados en el polígono, en los puntos verdes. Su coordenada de textura s no debe avanzar a pasos iguales.',
    },
    midpoint: {
      title: 'La mitad no es la mitad',
      text: 'P está a media imagen, y los pasos lineales dan s = 0,5. Pero lo cercano se ve mayor: en realidad solo ha pasado la columna A, y s = 0,25.',
      task: 'Lleva P al centro real, s = 0,5.',
    },
    divide: {
      title: 'Divide antes por la profundidad',
      text: 'Si w es la profundidad, s/w y 1/w sí avanzan a pasos iguales en pantalla. Interpólalos y divide uno por otro en cada píxel. Las filas salen rectas: es la **corrección de perspectiva**.',
    },
    subdivide: {
      title: 'Si no puedes dividir',
      text: 'Las primeras consolas no dividían: troceaban el polígono. Los vértices siempre aciertan, y el error se disimula.',
      task: 'Subdivide hasta que se parezcan.',
    },
  },
  labels: {
    ...probeLabelsEs,
    linearPicture: 'El polígono con interpolación lineal en pantalla, que dobla la textura donde w varía.',
    correctPicture: 'El polígono con corrección de perspectiva.',
    linear: 'Lineal en pantalla',
    correct: 'Con corrección',
    linearProbe: 'Sonda P, lineal en pantalla',
    side: 'El polígono de canto, con rayos del ojo por puntos equidistantes de la pantalla.',
    eye: 'Ojo',
    screen: 'pantalla',
    edge: 'Borde del polígono',
    plot: 's según la posición en pantalla, con ambos métodos.',
    across: 'posición en pantalla',
    left: 'izq.',
    right: 'der.',
    table: 'Los valores lineales en pantalla, en ambos bordes y en la sonda',
    trueS: 's real',
    linearS: 's lineal',
  },
}
