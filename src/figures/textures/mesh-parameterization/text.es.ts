import { modelTextEs, probeLabelsEs, textureTextEs } from '#i18n'
import type { text as english } from './text'

const pinHelp = 'Su (s, t), en un desplegado de una sola carta. Si no se da, lo coloca el método.'
const loosePinHelp = `${pinHelp} Solo sujeta un desplegado conforme cuando se da.`

export const text: typeof english = {
  title: 'Parametrización de mallas',
  teaches:
    'Para recibir una textura, una malla debe desplegarse en el plano. Una cara y su desplegado están enlazados en ambos sentidos, con un damero y mapas de distorsión. La proyección se pliega, los muelles de Tutte nunca lo hacen dentro de un contorno convexo, los pesos cotangentes siguen la forma, y una aplicación conforme libera el contorno para conservar los ángulos. Una malla cerrada se corta por una costura, o en las cartas de un atlas. Un modelo puede tener hasta 20 000 triángulos.',
  hint: 'Arrastra una P.',
  caption: 'Cada vértice recibe un lugar (s, t) en el desplegado. Lo que allí se estira deforma la textura.',
  params: {
    method: {
      label: 'Método',
      help: 'Quitar una coordenada; muelles iguales; muelles con pesos cotangentes; o la aplicación conforme de mínimos cuadrados.',
      options: { projection: 'Proyección', tutte: 'Tutte', harmonic: 'Armónico', conformal: 'Conforme' },
    },
    shape: {
      label: 'Forma',
      help: 'La cabeza es cerrada, el pergamino es desarrollable y la tienda tiene un solo vértice libre. Un modelo puede tener hasta 20 000 triángulos.',
      options: { face: 'Cara', head: 'Cabeza', scroll: 'Pergamino', tent: 'Tienda', model: 'Modelo' },
    },
    display: {
      label: 'Mostrar',
      help: 'La textura, o cuánto han cambiado los ángulos o el área de cada triángulo. Los invertidos siempre son rojos.',
      options: { texture: 'Textura', angles: 'Ángulos', areas: 'Áreas' },
    },
    unfold: { label: 'Desplegar', help: 'Lleva cada vértice de su lugar en el espacio a su lugar en el desplegado.' },
    charts: {
      label: 'Cartas',
      help: 'En cuántas piezas se corta. Una malla de partes sueltas tiene al menos una por parte.',
    },
    seamEnd: {
      label: 'Final de la costura',
      help: 'Una malla cerrada se abre desde abajo, por detrás, hasta el vértice más cercano a este punto. Los agujeros y las asas reciben sus propios cortes.',
    },
    pinA: { label: 'Anclaje A', help: pinHelp },
    pinB: { label: 'Anclaje B', help: loosePinHelp },
    pinC: { label: 'Anclaje C', help: pinHelp },
    pinD: { label: 'Anclaje D', help: loosePinHelp },
    probe: {
      label: 'Sonda',
      help: 'En espacio de objeto, donde la malla cabe en −1…1. Se usa el punto más cercano de la superficie.',
    },
    ...modelTextEs,
    texture: { ...textureTextEs, options: { ...textureTextEs.options, none: 'Damero fino' } },
  },
  presets: {
    basics: {
      label: 'Conforme',
      caption: 'Aplanada, la cara admite una textura. Los cuadros conservan la forma, no el tamaño.',
    },
    projection: {
      label: 'Proyección',
      caption: 'Aplastar la cara estira los lados, y los triángulos rojos, que miran hacia atrás, caen del revés.',
    },
    tutte: {
      label: 'Tutte',
      caption:
        'El contorno se fija a un círculo, y cada vértice interior queda en la media de sus vecinos. Nada se invierte.',
    },
    harmonic: {
      label: 'Armónico',
      caption:
        'Los pesos cotangentes siguen la forma, pero el contorno fijo aún tuerce los ángulos, sobre todo en lo morado.',
    },
    developable: {
      label: 'Desarrollable',
      caption: 'Una hoja que solo se ha curvado se desenrolla sin ninguna distorsión.',
    },
    seam: {
      label: 'Costura',
      caption: 'Una cabeza cerrada no se aplana sin cortarla. Los dos lados de la costura rosa forman el contorno.',
    },
    atlas: {
      label: 'Atlas',
      caption:
        'Las cartas pequeñas son casi planas y apenas se estiran. El precio: costuras, y téxeles perdidos entre ellas.',
    },
  },
  values: {
    flippedCount: 'Cuántos triángulos van en sentido horario en el desplegado.',
    angleDistortion:
      'El cambio medio de los ángulos de los triángulos, en grados y ponderado por área; 0 si todos se conservan.',
    areaDistortion:
      'La mitad de la suma de las diferencias entre la fracción del desplegado y la de la superficie que ocupa cada triángulo: de 0, si todas se conservan, a 1.',
    chartCount: 'Cuántas piezas tiene el desplegado.',
    coordinates: 'El (s, t) de la sonda.',
    vertex: 'El (s, t) del vértice más cercano del triángulo de la sonda.',
    neighbors: 'El (s, t) de los vértices que comparten una arista con él.',
    weights:
      'La rigidez de esas aristas: 1 en Tutte, o (cot α + cot β)/2. Una arista del borde solo tiene una mitad; null en una proyección.',
  },
  valueLabels: { vertex: '(s, t) del vértice', neighbors: 'Vecinos', weights: 'Pesos' },
  exercises: {
    'tutte-vertex': {
      question:
        'Un vértice interior tiene cuatro vecinos, anclados en estos (s, t). ¿Dónde lo pone el método de Tutte?',
      method: 'En la media de sus vecinos.',
    },
    'harmonic-vertex': {
      question:
        'Un vértice interior tiene cuatro vecinos, anclados en estos (s, t), y sus aristas tienen estos pesos cotangentes. ¿Dónde lo pone la aplicación armónica?',
      method: 'Multiplica cada vecino por su peso, súmalos y divide por la suma de los pesos.',
    },
  },
  mistakes: {
    equalWeights: 'Esa es la media simple, la de Tutte. Usa los pesos.',
    undivided: 'Divide por la suma de los pesos.',
  },
  tour: {
    peel: {
      title: '¿Cómo cubre una imagen plana una cara?',
      text: 'Despega la cara y aplánala. Ahora cada punto P tiene un lugar (s, t) en la imagen. Hallar ese desplegado es la **parametrización**.',
      task: 'Despliega la cara.',
    },
    projection: {
      title: '¿Y si la aplastamos?',
      text: 'Quitar la profundidad estira los cuadros por las mejillas. Peor aún: los triángulos rojos miran hacia atrás y caen **invertidos**, sobre téxeles que ya usan otros.',
      task: 'Arrastra P a un triángulo rojo.',
    },
    springs: {
      title: 'Cada arista, un muelle',
      text: 'Prueba con cuatro triángulos. Ancla su contorno en el plano y deja que tiren unos muelles iguales. El vértice libre P se queda en la media de sus vecinos.',
      task: 'Arrastra un anclaje naranja y mira cómo lo sigue P.',
    },
    tutte: {
      title: 'Los muelles no se pliegan',
      text: 'Haz lo mismo con cada vértice de la cara: es el **método de Tutte**. Los cuadros se tuercen, pero ningún triángulo se invierte mientras el contorno sea convexo.',
      task: 'Baja el anclaje A más allá del centro, para abollarlo.',
    },
    conformal: {
      title: 'Conserva los ángulos',
      text: 'El morado marca ángulos torcidos. Los muelles **armónicos** toman su rigidez de la superficie, pero el contorno redondo aún la fuerza. A una aplicación **conforme** le bastan dos anclajes.',
      task: 'Elige el método que quita el morado.',
    },
    seam: {
      title: 'Una cabeza entera hay que cortarla',
      text: 'Una superficie cerrada no tiene contorno, así que la abrimos por la **costura** rosa. Los ángulos se conservan, pero los cuadros de la cara son mucho mayores que los de la costura.',
      task: 'Muestra las áreas, para ver quién se lleva los téxeles.',
    },
    atlas: {
      title: 'Más cortes, menos estiramiento',
      text: 'Córtala en piezas, llamadas **cartas**, y empaquétalas en una textura: un **atlas**. Las piezas más planas se estiran menos, pero el dibujo se rompe en cada costura.',
      task: 'Añade cartas hasta que el error de área baje del 7%.',
    },
  },
  labels: {
    ...probeLabelsEs,
    scene: 'Una malla en el espacio, con la textura que le da su desplegado, y la sonda P.',
    layout: 'La misma malla desplegada en el cuadrado de la textura, con sus anclajes y la sonda P.',
    layoutTitle: 'Desplegado',
    layoutProbe: 'Sonda P en el desplegado',
    pin: 'Anclaje {name}',
    seam: 'costura',
    seamEnd: 'Final de la costura',
    flipped: 'Invertidos',
    angles: 'error angular',
    areas: 'de área',
    triangles: 'Triángulos',
    charts: 'Cartas',
    angleChange: 'Cambio medio de ángulo',
    misplaced: 'Área mal repartida',
    areaRatio: 'Téxeles, frente a lo justo',
    vertex: 'Vértice más cercano',
    projection: 'Se quita la coordenada más próxima a la normal media.',
    tutte: 'Cada vértice interior u = (s, t) es la media de sus n vecinos.',
    harmonic: 'α y β son los dos ángulos opuestos a la arista, en la superficie.',
    conformal: 'En cada triángulo, de área A, t debe crecer tan deprisa como s, y en ángulo recto con ella.',
    tooLarge: '{name} tiene {count} triángulos, y esta figura despliega {most} como máximo. Simplifícalo antes.',
    noArea: '{name} no tiene ningún triángulo con área.',
    tooTangled: 'Esta malla tiene demasiadas aristas contiguas para resolverla de una pieza. Pide más cartas.',
  },
}
