import type { text as english } from './text'

const operators = { clamp: 'Recorte', reinhard: 'Reinhard', filmic: 'Fílmica' }

export const text: typeof english = {
  title: 'Mapeo de tonos',
  teaches:
    'Una habitación con una ventana soleada contiene un rango de luz mucho mayor del que muestra una pantalla. La exposición lo escala, una curva comprime cada canal a [0; 1] y la gamma codifica el resultado. La sonda sigue un píxel por los tres pasos, sobre el histograma de la imagen. Con adaptación, la exposición sigue a la escena como un ojo.',
  hint: 'Cambia la exposición.',
  caption: 'La exposición desliza el histograma bajo la curva, que decide en qué se convierte cada nivel.',
  params: {
    operator: {
      label: 'Curva',
      help: 'Se aplica a cada canal. La fílmica es y (2,51 y + 0,03) / (y (2,43 y + 0,59) + 0,14) con y = 0,6 x: el ajuste de Narkowicz a ACES.',
      options: operators,
    },
    exposure: { label: 'Exposición', help: 'En pasos: cada uno duplica la luz.' },
    gamma: { label: 'Gamma', help: 'El resultado se eleva a 1/γ para la pantalla.' },
    adaptation: {
      label: 'Adaptarse a',
      help: 'Escala la luminancia media logarítmica, o la de la sonda, al gris medio (0,18).',
      options: { none: 'Nada', average: 'La luminancia media', probe: 'La sonda' },
    },
    elapsed: {
      label: 'Tiempo dentro',
      help: 'Desde que el ojo entró de la luz del día. Se adapta con una constante de tiempo de 1 s, mucho más rápido que uno real.',
    },
    compare: { label: 'Recortar la mitad izquierda', help: 'Para comparar con la curva.' },
    showClipped: { label: 'Marcar la saturación', help: 'Raya los píxeles en los que un canal ha llegado a 1.' },
    pixel: { label: 'Píxel', help: 'Desde abajo a la izquierda de la imagen de 520 × 400.' },
  },
  presets: {
    basics: {
      label: 'Básico',
      caption:
        'Recortar pierde todo el detalle por encima de 1. Una curva suave conserva el paisaje y el suelo al sol.',
    },
    'clipped-window': {
      label: 'Para la sala',
      caption:
        'Con la exposición para la sala y recorte, la ventana lo pierde todo: las rayas marcan los píxeles saturados.',
    },
    'dark-room': {
      label: 'Para la ventana',
      caption: 'Cuatro pasos menos recuperan el paisaje y dejan la sala a oscuras.',
    },
    filmic: {
      label: 'Fílmica',
      caption:
        'Una curva en S también dobla el extremo oscuro. Tiene más contraste que la de Reinhard y empalidece más los colores claros.',
    },
    'no-gamma': {
      label: 'Sin gamma',
      caption:
        'Una pantalla eleva su entrada a cerca de 2,2. Con valores lineales, muestra los tonos medios demasiado oscuros.',
    },
    adaptation: {
      label: 'Adaptación',
      caption: 'Un segundo después de entrar, el ojo solo se ha adaptado en parte. Pulsa reproducir.',
    },
  },
  values: {
    radiance: 'El RGB lineal del píxel en la imagen HDR.',
    scale: 'El factor de la exposición y la adaptación.',
    exposed: 'x = scale · radiance.',
    mapped: 'Tras la curva, todavía lineal.',
    color: 'Tras la gamma: lo que recibe la pantalla, de 0 a 1.',
    averageLuminance: 'La luminancia media logarítmica de la imagen.',
    dynamicRange: 'De su luminancia más oscura a la más clara, en pasos.',
    clippedShare: 'La fracción de la imagen en la que la curva lleva un canal a 1.',
  },
  valueLabels: { mapped: 'Tras la curva', color: 'Tras la gamma', radiance: 'Radiancia' },
  exercises: {
    'reinhard-pixel': {
      question:
        'Un píxel tiene esta radiancia lineal. Exponlo y aplica la curva de Reinhard a cada canal; después codifica el resultado con esta gamma.',
      method: 'Multiplica por 2 elevado a la exposición para obtener x. La curva da x / (1 + x), que se eleva a 1/γ.',
    },
  },
  tour: {
    clamp: {
      title: '¿Dónde está el paisaje?',
      text: 'La ventana es muchas veces más luminosa que las paredes, pero una pantalla no pasa de 1. Todo lo que lo supera queda en el mismo blanco: es el **recorte**.',
      task: 'Baja la exposición hasta ver las nubes.',
    },
    exposure: {
      title: 'Ninguna exposición vale',
      text: 'Ahora la sala queda a oscuras. El histograma gris lo explica: el pico de la sala está muy a la izquierda del soleado, y la **exposición** solo los desplaza juntos.',
    },
    curve: {
      title: 'Doblar en vez de cortar',
      text: 'La curva rosa de Reinhard, x / (1 + x), apenas toca los oscuros y comprime los claros bajo 1. Es el **mapeo de tonos**: la mitad derecha conserva sala y paisaje.',
      task: 'Lleva la sonda a una zona recortada de la izquierda.',
    },
    filmic: {
      title: 'Una curva con más contraste',
      text: 'Comprimir puede dejar la imagen apagada. Una curva **fílmica** es más empinada en el centro: las sombras son más profundas y el suelo al sol destaca.',
      task: 'Cambia a Reinhard y compara.',
    },
    gamma: {
      title: 'La pantalla tiene su curva',
      text: 'Una pantalla eleva lo que recibe a 2,2, y con valores lineales estas paredes quedan demasiado oscuras. La **corrección gamma** aplica antes la potencia inversa.',
      task: 'Pon la gamma que compensa la de la pantalla.',
    },
    adaptation: {
      title: 'Que decida la imagen',
      text: 'Acabas de entrar desde el sol y la sala está casi negra. Con la **adaptación**, la exposición cambia poco a poco hasta que la media de la escena es un gris medio.',
      task: 'Pulsa reproducir y espera.',
    },
  },
  labels: {
    ...operators,
    scene: 'Una sala en penumbra con una ventana soleada, con mapeo de tonos.',
    probe: 'Sonda',
    adapting: 'Tiempo dentro',
    curveTitle: 'Curva e histograma',
    curve: 'La curva de tonos sobre el histograma de la imagen expuesta, con los tres canales de la sonda.',
    pixelValue: 'Valor del píxel',
    atProbe: 'En la sonda (R G B)',
    radiance: 'Radiancia lineal L',
    exposed: 'x = {scale} · L',
    encoded: 'Potencia 1/{gamma}',
    range: 'La escena abarca {stops} pasos; satura el {percent} %.',
    screen: 'pantalla',
  },
}
