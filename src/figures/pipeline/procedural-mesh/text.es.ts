import type { text as english } from './text'

export const text: typeof english = {
  title: 'Mallas procedurales',
  teaches:
    'Mallas creadas por una regla. Una esfera es una rejilla en sus dos ángulos. Un terreno crece por desplazamiento del punto medio o por diamante-cuadrado: cada punto nuevo es la media de sus vecinos más un desplazamiento gaussiano, cuya desviación se divide por 2^H en cada nivel. La sonda muestra las cuentas de un punto, y una tabla compara las desviaciones medidas con las previstas.',
  hint: 'Avanza y arrastra P.',
  caption: 'Unos pocos números y una regla dan tanto detalle como pidas.',
  params: {
    shape: {
      label: 'Forma',
      help: 'Una esfera, o un terreno según una de tres reglas.',
      options: {
        sphere: 'Esfera',
        profile: 'Punto medio, 1D',
        midpoint: 'Punto medio, 2D',
        'diamond-square': 'Diamante-cuadrado',
      },
    },
    hurst: { label: 'Exponente H', help: 'La desviación se divide por 2^H en cada nivel. Cuanto menor, más abrupto.' },
    sigma: {
      label: 'Desviación σ₀',
      help: 'El nivel 1 tiene σ₀ / 2^H. El suelo mide 2 de ancho, y las alturas que no cabrían se dibujan a escala.',
    },
    levels: { label: 'Niveles', help: 'Cuántas veces se reduce el espaciado a la mitad.' },
    seed: { label: 'Semilla', help: 'La misma semilla da el mismo terreno.' },
    corners: {
      label: 'Alturas de las esquinas',
      help: 'En los puntos (0, 0), (n, 0), (0, n) y (n, n) de la rejilla. Un perfil usa los dos primeros.',
    },
    probe: { label: 'Sonda', help: 'De 0 a 1 sobre el suelo. Salta al punto más cercano creado en el paso.' },
    slices: { label: 'Husos', help: 'Divisiones de φ.' },
    stacks: { label: 'Franjas', help: 'Divisiones de θ.' },
    radius: { label: 'Radio r', help: 'De la esfera.' },
    theta: { label: 'Ángulo polar θ', help: 'De la sonda, bajando desde +y.' },
    phi: { label: 'Acimut φ', help: 'De la sonda, de +z hacia +x.' },
  },
  presets: {
    basics: {
      label: 'Terreno',
      caption:
        'Cada nivel añade puntos entre los anteriores, con desplazamientos aleatorios menores que el nivel previo.',
    },
    'diamond-step': {
      label: 'Diamante',
      caption: 'El centro de cada cuadrado es la media de sus cuatro esquinas, más un desplazamiento.',
    },
    'square-step': {
      label: 'Cuadrado',
      caption:
        'El punto medio de cada arista es la media de sus dos extremos y dos centros nuevos, más un desplazamiento.',
    },
    rough: {
      label: 'Abrupto',
      caption: 'Con H pequeño los desplazamientos menguan despacio, y hasta el detalle más fino es escarpado.',
    },
    midpoint: {
      label: 'Punto medio',
      caption: 'El desplazamiento simple saca el punto medio de una arista solo de sus dos extremos.',
    },
    profile: {
      label: 'Perfil',
      caption: 'En una dimensión, el centro de cada segmento sube o baja. Los primeros niveles están en gris.',
    },
    sphere: {
      label: 'Esfera',
      caption: 'Una rejilla en θ y φ se enrolla en una esfera, y sus filas extremas se encogen hasta los polos.',
    },
  },
  values: {
    vertexCount: 'De la malla terminada. Una esfera tiene un vértice en cada polo y ninguna costura.',
    triangleCount: 'De la malla terminada; 0 para un perfil.',
    position: 'El punto de la esfera en θ y φ; null para un terreno.',
    sigmas: 'σ en cada nivel, desde el 1; vacío para una esfera.',
    measuredSigmas: 'La media cuadrática de los desplazamientos sorteados en cada nivel.',
  },
  valueLabels: { sigmas: 'σ en cada nivel', vertexCount: 'Vértices', triangleCount: 'Triángulos', position: 'Punto' },
  exercises: {
    subdivide: {
      question:
        'Diamante-cuadrado parte de un solo cuadrado y de σ₀. Halla σ en cada nivel, del 1 en adelante, y los vértices y triángulos del terreno terminado.',
      method: 'σᵢ = σᵢ₋₁ / 2^H. Tras n niveles hay 2ⁿ celdas por lado: (2ⁿ + 1)² vértices y 2 · 4ⁿ triángulos.',
    },
    'sphere-mesh': {
      question:
        'La malla de una esfera tiene un vértice en cada polo, sin costura ni triángulos vacíos. Cuenta sus vértices y triángulos. Halla el punto a θ desde +y, y φ desde +z hacia +x.',
      method:
        'Con n = husos · (franjas − 1), hay n + 2 vértices y 2n triángulos. El punto es r (sin θ sin φ, cos θ, sin θ cos φ).',
    },
  },
  mistakes: {
    seam: 'Eso repite los polos y la costura. Aquí cada vértice cuenta una vez.',
    poles: 'Una celda junto a un polo tiene un triángulo, no dos.',
    fromLevelZero: 'Eso empieza en σ₀. El nivel 1 ya tiene σ₀ / 2^H.',
  },
  steps: {
    corners: { label: 'Esquinas', caption: 'De momento solo tienen altura las esquinas.' },
    level: {
      label: 'Nivel {n}',
      caption:
        'Cada punto nuevo es la media de los extremos de su arista, o de las esquinas de su cuadrado, más un desplazamiento.',
    },
    diamond: {
      label: 'Diamante {n}',
      caption: 'El centro de cada cuadrado es la media de sus cuatro esquinas, más un desplazamiento.',
    },
    square: {
      label: 'Cuadrado {n}',
      caption:
        'El punto medio de cada arista es la media de sus cuatro vecinos, o tres en el borde, más un desplazamiento.',
    },
    vertices: { label: 'Vértices', caption: 'Cada cruce de la rejilla en θ y φ da un vértice.' },
    triangles: { label: 'Triángulos', caption: 'Cada celda da dos triángulos, o uno junto a un polo.' },
    normals: {
      label: 'Normales',
      caption: 'La normal es la posición entre el radio. Suaviza el sombreado, pero no la silueta.',
    },
  },
  tour: {
    question: {
      title: '¿Quién modeló esta montaña?',
      text: 'Nadie. Sus 8192 triángulos nacen de una regla breve y de unos números aleatorios, que elige la **semilla**.',
      task: 'Prueba otra semilla.',
    },
    midpoint: {
      title: 'Mueve el centro',
      text: 'Parte de una recta. Toma la media de sus dos extremos naranjas y mueve ese punto una cantidad al azar, en rosa. Es el **desplazamiento del punto medio**.',
    },
    repeat: {
      title: 'Otra vez, más pequeño',
      text: 'Haz lo mismo en cada segmento nuevo, con desplazamientos que menguan en cada **nivel**. Los primeros hacen colinas, y los últimos, rocas.',
      task: 'Avanza hasta el último nivel.',
    },
    roughness: {
      title: '¿Cuánto deben menguar?',
      text: 'Cada nivel divide el desplazamiento típico por 2 elevado a H. Con un H tan bajo apenas mengua, y todo son picos.',
      task: 'Sube H hasta tener colinas suaves.',
    },
    diamond: {
      title: 'De la línea al paisaje',
      text: 'En una rejilla, cada nivel tiene dos mitades. El **paso diamante** da a cada cuadrado un centro P: la media de sus cuatro esquinas naranjas, más algo de azar.',
      task: 'Arrastra P a otro centro rosa.',
    },
    square: {
      title: 'Luego, las aristas',
      text: 'El **paso cuadrado** saca el punto medio de cada arista de sus dos extremos y de los centros vecinos. La rejilla ya es el doble de fina, y vuelta a empezar.',
      task: 'Lleva P al borde. ¿Qué cambia?',
    },
    sphere: {
      title: 'Una regla sin azar',
      text: 'Una fórmula también puede colocar los puntos de una rejilla. Si sus filas son el ángulo θ y sus columnas φ, se enrolla en una esfera.',
      task: 'Lleva P adonde una fila sea un solo punto.',
    },
  },
  labels: {
    terrainPicture: 'El terreno en este paso, con el punto de la sonda unido a los puntos de los que sale.',
    profilePicture: 'Un horizonte en este nivel, sobre sus niveles más gruesos.',
    spherePicture: 'Una esfera de triángulos, con los dos ángulos del punto P.',
    anglesPicture: 'La rejilla de θ frente a φ, con la sonda.',
    angles: 'Los dos ángulos',
    probe: 'Sonda P',
    levels: 'Desplazamientos por nivel',
    level: 'Nivel',
    points: 'Puntos',
    measured: 'Medida',
    atProbe: 'P, en el punto {point} de la rejilla',
    parents: 'A partir de {heights}',
    mean: 'Su media',
    offset: 'Desplazamiento',
    height: 'Altura',
    counts: 'En total: {vertices} vértices, {triangles} triángulos.',
    meanTerm: 'media',
    offsetTerm: 'azar',
  },
}
