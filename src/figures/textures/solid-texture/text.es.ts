import { modelTextEs, probeLabelsEs } from '#i18n'
import type { text as english } from './text'

const caption =
  'El color es función del punto del espacio, así que el patrón continúa por cualquier corte, sin costuras.'

export const text: typeof english = {
  title: 'Texturas sólidas',
  teaches:
    'Una función de la posición da un número, y una rampa 1D lo convierte en color. El ruido y la turbulencia convierten franjas en mármol y anillos en madera. Un plano de corte muestra que el patrón llena todo el sólido; el buffer de stencil encuentra la cara cortada, lo que exige una malla cerrada.',
  hint: 'Arrastra el corte o P.',
  caption,
  params: {
    pattern: {
      label: 'Patrón',
      help: 'La función de la posición, con su propia rampa.',
      options: {
        ramp: 'Rampa de altura',
        stripes: 'Franjas',
        threshold: 'Ruido con umbral',
        turbulence: 'Turbulencia',
        wood: 'Madera',
        marble: 'Mármol',
      },
    },
    frequency: {
      label: 'Frecuencia f',
      help: 'Franjas, anillos o celdas de ruido por unidad. El modelo cabe en −1…1.',
    },
    amount: { label: 'Turbulencia a', help: 'Cuánto desplaza la turbulencia las franjas o los anillos, en periodos.' },
    cut: { label: 'Corte', help: 'La distancia del plano de corte al centro. Se elimina lo que queda más allá.' },
    threshold: { label: 'Umbral', help: 'El ruido por encima de este valor toma el segundo color.' },
    octaves: {
      label: 'Octavas',
      help: 'Los términos de la turbulencia. Cada uno tiene el doble de frecuencia y la mitad de peso que el anterior.',
    },
    cutNormal: { label: 'Normal del corte', help: 'Apunta al lado que se elimina, y puede tener cualquier longitud.' },
    lighting: { label: 'Iluminación', help: 'Sombrea el sólido para que se vea su forma.' },
    seed: { label: 'Semilla', help: 'Elige los gradientes del ruido.' },
    probe: { label: 'Sonda', help: 'Cualquier punto del espacio. Si queda más allá del corte, se lleva a él.' },
    ...modelTextEs,
  },
  rules: { normal: 'no puede ser nula' },
  presets: {
    wood: { label: 'Madera', caption },
    marble: {
      label: 'Mármol',
      caption: 'El mármol son franjas con la fase desplazada por turbulencia. Pon a en 0 para verlas.',
    },
    turbulence: {
      label: 'Turbulencia',
      caption: 'La turbulencia suma el valor absoluto del ruido a escalas cada vez más finas, lo que deja pliegues.',
    },
    threshold: { label: 'Umbral', caption: 'Un ruido suave, cortado a un nivel, da manchas de borde nítido.' },
    stripes: {
      label: 'Franjas',
      caption: 'Un seno de x corta cualquier forma en rodajas iguales, sin coordenadas de textura.',
    },
    ramp: {
      label: 'Rampa 1D',
      caption: 'Una textura 1D necesita una sola coordenada. Aquí es la altura, como en un mapa de relieve.',
    },
  },
  values: {
    point: 'La sonda, llevada al corte si quedaba más allá.',
    noise: 'El término de ruido o turbulencia en ese punto; null si el patrón no lo tiene.',
    value: 'El valor del patrón allí, de 0 a 1.',
    color: 'El color sRGB de la rampa para ese valor.',
  },
  steps: {
    surface: {
      label: 'Superficie',
      caption: 'Se descartan los fragmentos más allá del plano, y queda una cáscara hueca.',
    },
    count: {
      label: 'Hallar el corte',
      caption:
        'Las caras traseras suman 1 al stencil y las frontales restan 1. Queda por encima de 0 donde la cáscara está abierta.',
    },
    cap: {
      label: 'Tapa',
      caption: 'El plano se dibuja allí con el mismo shader, que solo necesita una posición.',
    },
  },
  valueLabels: { value: 'Valor v', point: 'Sonda', noise: 'Ruido T', amount: 'Cantidad a' },
  exercises: {
    rings: {
      question:
        'La madera sin turbulencia tiene f anillos por unidad alrededor del eje y, y v es la fracción de anillo. Halla v en la sonda.',
      method: 'v es la parte fraccionaria de f √(x² + z²).',
    },
    'turbulent-rings': {
      question:
        'La madera tiene f anillos por unidad alrededor del eje y, adelantados a · T anillos, donde T es la turbulencia. v es la parte fraccionaria del número de anillos. Halla v en este punto.',
      method: 'v es la parte fraccionaria de f √(x² + z²) + a T.',
    },
  },
  mistakes: {
    wholeRings: 'Quita los anillos enteros y quédate con la fracción.',
    fromCentre: 'Los anillos rodean el eje y, así que y no cuenta.',
  },
  tour: {
    carved: {
      title: 'Tallado, no forrado',
      text: 'La veta cruza todas las aristas de este bloque y sigue por la esquina cortada. Una imagen que lo forrase dejaría el corte en blanco. ¿Qué hay dentro?',
      task: 'Corta hasta llegar al centro.',
    },
    function: {
      title: 'El color sale de la posición',
      text: 'Dentro no se guarda nada. Una fórmula convierte la posición de P en un número v, y v elige un color: es una **textura sólida**. Aquí v es un seno de x.',
      task: 'Lleva P a una franja roja y observa v.',
    },
    noise: {
      title: 'La naturaleza es irregular',
      text: 'El **ruido** es una función que varía por el espacio al azar, pero con suavidad. Si se pinta de verde donde es alto, aparecen manchas de tamaño parecido.',
      task: 'Duplica la frecuencia.',
    },
    turbulence: {
      title: 'Detalle a todas las escalas',
      text: 'Esta es una capa de ruido, con pliegues oscuros donde pasa por cero. Cada capa añadida, u **octava**, es el doble de fina y la mitad de intensa. Su suma es la **turbulencia**.',
      task: 'Añade octavas hasta tener cuatro.',
    },
    marble: {
      title: 'De franjas a mármol',
      text: 'Otra vez franjas lisas, con colores de piedra. Si se suma turbulencia a x antes de tomar el seno, cada franja se retuerce hasta ser una veta.',
      task: 'Sube la turbulencia hasta que sea mármol.',
    },
    wood: {
      title: 'De anillos a madera',
      text: 'Con la distancia al eje vertical en lugar de x, las franjas se cierran en anillos. Son demasiado perfectos para un árbol, y el remedio es el mismo.',
      task: 'Añade turbulencia hasta tener la veta inicial.',
    },
  },
  labels: {
    ...probeLabelsEs,
    scene: 'Un sólido con un patrón, cortado por un plano, con la sonda P.',
    plot: 'El valor del patrón en una recta que pasa por la sonda, junto a la rampa que lo colorea.',
    plotTitle: 'A través de P, y la rampa 1D',
    cut: 'Corte',
    normal: 'Normal n',
    noise: 'Ruido',
    turbulence: 'Turbulencia T',
    color: 'sRGB',
  },
}
