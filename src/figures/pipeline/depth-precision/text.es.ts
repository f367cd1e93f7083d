import { lensRuleTextEs, lensTextEs } from '#i18n'
import type { text as english } from './text'

const caption = 'La profundidad se guarda como un entero. Dos superficies que dan el mismo no se distinguen.'

export const text: typeof english = {
  title: 'Precisión de profundidad',
  teaches:
    'La profundidad de ventana se representa frente a la distancia para cualquier plano cercano, plano lejano y número de bits. Al lado, un cartel cuelga justo delante de una pared, y el test de profundidad falla donde ambos se redondean al mismo valor. Mover el plano cercano lo arregla, mover el lejano apenas ayuda, y el polygon offset separa superficies que coinciden.',
  hint: 'Arrastra P por la curva.',
  caption,
  params: {
    near: lensTextEs.near,
    far: lensTextEs.far,
    bits: {
      label: 'Bits',
      help: 'El buffer guarda enteros de 0 a 2^bits − 1. Cerca de 24, el redondeo en coma flotante añade su propio ruido.',
    },
    eyeZ: {
      label: 'z de ojo',
      help: 'Del centro P del cartel; negativa delante del ojo. El cartel se escala para llenar la imagen.',
    },
    gap: { label: 'Separación', help: 'A qué distancia tras el cartel está la pared, según z.' },
    projection: { ...lensTextEs.projection, help: 'Solo una proyección en perspectiva dobla la curva.' },
    offsetFactor: {
      label: 'Factor de offset',
      help: 'El polygon offset del cartel por unidad de pendiente de profundidad. Negativo es más cerca.',
    },
    offsetUnits: { label: 'Unidades de offset', help: 'El polygon offset del cartel en pasos del buffer.' },
    tilt: { label: 'Inclinación', help: 'Gira la pared respecto al ojo, lo que aumenta la pendiente de profundidad.' },
    slopes: {
      label: 'Fijar pendientes',
      help: '∂z/∂x y ∂z/∂y de la profundidad de ventana por píxel. Sustituyen a la inclinación; la imagen tiene 360 filas.',
    },
    logarithmic: { label: 'Eje logarítmico', help: 'Representa la distancia en escala logarítmica.' },
  },
  rules: { depth: lensRuleTextEs.depth },
  presets: {
    basics: {
      label: 'Z-fighting',
      caption:
        'Los pasos iguales de profundidad se agolpan en el plano cercano, y a lo lejos el cartel y la pared comparten valor.',
    },
    'near-moved': {
      label: 'Cercano',
      caption: 'Un plano cercano ocho veces más lejos hace los pasos unas nueve veces más finos, y se acaba la pelea.',
    },
    'far-moved': {
      label: 'Lejano',
      caption: 'Acercar el plano lejano de 40 a 28 cambia los pasos en menos de un 1 %.',
    },
    'tiny-near': {
      label: 'Near mínimo',
      caption: 'Con near en 0,001, la mitad de los valores se gastan antes de 0,002. A lo lejos, ni 24 bits bastan.',
    },
    coplanar: {
      label: 'Coplanar',
      caption: 'Sin separación, solo el redondeo elige al ganador, y más bits no ayudan.',
    },
    'polygon-offset': {
      label: 'Offset',
      caption:
        'El polygon offset suma factor · pendiente + unidades · r a la profundidad del cartel. Si es negativo, este gana.',
    },
    orthographic: {
      label: 'Orto',
      caption: 'Sin división por w, la profundidad es lineal en la distancia y todos los pasos miden lo mismo.',
    },
  },
  values: {
    ndcDepth: 'La z de P en NDC.',
    windowDepth: 'La profundidad de P antes del offset y del redondeo: de 0 a 1 entre los planos.',
    resolution: 'La distancia que abarca un paso del buffer en P.',
    slope: 'El mayor de |∂z/∂x| y |∂z/∂y| en P, por píxel.',
    offset: 'factor · pendiente + unidades · r, con r = 1/(2^bits − 1).',
    storedValue: 'El entero al que se redondea la profundidad del cartel, con su offset; null si se recorta.',
    wallValue: 'Lo mismo para la pared detrás de P.',
    visible: 'Si el cartel, dibujado en segundo lugar, pasa el test LESS en P, con aritmética exacta.',
  },
  valueLabels: {
    ndcDepth: 'z en NDC',
    windowDepth: 'Profundidad de ventana',
    storedValue: 'Número guardado',
    resolution: 'Un paso abarca',
    slope: 'Pendiente',
    slopes: '∂z/∂x, ∂z/∂y',
  },
  exercises: {
    'window-depth': {
      question:
        'Una cámara en perspectiva ve un punto con esta z de ojo. Halla su z en NDC, su profundidad de ventana de 0 a 1, y el entero más cercano en el buffer de profundidad.',
      method:
        'Con d = −z, la profundidad de ventana es f(d − n) / (d(f − n)), y la z en NDC es el doble menos 1. Multiplica la profundidad por 2^bits − 1 y redondea.',
    },
    'step-size': {
      question:
        'Una cámara en perspectiva ve un punto con esta z de ojo. Halla su profundidad de ventana, de 0 a 1. Con la derivada allí, halla la distancia que abarca un paso de 1/(2^bits − 1).',
      method:
        'Con d = −z, la profundidad es f(d − n) / (d(f − n)), y su derivada f n / (d²(f − n)). Divide un paso por ella.',
    },
  },
  mistakes: {
    linear: 'Eso toma la profundidad como lineal en la distancia. En perspectiva sigue a 1/d.',
    stillNdc: 'Esa es la z en NDC. Llévala de −1…1 a 0…1.',
    oneTooMany: 'El mayor número guardado es 2^bits − 1, no 2^bits.',
  },
  steps: { draw: { label: 'Pared y luego cartel', caption } },
  tour: {
    question: {
      title: '¿Por qué esas rayas?',
      text: 'El cartel rojo cuelga justo delante de la pared verde y debería taparla. Sin embargo, la pared asoma a rayas. Es el **z-fighting**.',
    },
    rounding: {
      title: 'La profundidad se redondea',
      text: 'Este buffer guarda enteros hasta 1023. Donde cartel y pared dan el mismo, se queda la pared, que se dibujó antes.',
      task: 'Añade bits hasta borrar las rayas.',
    },
    'uneven-steps': {
      title: 'Los pasos son desiguales',
      text: 'Las líneas rosas marcan pasos iguales de profundidad guardada. La perspectiva los agolpa junto al ojo y deja muy pocos a lo lejos, donde está P.',
      task: 'Acerca P hasta borrar las rayas.',
    },
    'far-plane': {
      title: 'El plano lejano no ayuda',
      text: 'Si acercas el **plano lejano** de 40 a 28, las rayas siguen ahí. Allí apenas se gastaban números.',
    },
    'near-plane': {
      title: 'El remedio es el plano cercano',
      text: 'Si alejas el **plano cercano** de 0,5 a 4, los pasos se reparten. En P son unas nueve veces más finos.',
      task: 'Acércalo hasta que vuelvan las rayas.',
    },
    'no-gap': {
      title: 'Cuando no hay separación',
      text: 'Con el cartel pegado a la pared, ni 24 bits saben elegir. El **polygon offset** cambia su profundidad sin moverlo.',
      task: 'Baja el factor hasta que gane el cartel.',
    },
  },
  labels: {
    scene: 'Un cartel rojo y amarillo sobre una pared verde. La pared asoma donde falla el test de profundidad.',
    sceneTitle: 'Un cartel y una pared',
    curve: 'La profundidad de ventana frente a la distancia, con marcas a pasos iguales de profundidad.',
    distanceAxis: 'distancia d = −z',
    depthAxis: 'profundidad de ventana',
    probe: 'Sonda P',
    atProbe: 'En P, d = {distance}',
    ndcDepth: 'z en NDC',
    resolution: 'Un paso abarca',
    gap: 'Separación de la pared',
    test: 'Polygon offset y test de profundidad',
    slope: 'Pendiente m',
    step: 'Paso mínimo r',
    wins: '{poster} < {wall}: en P se ve el **cartel**.',
    ties: 'Ambos dan {wall}: en P queda la **pared**.',
    loses: '{poster} > {wall}: en P queda la **pared**.',
    cleared: '{poster} es el valor de borrado: en P no hay **nada**.',
    tooClose: '{poster} ≈ {wall}: decide el **redondeo**.',
    clipped: 'P no está entre near y far, así que **se recorta**.',
  },
}
