import type { text as english } from './text'

export const text: typeof english = {
  title: 'Composición',
  teaches:
    'El lugar de cada cosa en el encuadre decide qué se ve primero. Mueve los motivos, la cámara y el sol de un pequeño paisaje, con guías de tercios, líneas de fuerza, espacio positivo y negativo, y peso visual. Se calculan a partir de la imagen, y son reglas prácticas de pintor, no leyes de la visión.',
  hint: 'Arrastra un anillo.',
  caption: 'El lugar, la luz y el color deciden adónde va la mirada. Cada guía es una regla práctica.',
  params: {
    overlay: {
      label: 'Guía',
      help: 'Una regla práctica, calculada a partir de la imagen.',
      options: { none: 'Ninguna', thirds: 'Tercios', lines: 'Líneas', space: 'Espacio', weight: 'Peso' },
    },
    treePosition: { label: 'Árbol', help: 'Sus x y z en el suelo, en metros.' },
    figurePosition: { label: 'Figura', help: 'Dónde está la persona, como x y z.' },
    grovePosition: { label: 'Arboleda', help: 'El centro de los demás árboles, como x y z.' },
    grove: {
      label: 'Plantación',
      help: 'Cómo se disponen los demás árboles. Una alameda bordea un camino.',
      options: { none: 'Ninguna', cluster: 'Grupo', scattered: 'Dispersa', row: 'Hilera', avenue: 'Alameda' },
    },
    accent: { label: 'Color del árbol', help: 'Del de los demás árboles, en 0, a uno cálido, en 1.' },
    showFigure: { label: 'Mostrar la figura', help: 'Si hay una persona en el paisaje.' },
    mood: {
      label: 'Ambiente',
      help: 'Los colores del cielo, la tierra y la luz.',
      options: { golden: 'Dorado', noon: 'Mediodía', mist: 'Niebla', winter: 'Invierno' },
    },
    sunAzimuth: { label: 'Dirección del sol', help: '0° es de frente, y 90° a la derecha.' },
    sunElevation: { label: 'Altura del sol', help: 'Su ángulo sobre el horizonte. Un sol bajo dibuja sombras largas.' },
    cameraPosition: { label: 'Cámara', help: 'Sus x y z. Se mantiene nivelada y mira hacia −z.' },
    cameraHeight: { label: 'Altura de la cámara', help: 'En metros.' },
    vanishingPoint: {
      label: 'Punto de fuga',
      help: 'Dónde cae el frente en el encuadre, de (0, 0) abajo a la izquierda a (1, 1). Fija el horizonte.',
    },
    zoom: { label: 'Zoom', help: 'Con 1, la altura del encuadre es 0,64 veces su distancia.' },
    format: {
      label: 'Formato',
      help: 'La forma del encuadre.',
      options: { landscape: '3:2', wide: '2:1', square: '1:1', portrait: '2:3' },
    },
  },
  presets: {
    thirds: { label: 'Tercios', caption: 'Una regla práctica: pon los motivos donde se cruzan los tercios.' },
    'no-focus': {
      label: 'Sin foco',
      caption: 'Cosas iguales, repartidas por igual: la mirada vaga sin dónde posarse.',
    },
    contrast: { label: 'Contraste', caption: 'Un árbol difiere de todos los demás, y la mirada va primero a él.' },
    isolation: {
      label: 'Aislamiento',
      caption: 'El árbol solitario es como los demás. El vacío que lo rodea lo hace protagonista.',
    },
    balance: {
      label: 'Equilibrio',
      caption: 'Como en un balancín, una forma pesada cerca del centro equilibra otra ligera y alejada.',
    },
    diagonals: {
      label: 'Diagonales',
      caption: 'Visto de lado, el camino es una diagonal que lleva la mirada al árbol rojo.',
    },
    'shadow-lines': {
      label: 'Líneas de sombra',
      caption: 'Un sol bajo traza líneas en un campo vacío, y llevan hacia la figura.',
    },
    cropping: {
      label: 'Recorte',
      caption: 'Un encuadre vertical corta el árbol, que parece continuar, y se alza sobre la figura.',
    },
    'warm-and-cool': {
      label: 'Cálido y frío',
      caption: 'Los colores cálidos avanzan y los fríos retroceden: un solo naranja sostiene todo el azul.',
    },
  },
  values: {
    treePoint: 'Dónde aparece el centro de la copa, de (0, 0) abajo a la izquierda a (1, 1); null detrás de la cámara.',
    thirdsDistance: 'De ahí al cruce de tercios más cercano.',
    leadingLines:
      'Hasta seis bordes largos e inclinados, por transformada de Hough. Cada uno es x e y de su extremo inferior y del superior.',
    positiveShare: 'La fracción de la imagen que cubren los árboles y la figura.',
    weights: 'Las fracciones de peso visual del árbol, la figura, la arboleda y el resto.',
    centres: 'Dónde se equilibra cada uno de los cuatro; el centro, si no pesa nada.',
    balancePoint: 'Dónde se equilibra toda la imagen.',
  },
  valueLabels: {
    treePoint: 'Árbol en el encuadre',
    weights: 'Pesos',
    centres: 'Centros (x; y)',
    balancePoint: 'Punto de equilibrio',
  },
  exercises: {
    balance: {
      question:
        'El árbol, la figura, la arboleda y el fondo tienen estas fracciones del peso visual, en estos lugares del encuadre. ¿Dónde se equilibra la imagen?',
      method: 'Como un centro de masas: multiplica cada centro por su peso y súmalos.',
    },
  },
  mistakes: { plainMean: 'Esa es la media simple. Una parte más pesada tira más.' },
  tour: {
    question: {
      title: '¿Adónde hay que mirar?',
      text: 'Todos los árboles se parecen, y la mirada vaga. Una imagen necesita un **centro de interés**, y lo más rápido es que una cosa sea distinta.',
      task: 'Cambia el color de un árbol hasta que destaque.',
    },
    thirds: {
      title: 'Fuera del centro',
      text: 'En pleno centro, el árbol rojo parte la imagen en dos y la deja estática. La **regla de los tercios**, una regla práctica, lo pone sobre una línea blanca.',
      task: 'Arrastra el árbol hasta un tercio.',
    },
    balance: {
      title: 'Las imágenes se inclinan',
      text: 'Los puntos blancos marcan lo que destaca del fondo: su **peso visual**. Casi todo está a la derecha, y el balancín se inclina.',
      task: 'Mueve los árboles hasta nivelarlo.',
    },
    lines: {
      title: 'La mirada sigue los bordes',
      text: 'Las flechas rosas son los bordes inclinados más largos de la imagen. Estas **líneas de fuerza** dan profundidad y llevan la mirada por el camino hasta el árbol rojo.',
    },
    shadows: {
      title: 'La luz también dibuja',
      text: 'Aquí no hay camino: cada línea es el borde de una sombra. Quien coloca la luz también compone la imagen.',
      task: 'Gira el sol y mira cómo giran las líneas.',
    },
    space: {
      title: 'El vacío tiene forma',
      text: 'Las formas oscuras son el **espacio positivo**, y el resto, el **espacio negativo**. Aquí las ahoga. Al recortar, ambos toman forma.',
      task: 'Acércate hasta que lo oscuro ocupe un quinto.',
    },
    color: {
      title: 'Cálido contra frío',
      text: 'El árbol naranja es una parte pequeña de la imagen, pero lleva casi todo su peso. Un color cálido avanza sobre un fondo frío.',
    },
  },
  labels: {
    scene: 'Un paisaje con un árbol, una figura y una arboleda, ante colinas lejanas.',
    plan: 'La escena desde arriba, con el campo de la cámara y la dirección del sol.',
    tree: 'Árbol',
    figure: 'Figura',
    grove: 'Arboleda',
    rest: 'El resto',
    frame: 'Punto de fuga',
    sun: 'Sol',
    sunInSky: 'Sol en el cielo',
    camera: 'Cámara',
    balancePoint: 'Punto de equilibrio',
    treeWeight: 'El árbol principal tiene el **{share}%** del peso visual',
    treeAt: 'El árbol está a **{x}** del ancho y **{y}** del alto',
    treeBehind: 'El árbol está detrás de la cámara',
    lineCount: 'Líneas de fuerza halladas: **{count}**',
    space: '**{positive}%** de espacio positivo, **{negative}%** de negativo',
    balanced: 'El peso se centra en {x}: **equilibrada**',
    leansLeft: 'El peso se centra en {x}: **cae a la izquierda**',
    leansRight: 'El peso se centra en {x}: **cae a la derecha**',
    weightTitle: 'Peso visual',
    share: 'Fracción',
    centre: 'Centro',
    ruleOfThumb:
      'Una regla práctica: ΔE es la distancia, en CIELAB, del color de un punto a la mediana del fondo a su altura. No sabe nada de caras, significado ni aislamiento.',
    fromThirds: 'Del árbol al cruce más cercano',
    positive: 'Espacio positivo',
  },
}
