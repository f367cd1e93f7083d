import type { text as english } from './text'

export const text: typeof english = {
  title: 'Curvas y splines',
  teaches:
    'Unos pocos puntos de control guían una curva suave. Los algoritmos de De Casteljau y De Boor hallan sus puntos por interpolación repetida, y las funciones base dicen cuánto tira cada punto de control. La figura compara cinco bases, une tramos con más o menos suavidad y muestra que pasos iguales de t no son pasos iguales de longitud. Un clic añade un punto, y un doble clic o Supr lo elimina.',
  hint: 'Arrastra un punto o añade otro con un clic.',
  caption: 'Cada punto de la curva es una suma ponderada de los puntos de control.',
  params: {
    basis: {
      label: 'Base',
      help: 'Cómo dan forma los puntos a la curva. Una de Catmull-Rom va del segundo punto al penúltimo.',
      options: {
        bezier: 'Bézier',
        hermite: 'Hermite',
        'catmull-rom': 'Catmull-Rom',
        'b-spline': 'B-spline',
        nurbs: 'NURBS',
      },
    },
    points: {
      label: 'Puntos de control',
      help: 'En orden. En la base de Hermite, a cada punto le sigue su vector tangente: P₀, T₀, P₁, T₁, etc.',
    },
    t: { label: 't', help: 'De 0 a 1 en toda la curva, tenga los tramos que tenga.' },
    display: {
      label: 'Mostrar',
      help: 'Lo que se dibuja sobre la curva.',
      options: {
        curve: 'Solo la curva',
        construction: 'Construcción',
        weights: 'Pesos',
        hull: 'Envolvente convexa',
        curvature: 'Curvatura',
        spacing: 'Espaciado',
      },
    },
    join: {
      label: 'Unión',
      help: 'Sin unión, todos los puntos forman una curva de Bézier. Si no, forman tramos cúbicos, y una unión suave mueve uno o dos puntos tras cada nudo.',
      options: { none: 'No', c0: 'C⁰', g1: 'G¹', c1: 'C¹', c2: 'C²' },
    },
    degree: { label: 'Grado', help: 'De una B-spline o una NURBS. Siempre es menor que el número de puntos.' },
    clamped: {
      label: 'Extremos fijos',
      help: 'Repite los nudos extremos de una B-spline, para que llegue al primer y al último punto.',
    },
    pointWeights: { label: 'w de los puntos', help: 'La w de cada punto de una NURBS. Las que falten valen 1.' },
    knots: {
      label: 'Nudos',
      help: 'De una NURBS: tantos como puntos + grado + 1. Por defecto son uniformes, con extremos fijos.',
    },
  },
  presets: {
    basics: {
      label: 'De Casteljau',
      caption: 'Avanza la fracción t por cada lado, une los puntos nuevos y repite. El último está en la curva.',
    },
    weights: {
      label: 'Pesos',
      caption: 'P es una media ponderada de los cuatro puntos. Los pesos solo dependen de t y suman 1.',
    },
    joins: {
      label: 'Uniones',
      caption: 'Una unión C¹ parece suave, pero el peine rosa muestra que la curvatura salta en ella.',
    },
    hermite: {
      label: 'Hermite',
      caption: 'Una curva de Hermite se define por sus dos extremos y la velocidad en cada uno.',
    },
    'catmull-rom': {
      label: 'Catmull-Rom',
      caption: 'La curva pasa por los puntos interiores, paralela a la recta entre sus dos vecinos.',
    },
    'b-spline': {
      label: 'B-spline',
      caption: 'Solo cuatro puntos dan forma a cada tramo, que queda dentro de su envolvente convexa.',
    },
    circle: {
      label: 'Círculo NURBS',
      caption: 'Ningún polinomio traza un círculo. Con w = √½ en las esquinas, un cociente de polinomios sí.',
    },
    spacing: {
      label: 'Rapidez desigual',
      caption: 'Los puntos azules son pasos iguales de t, y se agolpan. Las marcas rosas, de longitud.',
    },
  },
  rules: {
    enoughPoints: 'una curva de Hermite o de Catmull-Rom necesita al menos cuatro puntos',
    knotsFit:
      'debe haber puntos + grado + 1 nudos, que no decrezcan y dejen algún tramo, con un grado de 1 a uno menos que los puntos',
  },
  values: {
    point: 'El punto de la curva en t.',
    tangent: 'La derivada respecto de t, sin normalizar. En un nudo es la del tramo siguiente.',
    weights: 'Las funciones base en t: un peso por cada punto.',
    length: 'La longitud de toda la curva.',
    curvature: 'En t, positiva si la curva gira a la izquierda; null si la tangente es cero.',
  },
  valueLabels: { point: 'P(t)', tangent: 'P′(t)', weights: 'Pesos', length: 'Longitud', curvature: 'Curvatura' },
  exercises: {
    'de-casteljau': {
      question: 'Una curva de Bézier cúbica tiene estos puntos de control. Halla su punto y su derivada en t.',
      method:
        'Sustituye cada par de vecinos A, B por (1 − t)·A + t·B, tres veces. La derivada es 3 veces el último lado, B − A.',
    },
  },
  mistakes: {
    backwards: 'Ese es el punto en 1 − t. El primer punto de cada par lleva el peso 1 − t.',
    noFactor: 'Ese es el último lado. Multiplícalo por el grado.',
  },
  steps: {
    level: {
      label: 'Nivel {n}',
      caption: 'Cada nivel pone un punto azul en cada lado del anterior, así que tiene un punto menos.',
    },
  },
  tour: {
    pull: {
      title: 'Cuatro puntos guían una curva',
      text: 'Cada letra de esta pantalla se dibuja así. La curva empieza en P₀ y acaba en P₃. Los otros dos solo tiran de ella. ¿Cómo?',
      task: 'Arrastra un punto hasta formar una S.',
    },
    construction: {
      title: 'Desliza por cada lado',
      text: 'Avanza la misma fracción t por cada lado gris y une los tres puntos nuevos. Repítelo dos veces. Queda un punto: es el **algoritmo de De Casteljau**.',
      task: 'Reproduce, o lleva P hasta el final.',
    },
    weights: {
      title: '¿Quién tira más?',
      text: 'Tanto deslizar hace de P una media ponderada. Cada gráfica de color es el peso de un punto según avanza t: su **función base**.',
      task: 'Lleva P adonde más tira P₁.',
    },
    spacing: {
      title: 't no es distancia',
      text: 'Los pasos iguales de t, en azul, se agolpan donde lo hacen los puntos de control. Para ir a ritmo constante, como Q, avanza por **longitud de arco**: las marcas rosas.',
    },
    joins: {
      title: 'Dos tramos y un pico',
      text: 'Las formas largas son tramos unidos. G¹ iguala sus direcciones, C¹ sus velocidades y C² sus aceleraciones. El peine rosa mide cuánto se dobla la curva.',
      task: 'Busca la unión cuyo peine no salta.',
    },
    local: {
      title: 'Uniones suaves sin esfuerzo',
      text: 'Una **B-spline** cúbica es C² estén donde estén sus puntos. Solo cuatro dan forma a cada tramo, así que cada cambio es local. El precio: no pasa por ellos.',
      task: 'Saca P del alcance de P₃.',
    },
    circle: {
      title: 'Un círculo exacto',
      text: 'Da a cada punto una w, como en coordenadas homogéneas, y divide después por ella: es una **NURBS**. Su peine es uniforme, así que es un círculo exacto.',
    },
  },
  labels: {
    picture: 'Una curva con sus puntos de control y el punto P en t.',
    plot: 'El peso de cada punto de control, frente a t.',
    probe: 'Sonda P',
    atProbe: 'En la sonda P',
    weight: 'peso',
    tangent: 'Tangente',
    curvature: 'Curvatura',
    length: 'Longitud recorrida y total',
    degree: 'Grado',
    covered: 'Longitud recorrida:',
    percent: '{value} %',
  },
}
