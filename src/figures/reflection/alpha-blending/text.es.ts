import { probeLabelsEs } from '#i18n'
import type { text as english } from './text'

export const text: typeof english = {
  title: 'Mezcla alfa',
  teaches:
    'Tres capas, translúcidas u opacas, se mezclan en un framebuffer RGBA en cualquier orden, con cualesquiera factores y estado de profundidad. La sonda muestra las cuentas de un píxel capa a capa, y las compara con la composición correcta. La mezcla actúa sobre los valores guardados, sin pasar a color lineal.',
  hint: 'Arrastra una capa o P.',
  caption:
    'Cada fragmento se mezcla con lo que ya hay en el buffer, D, así que el orden de dibujo puede cambiar el resultado.',
  params: {
    order: {
      label: 'Orden de dibujo',
      help: 'Según la profundidad, o fijo sean cuales sean las profundidades.',
      options: {
        'back-to-front': 'De atrás adelante',
        'front-to-back': 'De delante atrás',
        abc: 'A, B, C',
        acb: 'A, C, B',
        bac: 'B, A, C',
        bca: 'B, C, A',
        cab: 'C, A, B',
        cba: 'C, B, A',
      },
    },
    blendSrc: { label: 'Factor de origen', help: 'Multiplica el color del fragmento.' },
    blendDst: { label: 'Factor de destino', help: 'Multiplica el color del buffer.' },
    depthMask: {
      label: 'Escribir z',
      help: 'Si las capas translúcidas escriben su profundidad. Las opacas siempre lo hacen.',
    },
    depthTest: {
      label: 'Test de profundidad',
      help: 'Descarta los fragmentos que no están más cerca que la profundidad guardada.',
    },
    premultiplied: {
      label: 'Premultiplicado',
      help: 'El shader multiplica cada color por su alfa antes de la mezcla.',
    },
    separateAlpha: {
      label: 'Alfa aparte',
      help: 'Mezcla el alfa con ONE y ONE_MINUS_SRC_ALPHA, para que se acumule como cobertura. Si no, usa los factores del color.',
    },
    layers: {
      label: 'Capas r, g, b, α',
      help: 'El color de cada capa, sin premultiplicar. Un alfa de 1 es opaco.',
      options: { 0: 'A', 1: 'B', 2: 'C' },
    },
    depths: { label: 'Profundidades', help: 'Las profundidades de ventana de A, B y C. Menor es más cerca.' },
    clearColor: {
      label: 'Color de borrado',
      help: 'El r, g, b, α inicial del buffer. El damero se ve donde α es menor que 1.',
    },
    probe: { label: 'Sonda', help: 'El punto sondeado del framebuffer, de −1 a 1.' },
  },
  presets: {
    basics: {
      label: 'Básico',
      caption: 'Cada fragmento se mezcla con el buffer, D, así que las capas translúcidas van de atrás adelante.',
    },
    'wrong-order': {
      label: 'Mal orden',
      caption: 'La mezcla no es conmutativa. B está detrás de A, pero se dibuja después y parece estar delante.',
    },
    'depth-write': {
      label: 'Escribir z',
      caption:
        'Una capa translúcida cercana que escribe antes su profundidad oculta todo lo que debería verse a través de ella.',
    },
    premultiplied: {
      label: 'Premultiplicado',
      caption:
        'Los colores ya multiplicados por alfa llevan el factor ONE, y color y alfa siguen entonces la misma regla.',
    },
    'front-to-back': {
      label: 'De delante atrás',
      caption: 'Cada capa va debajo de las demás, y llena solo la fracción 1 − α que aún queda libre en el buffer.',
    },
    additive: {
      label: 'Aditiva',
      caption: 'Sumar va bien para fuego y resplandores, y da lo mismo en cualquier orden.',
    },
  },
  values: {
    color: 'El r, g, b del buffer en la sonda, tras las tres capas.',
    alpha: 'El alfa del buffer en la sonda.',
    drawOrder: 'Las letras de las capas en el orden de dibujo.',
    history: 'El r, g, b, α del buffer en la sonda tras cada capa.',
    reference: 'La composición correcta en la sonda: cada capa sobre las de detrás, como r, g, b, α premultiplicado.',
    matches: 'Si el buffer contiene la composición correcta, con un margen de medio paso de 8 bits.',
    drawnLayers: 'El r, g, b, α de las capas en el orden de dibujo.',
    covering: 'Las letras de las capas que cubren la sonda.',
  },
  steps: {
    clear: { label: 'Borrar', caption: 'El buffer empieza con el color de borrado y profundidad 1.' },
    layer: {
      label: 'Dibujar {n}',
      caption: 'Los fragmentos de {n} que pasan el test de profundidad se mezclan con el buffer.',
    },
  },
  valueLabels: {
    color: 'Color (RGB)',
    alpha: 'Alfa',
    drawnLayers: 'RGBA, en orden de dibujo',
    layers: 'RGBA de A, B, C',
    drawOrder: 'Orden de dibujo',
    covering: 'Capas en la sonda',
  },
  exercises: {
    over: {
      question:
        'Estas capas se dibujan en el orden dado, primero la más lejana, sobre (0; 0; 0; 0). El alfa se mezcla con ONE y ONE_MINUS_SRC_ALPHA. ¿Qué contiene un píxel bajo las tres?',
      method: 'Para cada capa, color = α · origen + (1 − α) · buffer, y alfa = α + (1 − α) · alfa del buffer.',
    },
    'over-background': {
      question:
        'Estas capas se dibujan sobre el color de borrado en el orden dado, primero la más lejana, con SRC_ALPHA y ONE_MINUS_SRC_ALPHA. No están premultiplicadas. ¿Qué RGB tiene un píxel bajo las tres?',
      method: 'Con cada capa, el buffer pasa a ser α · origen + (1 − α) · buffer.',
    },
  },
  mistakes: {
    otherOrder: 'Ese es el orden contrario. La última capa dibujada queda encima.',
    notWeighted: 'El color de cada capa se multiplica por su propio alfa.',
    alphaSquared: 'El factor de origen del alfa es ONE, así que no se multiplica por sí mismo.',
  },
  tour: {
    layers: {
      title: '¿De qué color es P?',
      text: 'El ojo mira la capa amarilla opaca C a través de la roja A y la azul B. Las tres se ven en P, pero la GPU las dibuja una a una y guarda un color por píxel.',
    },
    blend: {
      title: 'Mezcla con lo que hay',
      text: 'C ya está en el buffer, D. La capa azul B tiene una opacidad, o **alfa**, de 0,6, así que P pasa a ser 0,6 de B más 0,4 de lo que había.',
      task: 'Avanza un paso para dibujar A encima.',
    },
    'depth-write': {
      title: '¿Adónde ha ido el azul?',
      text: 'Ahora A se dibuja antes que B y guarda su profundidad. Detrás de ella, B falla el **test de profundidad** y se descarta, aunque debería transparentarse.',
      task: 'Desactiva «Escribir z» para recuperar B.',
    },
    order: {
      title: 'El orden importa',
      text: 'B ha vuelto, pero parece estar delante: P es más azul que rojo. La mezcla pone cada capa sobre todo lo ya dibujado, sea cual sea su profundidad.',
      task: 'Busca el orden que da la composición real.',
    },
    sorting: {
      title: 'Ordena en cada fotograma',
      text: 'El orden C, B, A deja A encima, y vale mientras A sea la más cercana. Todo se mueve, así que las capas translúcidas se ordenan **de atrás adelante** en cada fotograma.',
      task: 'Arrastra una capa hasta que ese orden falle.',
    },
    additive: {
      title: 'La luz no se ordena',
      text: 'El fuego y los resplandores no tapan nada: solo suman su luz al buffer. Una suma da igual en cualquier orden, así que la **mezcla aditiva** no necesita ordenar.',
      task: 'Cambia el orden y busca alguna diferencia.',
    },
  },
  labels: {
    ...probeLabelsEs,
    stack: 'Las tres capas de lado, con el ojo a la izquierda y su rayo por la sonda.',
    stackTitle: 'De lado',
    image: 'El framebuffer, con tres discos solapados y la sonda P.',
    layer: 'Capa {name}',
    eye: 'Ojo',
    arithmetic: 'El píxel sondeado, capa a capa',
    source: 'Fragmento S',
    sourceFactor: 'Fs',
    bufferFactor: 'Fd',
    result: 'Buffer D',
    missed: 'no cubre P',
    hidden: 'falla el test de z',
    matches: 'D es la **composición correcta** de las capas en P.',
    differs: 'D **difiere** de cada capa sobre las de detrás, que da {reference}.',
    isTrue: 'la **composición real**',
    isNotTrue: '**no** es la composición',
  },
}
