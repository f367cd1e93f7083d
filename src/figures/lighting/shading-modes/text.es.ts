import { modelTextEs, specularModelTextEs } from '#i18n'
import type { text as english } from './text'

const modes = { flat: 'Plano', gouraud: 'Gouraud', 'dot-products': 'Prod. escalares', phong: 'Phong' }
const caption = 'Una malla y una fórmula de iluminación: los modos solo difieren en qué se interpola en cada triángulo.'

export const text: typeof english = {
  title: 'Modos de sombreado',
  teaches:
    'El sombreado plano ilumina cada cara una vez. El de Gouraud ilumina los vértices e interpola la intensidad. Una vía intermedia interpola N · L y R · V, y el de Phong interpola la normal e ilumina cada fragmento. La gráfica sigue la intensidad en la fila de la sonda. Un píxel es su intensidad por un tinte azul, sin codificar en sRGB.',
  hint: 'Arrastra P o la luz.',
  caption,
  params: {
    mode: { label: 'Sombreado', help: 'Un modo, o los cuatro a la vez.', options: { all: 'Los cuatro', ...modes } },
    tessellation: { label: 'Teselación', help: 'Caras alrededor de la forma.' },
    shininess: { label: 'Exponente', help: 'El exponente de R · V o N · H.' },
    specularModel: specularModelTextEs,
    creaseAngle: {
      label: 'Ángulo de pliegue',
      help: 'Un vértice promedia las normales de las caras que forman como mucho este ángulo. Con 0, cada cara conserva la suya.',
    },
    shape: {
      label: 'Forma',
      help: 'Una forma generada, o el modelo.',
      options: { sphere: 'Esfera', cylinder: 'Cilindro', 't-junction': 'Unión en T', model: 'Modelo' },
    },
    ...modelTextEs,
    ka: { label: 'Ambiente ka', help: 'El término ambiente.' },
    kd: { label: 'Difusa kd', help: 'El peso de N · L.' },
    ks: { label: 'Especular ks', help: 'El peso del brillo.' },
    lightPosition: {
      label: 'Posición de la luz',
      help: 'Una luz puntual blanca, desde el centro de la malla, con z hacia el observador.',
    },
    azimuth: { label: 'Giro', help: 'Gira la malla alrededor de su eje vertical.' },
    elevation: { label: 'Inclinación', help: 'Inclina su parte superior hacia el observador.' },
    probe: { label: 'Sonda', help: 'A la derecha y por encima del centro de la malla.' },
    showEdges: { label: 'Aristas', help: 'Perfila los primeros 2000 triángulos.' },
    showNormals: { label: 'Normales', help: 'Dibuja las normales que usa cada modo.' },
  },
  rules: { light: 'la luz no debe estar en el centro de la malla' },
  presets: {
    basics: { label: 'Básico', caption },
    'lost-highlight': {
      label: 'Brillo perdido',
      caption: 'El brillo cae entre los vértices, así que el sombreado de Gouraud nunca lo calcula.',
    },
    'mach-bands': {
      label: 'Mach',
      caption: 'La intensidad es continua pero su pendiente no, y el ojo ve una línea clara u oscura en cada quiebro.',
    },
    't-junction': {
      label: 'Unión en T',
      caption:
        'Las caras de abajo iluminan un vértice que la de arriba no tiene, y lo interpolado desde los vértices salta en la arista.',
    },
    silhouette: {
      label: 'Silueta',
      caption: 'El sombreado de Phong redondea el interior, pero el contorno sigue siendo el de los polígonos.',
    },
    'crease-angle': {
      label: 'Pliegue',
      caption: 'Promediadas en el borde, las normales borran una arista viva. En Detalles, pon el ángulo bajo 90°.',
    },
    blinn: {
      label: 'Brillo de Blinn',
      caption:
        'Cualquier modo admite cualquier fórmula. El N · H de Blinn ensancha el brillo, y más vértices lo captan.',
    },
  },
  values: {
    triangleCount: 'Triángulos: el sombreado plano ilumina cada uno una vez.',
    vertexCount: 'Pares distintos de posición y normal: Gouraud ilumina cada uno una vez.',
    fragmentCount: 'Fragmentos de las caras frontales, con la malla de 200 píxeles: Phong los ilumina todos.',
    barycentric: 'Las coordenadas baricéntricas de la sonda en su triángulo; null fuera de la malla.',
    vertexIntensities: 'Las intensidades en los vértices de ese triángulo.',
    flat: 'La intensidad de la sonda con sombreado plano.',
    gouraud: 'La intensidad de la sonda con sombreado de Gouraud.',
    dotProducts: 'La intensidad de la sonda al interpolar N · L y R · V (o N · H).',
    phong: 'La intensidad de la sonda con sombreado de Phong.',
  },
  valueLabels: {
    gouraud: 'Intensidad de Gouraud',
    barycentric: 'Pesos',
    vertexIntensities: 'Intensidades de los vértices',
    phong: 'Intensidad de Phong',
  },
  exercises: {
    'gouraud-blend': {
      question:
        'Un fragmento tiene estos pesos baricéntricos en un triángulo cuyos vértices tienen estas intensidades. Halla su intensidad con sombreado de Gouraud.',
      method: 'Multiplica la intensidad de cada vértice por su peso y suma las tres.',
    },
    'gouraud-and-phong': {
      question:
        'La sonda está en el triángulo (0; −0,9), (0,9; −0,9), (0,9; 0), en z = 0 y hacia +z. Sombréala con I = ka + kd N · L.',
      method:
        'N · L es la altura de la luz entre su distancia. Gouraud ilumina los vértices y los mezcla con los pesos baricéntricos; Phong ilumina la propia sonda.',
    },
  },
  mistakes: {
    plainMean: 'Esa es la media simple. Cada vértice cuenta según su peso.',
    blended: 'Esa es la de Gouraud. Phong calcula la luz en el fragmento.',
  },
  tour: {
    flat: {
      title: 'Una bola de triángulos',
      text: 'La fórmula de iluminación da el color de un punto. Lo más barato es calcularla una vez por cara: **sombreado plano**. Pero se ven todas las facetas, y más triángulos solo las encogen.',
    },
    gouraud: {
      title: 'Ilumina los vértices',
      text: 'Cada vértice recibe una normal verde, la media de las de sus caras. El **sombreado de Gouraud** ilumina solo los vértices e interpola sus colores en cada triángulo. Las facetas desaparecen.',
      task: 'Lleva la luz a la derecha: el brillo parpadea.',
    },
    'lost-highlight': {
      title: '¿Dónde está el brillo?',
      text: 'En P, en medio de una cara, debería haber un brillo. Ningún vértice está lo bastante cerca para captarlo, así que no hay nada que interpolar.',
      task: 'Añade triángulos hasta que aparezca en P.',
    },
    phong: {
      title: 'Ilumina cada píxel',
      text: 'El **sombreado de Phong** interpola las normales y calcula la fórmula en cada píxel. Cuesta más, pero el brillo vuelve, con la misma malla basta.',
    },
    silhouette: {
      title: 'El contorno lo delata',
      text: 'El sombreado cambia colores, nunca formas. El interior parece redondo, pero la **silueta** sigue siendo la de los triángulos.',
      task: 'Añade triángulos hasta redondear el contorno.',
      pointer: 'esquina',
    },
    crease: {
      title: 'Hay aristas que deben verse',
      text: 'Promediadas en el borde de esta lata, las normales funden la tapa con el lateral. Las caras que superan el **ángulo de pliegue** conservan normales separadas.',
      task: 'Baja el ángulo hasta que el borde quede vivo.',
    },
  },
  labels: {
    ...modes,
    scene: 'Una malla con sombreado plano, de Gouraud, de productos escalares interpolados y de Phong.',
    light: 'Luz',
    probe: 'Sonda P',
    rowTitle: 'Intensidad en la fila de P',
    row: 'La intensidad de cada modo en la fila de la sonda.',
    table: 'Comparación de los modos',
    atProbe: 'I en P',
    evaluations: 'Cálculos',
    costNote: 'A 200 px. *Y una potencia por fragmento.',
    blend: 'Gouraud: pesos × intensidades',
    missed: 'La sonda está fuera de la malla.',
    single: 'Una malla con un modo de sombreado: {mode}.',
  },
}
