import { rayLabelsEs, seedTextEs } from '#i18n'
import type { text as english } from './text'

const caption =
  'Una muestra por píxel convierte el detalle fino en patrones falsos. Promediar varias estima el tono real del píxel.'

export const text: typeof english = {
  title: 'Supermuestreo',
  teaches:
    'Un píxel debería ser una media ponderada de la escena a su alrededor, y las muestras solo la estiman. Compara muestras regulares, aleatorias, con jitter, de disco de Poisson y adaptativas con filtros caja, cono y gaussiano: en la imagen, dentro de un píxel y como error frente al número de muestras. O traza un cono por píxel e integra su huella.',
  hint: 'Elige un píxel.',
  caption,
  params: {
    scene: {
      label: 'Escena',
      help: 'Lo que se muestrea.',
      options: { checkerboard: 'Damero', 'zone-plate': 'Placa zonal', edge: 'Borde' },
    },
    pattern: {
      label: 'Patrón',
      help: 'Dónde van las muestras. Los patrones aleatorios se repiten en baldosas de unos miles de muestras.',
      options: {
        regular: 'Regular',
        random: 'Aleatorio',
        jittered: 'Con jitter',
        poisson: 'Disco de Poisson',
        adaptive: 'Adaptativo',
        cone: 'Un cono',
      },
    },
    samples: {
      label: 'Muestras',
      help: 'Por píxel: un cuadrado, como 9, 25 o 49, hasta 256. El muestreo adaptativo divide un píxel en este número de cuadrados como máximo, y siempre en una potencia de 4.',
    },
    filter: {
      label: 'Filtro',
      help: 'Pondera las muestras: por igual dentro del píxel, o bajando a cero a 1 o a 1,5 píxeles de su centro.',
      options: { box: 'Caja', cone: 'Cono', gaussian: 'Gauss' },
    },
    threshold: { label: 'Umbral', help: 'Un cuadrado se divide en cuatro si sus esquinas difieren en más que esto.' },
    compare: { label: 'Comparar mitades', help: 'Dibuja la mitad izquierda con una muestra por píxel.' },
    pixel: { label: 'Píxel', help: 'Su columna y su fila en la imagen de 160 × 120, desde abajo a la izquierda.' },
    seed: seedTextEs,
  },
  rules: { row: 'su fila debe estar entre 0 y 119', count: 'debe ser un cuadrado: 1, 4, 9, 16, 25…' },
  presets: {
    jittered: { label: 'Jitter', caption },
    regular: {
      label: 'Regular',
      caption: 'Solo los anillos centrales son reales. Una rejilla más fina solo aleja los falsos.',
    },
    random: {
      label: 'Aleatorio',
      caption: 'Las muestras aleatorias convierten en ruido los anillos falsos que daría una rejilla.',
    },
    poisson: {
      label: 'Disco de Poisson',
      caption: 'Las muestras que guardan la distancia no dejan grumos ni huecos, así que hay menos ruido.',
    },
    adaptive: {
      label: 'Adaptativo',
      caption:
        'Un cuadrado solo se divide si sus esquinas difieren. Es barato, pero pierde el detalle entre esquinas iguales.',
    },
    gaussian: {
      label: 'Gaussiano',
      caption:
        'Una caja deja pasar anillos falsos por muchas muestras que tenga. Un filtro más ancho y suave los atenúa.',
    },
    'three-by-three': {
      label: '3 × 3',
      caption:
        'Nueve muestras en rejilla dan diez tonos posibles. Los bordes se suavizan, pero a lo lejos quedan patrones falsos.',
    },
    cone: {
      label: 'Un cono',
      caption:
        'Un cono por píxel, en vez de rayos finos. El suelo se integra sobre toda su huella, así que no hay ruido.',
    },
  },
  values: {
    estimate: 'El valor lineal del píxel elegido, según sus muestras.',
    reference: 'Su valor con el mismo filtro y 2584 muestras.',
    samplePoints: 'Sus propias muestras, en píxeles desde su esquina inferior izquierda.',
    minimumDistance: 'La menor distancia de una de ellas a cualquier otra muestra, en píxeles.',
    error: 'La raíz del error cuadrático medio en 150 píxeles de la imagen.',
  },
  valueLabels: { estimate: 'Valor muestreado', reference: 'Valor real' },
  exercises: {
    edge: {
      question:
        'Una escena vale 1 bajo la recta y = 40 + x/4 y 0 sobre ella. El píxel (i, j) cubre [i, i + 1] × [j, j + 1], y se muestrea en los centros de una rejilla regular. Halla su valor con un filtro caja y su cobertura exacta.',
      method:
        'La estimación es la fracción de muestras bajo la recta. La cobertura es la altura de la recta sobre el borde inferior del píxel en x = i + ½.',
    },
    'four-samples': {
      question:
        'Una escena vale ½ + ½ cos(3° · r²), con r la distancia a (80, 60). El píxel (i, j) cubre [i, i + 1] × [j, j + 1], y se muestrea en los centros de sus cuatro cuartos. Halla su valor con un filtro caja.',
      method: 'Las muestras están a ¼ y ¾ de cada lado. Calcula la escena en las cuatro y haz la media.',
    },
  },
  mistakes: {
    centreOnly: 'Eso es solo el centro del píxel. Promedia todas sus muestras.',
    otherSide: 'Esa es la fracción sobre la recta, donde la escena vale 0.',
  },
  tour: {
    jaggies: {
      title: '¿Por qué se rompe el suelo?',
      text: 'Cada píxel mira el suelo en un solo punto, y sale blanco o negro. Los bordes cercanos se vuelven escaleras, y las casillas lejanas, un revoltijo.',
      pointer: 'varias casillas por píxel',
    },
    'one-pixel': {
      title: 'Un píxel es un área',
      text: 'El cuadrado azul es un píxel ampliado. Casi la mitad es clara, pero su única muestra dio negro. Promediar varias muestras es el **supermuestreo**.',
      task: 'Añade muestras hasta errar en menos de 0,1.',
    },
    adaptive: {
      title: 'Muestras solo en los bordes',
      text: 'Las muestras son caras. El **muestreo adaptativo** empieza por las cuatro esquinas y solo divide un cuadrado si difieren, así que los puntos se agolpan en el borde.',
      task: 'Busca un píxel al que le basten cuatro.',
    },
    moire: {
      title: 'Anillos que no existen',
      text: 'Esta escena tiene un solo grupo de anillos, en el centro, cada vez más finos. Los demás son **muaré**: la rejilla regular de muestras se acompasa con los anillos.',
      task: 'Añade muestras y mira qué queda de ellos.',
      pointer: 'falso',
    },
    noise: {
      title: 'Ruido en vez de patrones',
      text: 'A la derecha, las muestras caen al azar. No se acompasan con nada, y los anillos falsos dejan paso al **ruido**. Pero el azar forma grumos, que lo empeoran.',
      task: 'Busca un patrón al azar con menos ruido.',
    },
    filter: {
      title: 'Pondera las muestras',
      text: 'Incluso con 16 muestras quedan anillos falsos tenues. La media simple del píxel, un **filtro caja**, los deja pasar. Un filtro más suave usa también las muestras vecinas.',
      task: 'Elige un filtro que los atenúe.',
    },
  },
  labels: {
    pixel: rayLabelsEs.pixel,
    image: 'La imagen muestreada, con el píxel elegido marcado.',
    one: '1 muestra',
    many: '{pattern}, {count}',
    closeUp: 'La escena bajo el píxel elegido, con sus muestras.',
    atPixel: 'El píxel',
    reference: 'Con 2584 muestras',
    count: 'Muestras',
    gap: 'Dist. mín.',
    errorPlot: 'El error de la imagen frente a las muestras por píxel, para cada patrón.',
    error: 'Error RMS',
    samples: 'muestras',
    slope: 'A trazos: 1/√N. Valores lineales.',
    leftHalf: 'Los números son del método de la derecha.',
    regular: 'regular',
    random: 'aleatorio',
    jittered: 'jitter',
    poisson: 'Poisson',
    adaptive: 'adaptativo',
    estimate: 'estimación',
    truth: 'valor real',
    cone: '1 cono',
    footprint:
      'La huella del cono es un disco con el área de un píxel. La escena se integra sobre él, y hace las veces de filtro.',
  },
}
