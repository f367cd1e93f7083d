import type { text as english } from './text'

export const text: typeof english = {
  title: 'Integradores',
  teaches:
    'Una simulación avanza a pequeños pasos de tiempo, y la forma de dar el paso decide si la energía crece, se pierde o se conserva. Una masa con un muelle muestra cinco métodos en el plano de posición y velocidad, junto al movimiento exacto. Una cadena y una tela usan el mismo código, y explotan si el paso es demasiado largo.',
  hint: 'Reproduce o cambia el paso.',
  caption: 'Cada paso estima adónde llevan las fuerzas. La energía muestra cómo se acumulan los errores.',
  params: {
    method: {
      label: 'Método',
      help: 'El Euler simpléctico actualiza primero la velocidad. Verlet es el de velocidad. En la cadena y la tela, el Euler implícito se linealiza.',
      options: {
        'explicit-euler': 'Euler explícito',
        'symplectic-euler': 'Euler simpléctico',
        'implicit-euler': 'Euler implícito',
        verlet: 'Verlet',
        rk4: 'Runge-Kutta 4',
      },
    },
    system: {
      label: 'Sistema',
      help: 'La masa siempre es 1. La cadena la reparte entre 12 partículas, y la tela, entre 144.',
      options: { spring: 'Muelle', chain: 'Cadena', cloth: 'Tela' },
    },
    stiffness: { label: 'Rigidez', help: 'k, la fuerza de un muelle por cada unidad que se estira.' },
    damping: { label: 'Amortiguación', help: 'c, el rozamiento por unidad de velocidad y de masa.' },
    stepSize: { label: 'Paso', help: 'h, el tiempo de un estado al siguiente.' },
    stepCount: { label: 'Pasos dados', help: 'Como mucho 600 en la cadena y la tela.' },
    start: { label: 'Inicio', help: 'La posición desde la que se suelta la masa, en reposo.' },
    release: { label: 'Ángulo inicial', help: 'Cuánto se aparta de la vertical la cadena o la tela al empezar.' },
  },
  presets: {
    basics: {
      label: 'Euler explícito',
      caption: 'El movimiento real es el círculo verde. Cada paso azul sigue una tangente, y el muelle gana energía.',
    },
    implicit: {
      label: 'Euler implícito',
      caption: 'Cada paso usa la fuerza del punto de llegada. Es estable, pero el movimiento se apaga sin rozamiento.',
    },
    symplectic: {
      label: 'Euler simpléctico',
      caption: 'Muévete con la velocidad nueva y la órbita se cierra. La energía oscila, pero no deriva.',
    },
    rk4: {
      label: 'Runge-Kutta 4',
      caption: 'Cuatro pendientes por paso siguen el círculo, aun con unos diez pasos por oscilación.',
    },
    chain: {
      label: 'Cadena',
      caption: 'Doce masas unidas por muelles. La cadena da latigazos, y Verlet conserva su energía.',
    },
    cloth: { label: 'Tela', caption: 'Una tela es una rejilla de masas y muelles, movida por los mismos pasos.' },
    explosion: {
      label: 'Paso demasiado largo',
      caption:
        'El paso es demasiado largo para la vibración más rápida, y cada corrección se pasa más que la anterior.',
    },
  },
  rules: { netSteps: 'una cadena o una tela da como mucho 600 pasos' },
  values: {
    energyRatio:
      'La energía actual entre la inicial. Es null tras una explosión: 1000 veces la energía en la cadena y la tela, y 10¹⁰⁰ en el muelle.',
    position: 'De la masa del muelle; null en la cadena y la tela.',
    velocity: 'De la masa del muelle; null en la cadena y la tela.',
    error: 'Distancia de la masa a su posición exacta; null en la cadena y la tela.',
  },
  valueLabels: { energyRatio: 'E / E₀', position: 'Posición', velocity: 'Velocidad', error: 'Error' },
  exercises: {
    'two-steps': {
      question:
        'Una masa unidad con un muelle sin amortiguación se suelta en reposo. Halla su posición y su velocidad tras estos pasos.',
      method:
        'En cada paso, v cambia en −h·k·x. El Euler explícito mueve x en h por la v anterior, y el simpléctico, por la nueva.',
    },
  },
  mistakes: {
    otherVelocity: 'El Euler explícito usa la velocidad anterior, y el simpléctico, la nueva. Has usado la otra.',
  },
  tour: {
    tangent: {
      title: 'Sigue la flecha',
      text: 'Dibuja la velocidad frente a la posición, y la oscilación real es el círculo verde. Un ordenador solo conoce la flecha de donde está, y la sigue un rato: es el **método de Euler**.',
      task: 'Da tres pasos más.',
    },
    spiral: {
      title: 'Energía de la nada',
      text: 'Una tangente siempre sale del círculo hacia fuera, así que cada paso añade energía. Los pasos cortos frenan la espiral, pero cubren menos tiempo y nunca la cierran.',
      task: 'Baja la energía de 1,2.',
    },
    implicit: {
      title: 'Mejor mirar adelante',
      text: 'El **Euler implícito** sigue la flecha del final del paso, que debe despejar. Ahora la espiral va hacia dentro. No puede explotar, pero se mueve como en miel.',
    },
    symplectic: {
      title: 'Intercambia dos líneas',
      text: 'Actualiza primero la velocidad y muévete con la nueva: **Euler simpléctico**. La órbita queda inclinada pero cerrada, sin coste extra. Los métodos de mayor orden se ciñen más al círculo.',
      task: 'Busca un método con menos de un 3 % de error en la energía.',
    },
    cloth: {
      title: 'De un muelle a una tela',
      text: 'Une 144 masas con muelles, por la rejilla y en diagonal, y da los mismos pasos. Reprodúcelo: la tela oscila, y un poco de amortiguación la calma.',
    },
    explosion: {
      title: 'Un paso demasiado largo',
      text: 'Las masas ligeras con muelles rígidos vibran muy rápido. Si un paso dura más de un tercio de esa vibración, cada corrección se pasa más que la anterior, y la tela **explota**.',
      task: 'Sálvala, con el paso o con el método.',
    },
  },
  labels: {
    phasePlane:
      'Una masa con un muelle, sobre el plano de su posición y velocidad, con la órbita exacta y la calculada.',
    chain: 'Una cadena de masas que oscila colgada de un extremo.',
    cloth: 'Una tela que oscila colgada de dos esquinas.',
    energyPlot: 'La energía, como múltiplo de la inicial, frente a los pasos.',
    start: 'Inicio',
    exact: 'exacto',
    computed: 'calculado',
    position: 'posición',
    velocity: 'velocidad',
    step: 'Pasos dados',
    stepAxis: 'pasos',
    energyAxis: 'energía',
    energyNow: 'En el paso {step}, la energía es **{ratio}** veces la inicial',
    exploded: '**Ha explotado** en el paso {step}',
    oneStep: 'Un paso',
    order: 'Orden',
    error: 'Error en x',
  },
}
