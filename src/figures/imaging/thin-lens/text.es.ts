import { probeLabelsEs } from '#i18n'
import type { text as english } from './text'

export const text: typeof english = {
  title: 'La lente delgada',
  teaches:
    'Un estenopo es nítido a cualquier distancia, pero apenas deja pasar luz. Una lente recoge más, pero solo lleva una distancia a un punto del sensor; lo demás se vuelve un disco. Los rayos aparecen junto a la fotografía que forman, en un sensor de 36 mm de ancho, con enfoque, apertura, profundidad de campo, campo de visión y travelling compensado. Cada contorno se desenfoca según la fracción exacta de la lente que lo ve, y la exposición siempre compensa la apertura.',
  hint: 'Haz clic en una bola o arrastra P.',
  caption: 'La luz de un punto deja en el sensor un disco tan ancho como su cono.',
  params: {
    focalLength: { label: 'Focal', help: 'f. Sin lente, es la distancia del orificio al sensor.' },
    focusDistance: { label: 'Distancia de enfoque', help: 'De la lente al plano que sale nítido.' },
    objectDistance: { label: 'Distancia de P', help: 'De la lente al punto de luz P, sobre el eje.' },
    fNumber: { label: 'Número f', help: 'N. El diámetro de la abertura es f/N.' },
    lens: { label: 'Lente', help: 'Sin ella, la abertura es un simple orificio.' },
    dollyZoom: {
      label: 'Travelling compensado',
      help: 'Mueve la cámara para que el plano enfocado conserve el tamaño que tiene a 50 mm. Ambas distancias se miden entonces desde donde estaba.',
    },
  },
  presets: {
    basics: {
      label: 'Enfoque',
      caption: 'Solo la bola roja está nítida. La luz de P converge antes del sensor y se abre de nuevo en un disco.',
    },
    'far-focus': {
      label: 'Enfoque lejano',
      caption: 'El sensor se ha acercado a la lente. Ahora lo lejano está nítido, y lo cercano convergería detrás.',
    },
    'stopped-down': {
      label: 'Diafragma cerrado',
      caption: 'Una abertura pequeña estrecha todos los conos, y se ve nítida una zona mucho más profunda.',
    },
    'no-lens': {
      label: 'Sin lente',
      caption: 'Sin nada que desvíe los rayos, cada punto se extiende al menos tanto como el orificio.',
    },
    'wide-angle': {
      label: 'Gran angular',
      caption: 'Una focal corta queda cerca del sensor, que abarca así un campo de visión amplio.',
    },
    'dolly-zoom': {
      label: 'Travelling compensado',
      caption: 'Aléjate y cierra el zum: la bola roja conserva su tamaño, y las de detrás crecen.',
    },
  },
  rules: { canFocus: 'una lente solo enfoca lo que está más lejos que su focal (50 mm en el travelling compensado)' },
  values: {
    imageDistance: 'De la lente a la imagen del plano enfocado, donde está el sensor, en mm.',
    blurDiameter: 'Del disco de P en el sensor, en mm; null si la cámara ha rebasado P.',
    fieldOfView: 'En los 36 mm de ancho del sensor, en grados.',
    nearLimit: 'La menor distancia cuyo desenfoque no pasa de 0,03 mm; null sin lente.',
    farLimit: 'La mayor de esas distancias; null si es infinita o no hay lente.',
  },
  valueLabels: {
    imageDistance: 'Distancia de la imagen, en mm',
    blurDiameter: 'Diámetro del desenfoque, en mm',
    fieldOfView: 'Campo de visión',
    nearLimit: 'Límite cercano, en mm',
    farLimit: 'Límite lejano, en mm',
  },
  exercises: {
    blur: {
      question:
        'Una lente delgada enfoca a esta distancia. ¿A qué distancia está el sensor, y qué diámetro tiene el disco que deja P?',
      method:
        'La ecuación de la lente da la distancia v del sensor y la de la imagen de P, v′. Por semejanza, el disco mide (f/N) · |v − v′| / v′.',
    },
  },
  mistakes: {
    added: '1/v es 1/f menos 1/s, así que la imagen queda más allá de la focal.',
    radius: 'Ese es el radio. f/N es el diámetro de la abertura.',
  },
  tour: {
    pinhole: {
      title: 'Un orificio es una cámara',
      text: 'Por un **estenopo**, cada punto envía un rayo fino al sensor, y todas las distancias salen casi igual de nítidas. Pero entra tan poca luz que una foto tarda minutos.',
      task: 'Abre el orificio y mira el precio.',
    },
    lens: {
      title: 'Vuelve a juntar los rayos',
      text: 'Un orificio ancho deja pasar todo un cono de luz de cada punto, y la imagen se deshace. Una **lente** vuelve a cerrar ese cono.',
      task: 'Pon la lente.',
    },
    focus: {
      title: 'Solo una distancia',
      text: 'Solo la luz del plano verde converge en el sensor. P está más lejos, así que su cono se cierra antes y deja un disco: el **círculo de confusión**.',
      task: 'Arrastra el enfoque hasta ver P nítido.',
    },
    aperture: {
      title: 'Lo bastante nítido',
      text: 'Un disco lo bastante pequeño pasa por un punto. La banda verde donde eso ocurre es la **profundidad de campo**. Los conos más finos la amplían, a costa de luz.',
      task: 'Haz que pase de 1,3 m.',
    },
    zoom: {
      title: 'Qué hace un zum',
      text: 'Una focal más larga queda más lejos del sensor, que ve un **campo de visión** más estrecho. Todo crece en la misma proporción, como al recortar la foto.',
      task: 'Redúcelo a menos de 25°.',
    },
    dolly: {
      title: 'La perspectiva es dónde estás',
      text: 'Ahora la cámara se mueve con el zum, y la bola roja conserva su tamaño: es el **travelling compensado**. Desde lejos, lo cercano y lo lejano parecen casi iguales.',
      task: 'Acércate, con una focal corta.',
    },
  },
  labels: {
    ...probeLabelsEs,
    photograph: 'Una fotografía de bolas en una mesa, con lucecitas detrás y el punto de luz P en el centro.',
    rays: 'La cámara desde arriba: el cono de luz de P cruza la lente y deja una mancha en el sensor.',
    focus: 'Enfoque',
    lens: 'lente',
    hole: 'orificio',
    sensor: 'sensor',
    notToScale: 'sin escala',
    spreads: 'Disco de P',
    sharp: 'nítido',
    fieldOfView: 'Campo de visión',
    lensEquation: 'La lente y el desenfoque',
    noLens: 'Sin lente, v = f y c = (f/N) · (1 + v/d).',
    sensorDistance: 'Sensor',
    aperture: 'Abertura',
    blur: 'Desenfoque',
    exposure: 'Tiempo, frente a f/1,4',
  },
}
