import type { text as english } from './text'

export const text: typeof english = {
  title: 'Fotogramas clave',
  teaches:
    'Quien anima fija un valor en unos pocos instantes, y la interpolación rellena el resto. El editor de curvas controla la altura de una pelota, y sus copias, a intervalos iguales de tiempo, muestran la velocidad. Las rectas dan tirones, el suavizado se detiene en cada clave y un spline fluye, pero se pasa. Un clic en la gráfica añade una clave, y un doble clic o Supr la elimina.',
  hint: 'Reproduce o arrastra una clave.',
  caption: 'Las claves fijan la altura en unos instantes. La interpolación da todas las alturas intermedias.',
  params: {
    interpolation: {
      label: 'Interpolación',
      help: 'Cómo va el valor de una clave a la siguiente. El suavizado es la cúbica 3s² − 2s³.',
      options: { step: 'Escalón', linear: 'Lineal', 'catmull-rom': 'Catmull-Rom', ease: 'Suavizado' },
    },
    keys: {
      label: 'Claves',
      help: 'Pares de tiempo y valor, en cualquier orden. En Catmull-Rom, la primera y la última tangente apuntan a la clave vecina.',
    },
    time: { label: 'Tiempo', help: 'En las unidades de las claves. Fuera de ellas, el valor no cambia.' },
    squash: {
      label: 'Aplastar y estirar',
      help: 'Estira la pelota según su velocidad y la aplasta donde el valor es menor que 0. Su volumen no cambia.',
    },
    ghosts: { label: 'Papel cebolla', help: 'Muestra la pelota en sus claves y a intervalos iguales de tiempo.' },
  },
  presets: {
    basics: {
      label: 'Spline',
      caption: 'Cinco claves doradas fijan la altura de la pelota, y un spline rellena los fotogramas intermedios.',
    },
    step: { label: 'Escalón', caption: 'Sin interpolación, cada clave dura hasta la siguiente, y la pelota salta.' },
    linear: {
      label: 'Lineal',
      caption: 'Las copias quedan equidistantes entre claves, y la velocidad cambia de golpe en cada una.',
    },
    ease: {
      label: 'Suavizado',
      caption: 'La gráfica es plana en cada clave, así que la altura frena al llegar y arranca despacio.',
    },
    overshoot: {
      label: 'Sobreimpulso',
      caption: 'Dos claves están en el suelo, pero el spline sigue bajando entre ellas y la pelota se hunde.',
    },
    'squash-and-stretch': {
      label: 'Aplastar y estirar',
      caption: 'La pelota se estira con la velocidad y se aplasta al caer, sin cambiar de volumen.',
    },
  },
  rules: { ownTimes: 'no puede haber dos claves con el mismo tiempo' },
  values: {
    value: 'El valor interpolado en este instante.',
    velocity: 'Su derivada respecto del tiempo. En una clave, la del tramo siguiente.',
    weights: 'Cuánto cuenta el valor de cada clave, en el orden de las claves.',
    overshoot: 'Lo más que la curva se sale del intervalo entre las dos claves vecinas.',
  },
  valueLabels: {
    value: 'Valor',
    velocity: 'Velocidad',
    weights: 'Pesos',
    overshoot: 'Sobreimpulso',
    keys: 'Claves (tiempo, valor)',
  },
  exercises: {
    'in-between': {
      question: 'Un valor se anima con estas claves. ¿Cuánto vale en este instante?',
      method:
        'Cada tangente es la mitad de la diferencia entre las dos claves vecinas. Pon las dos claves y sus tangentes en la cúbica de Hermite.',
    },
  },
  mistakes: {
    linear: 'Esa es la recta entre las dos claves.',
    noTangents: 'Eso omite las tangentes, como el suavizado.',
    notHalved: 'Las vecinas distan dos pasos: divide su diferencia entre dos.',
  },
  tour: {
    poses: {
      title: 'Cinco poses, cien fotogramas',
      text: 'Cuatro segundos de película son unas cien imágenes. Quien anima coloca solo estas cinco: los **fotogramas clave**. La gráfica muestra sus alturas. ¿Qué va entre ellos?',
    },
    linear: {
      title: 'Une los puntos',
      text: 'Las rectas dan una velocidad constante entre claves. Pero en cada clave la velocidad cambia de golpe, como si la pelota chocara.',
      task: 'Pasa la cima y mira la velocidad.',
    },
    ease: {
      title: 'Frenar y arrancar',
      text: 'Una cúbica puede ser plana en ambos extremos: es el **suavizado**. Las copias distan tiempos iguales, así que se agolpan donde la pelota va lenta.',
      task: 'Busca el instante en que sube más rápido.',
    },
    spline: {
      title: 'Sin detenerse',
      text: 'El suavizado se detiene en cada clave. Un **spline de Catmull-Rom** fluye por ellas: cada tangente dorada es paralela a la recta entre las dos claves vecinas.',
      task: 'Arrastra una clave para lanzarla más alto.',
    },
    overshoot: {
      title: 'A través del suelo',
      text: 'Las dos claves centrales dicen “en el suelo”. Pero el spline llega bajando y no puede parar en seco: hay **sobreimpulso**.',
      task: 'Elige una interpolación que no se hunda.',
    },
    squash: {
      title: 'Dale vida',
      text: 'En animación, lo que va rápido se estira y lo que cae se aplasta. Lo que pierde de alto lo gana de ancho, y su volumen no cambia.',
      task: 'Ve al segundo bote.',
    },
  },
  labels: {
    scene: 'Una pelota que cruza un suelo, con copias en sus claves y entre ellas.',
    graph: 'La altura de la pelota frente al tiempo, con un tirador en cada clave.',
    key: 'Clave {n}',
    keys: 'Claves',
    time: 'Tiempo',
    timeAxis: 'tiempo',
    valueAxis: 'altura',
    value: 'Altura',
    velocity: 'Velocidad',
    weight: 'Peso',
    overshoot: 'Sobreimpulso',
    between: 'Entre dos claves',
    share: 's va de 0 en la primera clave a 1 en la segunda.',
  },
}
