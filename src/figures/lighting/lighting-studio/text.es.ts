import { modelTextEs } from '#i18n'
import { perLight } from './params'
import type { text as english } from './text'

const lights = { key: 'Principal', fill: 'Relleno', rim: 'Contraluz', kicker: 'Lateral', eye: 'Ojos', bounce: 'Rebote' }

export const text: typeof english = {
  title: 'Estudio de iluminación',
  teaches:
    'Seis luces con los nombres que les dan en fotografía y cine. Cada una puede moverse, colorearse, suavizarse, hacerse negativa, quedarse sin sombras o vincularse a una parte del decorado. La luz se suma en color lineal, así que el retrato es la suma de lo que da cada luz sola.',
  hint: 'Arrastra una luz.',
  caption: 'Cada luz tiene una función, y el retrato es su suma.',
  params: {
    selected: { label: 'Luz', help: 'La luz cuyos controles se muestran.', options: lights },
    ...perLight(() => ({
      Intensity: { label: 'Intensidad', help: 'A 3 unidades. Con 0 está apagada, y una luz negativa resta luz.' },
      Temperature: { label: 'Color', help: 'Su temperatura de color.' },
      Softness: { label: 'Suavidad', help: 'Su radio, que ensancha el borde de sus sombras.' },
      Falloff: {
        label: 'Caída',
        help: 'La potencia de la distancia que la atenúa.',
        options: { 0: 'Ninguna', 1: '1/d', 2: '1/d²' },
      },
      Position: { label: 'Posición', help: 'El sujeto está en el origen, y la cámara, en +z.' },
      Shadows: { label: 'Sombras', help: 'Si proyecta sombras.' },
      Link: {
        label: 'Solo ilumina',
        help: 'La parte del decorado a la que está vinculada.',
        options: { all: 'Todo', subject: 'El sujeto', props: 'El atrezo', backdrop: 'El fondo', eyes: 'Los ojos' },
      },
    })),
    solo: { label: 'Solo', help: 'Muestra una sola luz.', options: { none: 'Todas las luces', ...lights } },
    ambient: { label: 'Ambiente', help: 'Una constante que se suma en todas partes.' },
    compare: {
      label: 'Ambiente a la izquierda',
      help: 'En la mitad izquierda, una constante sustituye todas las luces salvo la primera.',
    },
    haze: { label: 'Neblina', help: 'La densidad de una niebla que vela lo lejano.' },
    showThirds: { label: 'Tercios', help: 'Divide la imagen en tercios.' },
    ...modelTextEs,
  },
  presets: {
    'three-point': {
      label: 'Tres puntos',
      caption:
        'La principal da forma, un relleno a la mitad de su fuerza abre las sombras, y el contraluz separa al sujeto del fondo.',
    },
    'flat-frontal': {
      label: 'Plana',
      caption: 'Una luz junto a la cámara esconde sus propias sombras, y el sujeto pierde su forma.',
    },
    'ambient-or-bounce': {
      label: 'Rebote',
      caption: 'La luz ambiente rellena las sombras con un tono plano. Un rebote desde abajo conserva su forma.',
    },
    night: {
      label: 'Noche',
      caption:
        'La noche es contraste más que oscuridad: una principal dura y azul, casi sin relleno y una lámpara cálida.',
    },
    'time-of-day': {
      label: 'Ocaso',
      caption:
        'Una principal baja, cálida y dura y un relleno azul del cielo sugieren la tarde. Súbela y enfríala para el mediodía.',
    },
    'planes-of-light': {
      label: 'Planos',
      caption: 'Sujeto, atrezo y fondo tienen cada uno su luz vinculada, y se separan en tres planos de profundidad.',
    },
    'negative-light': {
      label: 'Negativa',
      caption: 'En un entorno plano, un relleno negativo resta luz de un lado, como una bandera negra.',
    },
  },
  values: {
    readings:
      'Lo que marca un fotómetro de luz incidente en el sujeto para la principal, el relleno, el contraluz, la lateral, la de ojos y el rebote.',
    colors: 'Sus colores en RGB lineal de luminancia 1.',
    keyToFill: 'La lectura de la principal entre la del relleno; null si no son ambas positivas.',
    stops: 'log₂ de esa relación.',
  },
  valueLabels: { keyToFill: 'Principal entre relleno', stops: 'En pasos' },
  exercises: {
    'key-to-fill': {
      question:
        'La luz principal (primera) y el relleno (segunda) tienen estas intensidades a 3 unidades, y caen como 1/d². Halla la relación entre ambas en el origen, y también en pasos.',
      method:
        'Cada una da su intensidad por (3/d)². Divide la de la principal entre la del relleno; un paso es un factor 2.',
    },
  },
  tour: {
    flat: {
      title: '¿Por qué tan plano?',
      text: 'Un foco junto a la cámara ilumina todo lo que esta ve y esconde sus propias sombras. La escultura queda clara, pero casi sin volumen.',
      task: 'Arrastra la luz bien hacia un lado.',
    },
    key: {
      title: 'La sombra da volumen',
      text: 'Desde arriba y de lado, la **luz principal** da a cada curva y a cada plano su propio tono. Pero el lado opuesto se pierde en negro.',
      task: 'Suaviza los bordes de las sombras.',
    },
    fill: {
      title: 'Abre las sombras',
      text: 'Una **luz de relleno** más débil, desde el otro lado, muestra lo que la sombra ocultaba. Si iguala a la principal, el volumen vuelve a aplanarse.',
      task: 'Sube el relleno a la mitad de la principal.',
    },
    rim: {
      title: 'Dibuja el contorno',
      text: 'Desde atrás, el **contraluz** traza una línea clara en el borde derecho y lo separa de la pared oscura. Principal, relleno y contraluz forman la **iluminación de tres puntos**.',
      task: 'Apaga el contraluz y mira ese borde.',
    },
    sum: {
      title: 'La luz se suma',
      text: 'Este es el relleno solo. Ninguna luz altera lo que hace otra, así que basta calcular la imagen de cada una y sumarlas.',
      task: 'Mira las otras a solas, y luego todas.',
    },
    mood: {
      title: 'El color da la hora',
      text: 'Una principal baja y naranja y un relleno azul desde arriba sugieren ocaso y cielo. El color de una luz se da como **temperatura**: cuanto más alta, más azul.',
      task: 'Convierte el sol en una luna azul.',
    },
  },
  labels: {
    ...lights,
    scene: 'El retrato iluminado, visto por la cámara.',
    rig: 'El estudio desde fuera, con sus seis luces.',
    camera: 'Cámara',
    alone: 'Dónde cae una luz, con fuerza fija y sobre un ambiente tenue: {light}.',
    eachLight: 'Dónde cae cada luz, y su lectura',
    ambient: 'ambiente',
    lights: 'luces reales',
    ratio: 'Relación',
    stops: 'En pasos',
    linear: 'Suma en color lineal, mostrada en sRGB.',
    noRatio: '(sin relación)',
    off: 'no',
  },
}
