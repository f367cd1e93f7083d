import { probeLabelsEs } from '#i18n'
import type { text as english } from './text'

export const text: typeof english = {
  title: 'Superficie implícita',
  teaches:
    'Un campo de distancia con signo da a cada punto su distancia a una superficie, negativa dentro. Los mínimos y máximos de campos unen y cortan sólidos. El trazado de esferas dibuja la superficie avanzando cuanto permite el campo, y marching squares y marching cubes la convierten en una malla, celda a celda.',
  hint: 'Arrastra el punto azul.',
  caption: 'La superficie está donde el campo d vale cero. Es negativo dentro y positivo fuera.',
  params: {
    operation: {
      label: 'Operación',
      help: 'Cómo se combinan los campos de las esferas A y B. La diferencia es A sin B.',
      options: { union: 'Unión', intersection: 'Intersección', difference: 'Diferencia', blend: 'Fusión' },
    },
    radius: { label: 'Radio', help: 'De cada esfera.' },
    separation: {
      label: 'Separación',
      help: 'Entre los centros, que están en el eje x a ambos lados del origen, con A a la izquierda.',
    },
    smoothness: { label: 'Suavidad', help: 'k: los campos se funden donde difieren en menos de esto.' },
    probe: { label: 'Sonda P', help: 'Dónde se lee el campo. El corte pasa por su z.' },
    display: {
      label: 'Mostrar',
      help: 'El propio campo, o una forma de dibujar su superficie.',
      options: {
        field: 'Distancias',
        tracing: 'Trazado de esferas',
        squares: 'Marching squares',
        cubes: 'Marching cubes',
      },
    },
    rayOrigin: { label: 'Ojo', help: 'Dónde empieza el rayo, en el corte.' },
    rayTarget: { label: 'Mira', help: 'Un punto hacia el que va el rayo, en el corte.' },
    maxSteps: { label: 'Máx. de pasos', help: 'Un rayo se rinde tras leer el campo tantas veces.' },
    resolution: {
      label: 'Celdas',
      help: 'Celdas a lo ancho de una esfera. La rejilla tiene como mucho unas 200 de largo y 48 de ancho.',
    },
  },
  presets: {
    basics: {
      label: 'Campo de distancia',
      caption: 'Una fórmula dice a cada punto lo cerca que puede estar la superficie. No entra en el círculo azul.',
    },
    difference: {
      label: 'Restar un sólido',
      caption: 'Dentro de A y fuera de B: solo ahí es negativo el mayor de a y −b.',
    },
    'sphere-tracing': {
      label: 'Trazado de esferas',
      caption: 'Cada círculo está libre de superficie, así que el rayo salta a su borde y vuelve a preguntar.',
    },
    'out-of-steps': {
      label: 'Sin pasos',
      caption: 'Un rayo que roza la superficie da pasos diminutos. Los píxeles rosas los agotaron.',
    },
    'marching-squares': {
      label: 'Marching squares',
      caption: 'Si una arista une una esquina verde con una dorada, la superficie la cruza. Cada celda une sus cruces.',
    },
    'marching-cubes': {
      label: 'Marching cubes',
      caption: 'Los signos de las ocho esquinas de un cubo eligen uno de 256 casos, que da sus triángulos.',
    },
    'coarse-grid': {
      label: 'Rejilla demasiado gruesa',
      caption: 'La malla es cerrada, pero un borde afilado cae entre las esquinas de la rejilla y queda mordido.',
    },
  },
  values: {
    distance: 'El campo en la sonda: negativo dentro, y nunca mayor en valor absoluto que la distancia real.',
    volume:
      'De la malla de marching cubes. Sin rejilla a la vista se elige una con error menor del 1 %, salvo en una diferencia con separación menor que un dieciseisavo del radio.',
    vertexCount: 'Los vértices de esa malla.',
    triangleCount: 'Los triángulos de esa malla.',
    stepCount: 'Cuántas veces leyó el rayo el campo; null si no se muestra el trazado.',
    hitDistance: 'Cuánto recorrió el rayo hasta la superficie; si no llega, null.',
  },
  valueLabels: {
    distance: 'd(P)',
    volume: 'Volumen',
    vertexCount: 'Vértices',
    triangleCount: 'Triángulos',
    stepCount: 'Pasos',
    hitDistance: 'Distancia al impacto',
  },
  exercises: {
    'csg-distance': {
      question:
        'Las esferas A y B tienen centros (−1; 0; 0) y (1; 0; 0). Combina sus distancias con signo mediante min o max, y halla el campo en P.',
      method:
        'a = |P − A| − r y b = |P − B| − r. La unión es min(a, b), la intersección max(a, b) y la diferencia max(a, −b).',
    },
  },
  mistakes: {
    swapped: 'Eso intercambia min y max. Dentro es negativo: “en alguna” toma el menor y “en ambas” el mayor.',
    sign: 'El signo va al revés: negativo dentro.',
  },
  steps: {
    signs: {
      label: 'Signos',
      caption: 'Lee el campo en cada esquina de una rejilla: verde es dentro y dorado, fuera.',
    },
    march: {
      label: 'Celda a celda',
      caption:
        'Los signos de las esquinas de una celda eligen su caso, y sus valores sitúan los cruces en las aristas.',
    },
    whole: {
      label: 'Todas las celdas',
      caption: 'Las celdas vecinas comparten sus cruces, así que las piezas cierran.',
    },
  },
  tour: {
    field: {
      title: 'Una forma sin triángulos',
      text: 'Este sólido es solo una fórmula. Dale un punto y te dice a cuánto está la superficie: una **distancia con signo**. La imagen a bandas es un corte.',
      task: 'Arrastra P hasta que d sea negativa.',
    },
    csg: {
      title: 'Tallar con min y max',
      text: 'Las esferas A y B dan sendas distancias, a y b. La menor las une, y la mayor de a y −b quita B de A: **geometría constructiva de sólidos**.',
      task: 'Deja solo lo que está en ambas.',
    },
    blend: {
      title: 'Fundirlas',
      text: 'Las esferas discontinuas no se tocan, pero un **mínimo suave** crea un cuello entre ellas. Partir una malla en dos exige cirugía. Un campo, no.',
      task: 'Aleja B hasta romper el cuello.',
    },
    tracing: {
      title: 'Dibujarla con rayos',
      text: 'Nada está más cerca que d, así que un rayo puede saltar esa distancia y volver a preguntar: **trazado de esferas**. Cada píxel de la imagen 3D hace esto.',
      task: 'Apunta el rayo para que falle.',
    },
    grazing: {
      title: 'Rozar es lento',
      text: 'Junto a una superficie los círculos encogen, aunque no haya nada delante. Este rayo agota sus pasos, igual que los píxeles rosas del contorno del sólido.',
      task: 'Permite pasos suficientes para llegar.',
    },
    squares: {
      title: 'O trazar su contorno',
      text: 'Lee d en una rejilla. Entre una esquina verde y una dorada pasa por cero. Cada celda une esos cruces, como la línea rosa: **marching squares**.',
      task: 'Reproduce hasta cerrar el contorno.',
    },
    cubes: {
      title: 'Lo mismo con cubos',
      text: 'En 3D cada celda da unos pocos triángulos: **marching cubes**. La malla siempre es cerrada, pero solo conoce las esquinas, y el borde afilado del cuenco queda mordido.',
      task: 'Refínala hasta superar 1000 triángulos.',
    },
  },
  labels: {
    ...probeLabelsEs,
    slice: 'Un corte del campo, en bandas de igual distancia: verde dentro del sólido y dorado fuera.',
    solid: 'El sólido hecho con dos esferas, dibujado por trazado de esferas.',
    cubes: 'El sólido como triángulos, con una celda de la rejilla marcada.',
    oneCube: 'Una celda, con sus esquinas interiores en verde y sus triángulos en rosa.',
    cellAtP: 'La celda junto a P',
    everyPixel: 'Un rayo por píxel',
    sliceHandle: 'Corte',
    sphereB: 'Esfera B',
    radius: 'Radio',
    eye: 'Ojo',
    aim: 'Mira',
    cell: 'Celda',
    inside: 'dentro',
    outside: 'fuera',
    on: 'en ella',
    hitHere: 'impacto',
    gaveUp: 'se rinde',
    hit: 'El rayo **impacta** en el paso **{count}**',
    miss: 'El rayo **escapa** en el paso **{count}**',
    unfinished: 'El rayo **se rinde** en el paso **{count}**',
    squareCase: 'Caso **{bits}** · segmentos: **{count}**',
    cubeCase: 'Caso **{bits}** · triángulos: **{count}**',
    mesh: '**{count}** triángulos · volumen **{volume}**',
    ray: 'A lo largo del rayo',
    steps: 'Pasos',
    onGrid: 'Marching cubes en esta rejilla',
    onFineGrid: 'Marching cubes en una rejilla fina',
    vertices: 'Vértices',
    triangles: 'Triángulos',
    volume: 'Volumen',
  },
}
