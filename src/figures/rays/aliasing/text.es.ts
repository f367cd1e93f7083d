import type { text as english } from './text'

const caption =
  'Sobre media frecuencia de muestreo, una onda da las muestras de otra más lenta, y se reconstruye como esa.'

export const text: typeof english = {
  title: 'Aliasing',
  teaches:
    'Una señal, sus muestras y su reconstrucción, en el tiempo y como espectro. Muestrear copia el espectro alrededor de cada múltiplo de la frecuencia de muestreo, y lo que cae bajo la frecuencia de Nyquist se toma por real. Un prefiltro lo elimina antes. El mismo efecto hace que una rueda filmada gire hacia atrás.',
  hint: 'Arrastra f o el muestreo.',
  caption,
  params: {
    frequency: { label: 'Frecuencia', help: 'De la señal, y del paso de los radios de la rueda por arriba.' },
    sampleRate: { label: 'Muestreo', help: 'Muestras, o fotogramas de la película, por segundo.' },
    signal: {
      label: 'Señal',
      help: 'Un coseno, o una onda cuadrada hasta su armónico 15.',
      options: { sine: 'Seno', square: 'Cuadrada' },
    },
    prefilter: {
      label: 'Prefiltro',
      help: 'Se aplica antes de muestrear: la media en el intervalo de una muestra, o un corte en la frecuencia de Nyquist.',
      options: { none: 'No', box: 'Caja', ideal: 'Ideal' },
    },
    reconstruction: {
      label: 'Reconstrucción',
      help: 'El filtro que une las muestras: una caja, un triángulo o una sinc.',
      options: { nearest: 'Vecino', linear: 'Lineal', ideal: 'Ideal' },
    },
    phase: { label: 'Fase', help: 'En qué punto de su ciclo empieza la señal.' },
    spokes: { label: 'Radios', help: 'La rueda gira a la frecuencia dividida por este número.' },
    frame: { label: 'Fotograma', help: 'La muestra en la que se ve la rueda.' },
  },
  presets: {
    alias: { label: '9 Hz como 1 Hz', caption },
    'enough-samples': {
      label: 'Suficiente',
      caption: 'Con más de dos muestras por ciclo, la señal se reconstruye exactamente.',
    },
    nyquist: { label: 'Nyquist', caption: 'Justo dos muestras por ciclo no bastan: aquí todas caen en un cero.' },
    'wagon-wheel': {
      label: 'Rueda',
      caption:
        'Cada radio se queda justo antes del sitio del siguiente, así que la película va hacia atrás. Reprodúcela.',
    },
    'sharp-edges': {
      label: 'Bordes',
      caption: 'Los bordes contienen armónicos altos. Se pliegan, y cada ciclo se reconstruye distinto.',
    },
    prefilter: {
      label: 'Prefiltro',
      caption: 'Quitar los armónicos altos antes de muestrear suaviza los bordes, y todos los ciclos salen iguales.',
    },
    reconstruction: {
      label: 'Escalones',
      caption: 'Las muestras son buenas, pero un filtro caja deja pasar las copias del espectro como escalones.',
    },
  },
  values: {
    aliasFrequency: 'La frecuencia con que se lee la fundamental, de 0 a media frecuencia de muestreo.',
    nyquistFrequency: 'La mitad de la frecuencia de muestreo.',
    aliased: 'Si algo en la frecuencia de Nyquist o por encima pasa el prefiltro.',
    apparentTurns: 'Las vueltas por segundo de la rueda filmada; negativas si parece ir hacia atrás.',
    samples: 'Las muestras dibujadas, desde el instante 0.',
  },
  valueLabels: {
    nyquistFrequency: 'Frecuencia de Nyquist',
    aliasFrequency: 'Frecuencia resultante',
    apparentTurns: 'Vueltas por segundo',
  },
  exercises: {
    alias: {
      question:
        'Una sinusoide se muestrea sin prefiltro y se reconstruye con un filtro ideal. Halla la frecuencia de Nyquist y la frecuencia que se obtiene.',
      method:
        'La frecuencia de Nyquist es la mitad de la de muestreo. Se obtiene la distancia de f al múltiplo más cercano de la frecuencia de muestreo.',
    },
    'wagon-wheel': {
      question:
        'Los radios de una rueda pasan por arriba con esta frecuencia, y se filma con este muestreo, sin desenfoque. ¿Con qué frecuencia parecen pasar? ¿Cuántas vueltas por segundo parece dar, negativas si van hacia atrás?',
      method:
        'Resta el múltiplo más cercano del muestreo. Su valor absoluto es la frecuencia; con su signo, y dividido por los radios, da las vueltas.',
    },
  },
  mistakes: {
    remainder: 'Eso aún supera la mitad del muestreo. Usa el múltiplo más cercano.',
    nyquistRate: 'Ese es el muestreo que necesitaría la señal. La frecuencia de Nyquist es la mitad del usado.',
    oneSpoke: 'Eso cuenta radios. Divide por su número para obtener vueltas.',
  },
  tour: {
    samples: {
      title: '¿Bastan los puntos?',
      text: 'Un ordenador no puede guardar toda la onda gris. Guarda las **muestras** azules, aquí diez por segundo. ¿Se puede reconstruir la onda solo con ellas?',
    },
    alias: {
      title: 'Una onda disfrazada',
      text: 'La onda gris tiene ahora 9 ciclos por segundo. La rosa tiene solo uno, pero pasa por las mismas muestras. Es la que se reconstruye: un **alias**.',
      task: 'Baja la frecuencia hasta que coincidan.',
    },
    nyquist: {
      title: 'Más de dos por ciclo',
      text: 'Con justo dos muestras por ciclo, todas pueden caer en un cero, y la onda desaparece. Debe quedar por debajo de media frecuencia de muestreo: la **frecuencia de Nyquist**.',
      task: 'Cambia el muestreo para recuperarla.',
    },
    wheel: {
      title: 'La rueda que gira al revés',
      text: 'Una película muestrea el tiempo. Entre fotogramas, cada radio sigue la flecha gris, casi hasta el sitio del siguiente. El ojo elige el camino rosa, más corto: hacia atrás.',
      task: 'Busca un muestreo con el que parezca quieta.',
    },
    copies: {
      title: 'De dónde sale el alias',
      text: 'En el **espectro**, la onda es un pico en f. Muestrear añade copias en la frecuencia de muestreo más y menos f. Lo que cae en la banda rosa se toma por real.',
      task: 'Arrastra el muestreo hasta que f entre en la banda.',
    },
    prefilter: {
      title: 'Suaviza y luego muestrea',
      text: 'Los bordes contienen frecuencias altas, cuyos alias hacen distinto cada ciclo rosa. Después ya no se distinguen de la señal, así que un **prefiltro** las quita antes de muestrear.',
      task: 'Busca el prefiltro que no deja alias.',
    },
  },
  labels: {
    signalPlot: 'La señal en el tiempo, sus muestras y la curva reconstruida con ellas.',
    signalTitle: 'En el tiempo',
    time: 'segundos',
    signal: 'señal',
    samples: 'muestras',
    reconstructed: 'resultado',
    spectrumPlot: 'El espectro de la señal, las copias que crea el muestreo y la banda que conserva la reconstrucción.',
    spectrumTitle: 'El espectro y sus copias',
    frequency: 'Hz',
    nyquist: 'Nyquist',
    rate: 'muestreo',
    frequencyHandle: 'Frecuencia de la señal',
    rateHandle: 'Frecuencia de muestreo',
    wheel: 'Una rueda en este fotograma y en el anterior, con flechas para su giro real y el aparente.',
    wheelTitle: 'Una rueda filmada al ritmo del muestreo',
    film: 'La película',
    trueTurn: 'real',
    apparentTurn: 'aparente',
    trueTurns: 'Vueltas/s reales',
    apparentTurns: 'Vueltas/s aparentes',
    faithful: 'Bajo {nyquist} Hz, las muestras **no pierden nada**.',
    filtered: 'Desde {nyquist} Hz no pasa nada: **no hay aliasing**.',
    atLimit: 'Justo a {nyquist} Hz la amplitud **depende de la fase**.',
    aliased: '{f} Hz supera {nyquist} Hz, así que **se lee como {alias} Hz**.',
    harmonics: '{f} Hz pasa; **sus armónicos desde {nyquist} Hz, no**.',
    blurred: 'Vueltas por segundo: {turns}; **los radios se difuminan**',
    seenAs: 'Vueltas por segundo: {turns}; **parecen {seen}**',
  },
}
