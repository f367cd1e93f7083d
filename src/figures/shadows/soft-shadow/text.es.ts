import { lightLabelsEs } from '#i18n'
import type { text as english } from './text'

const caption = 'Desde la umbra no se ve nada de la luz, y desde la penumbra solo una parte.'

export const text: typeof english = {
  title: 'Sombras suaves',
  teaches:
    'Una luz con área proyecta una umbra y una penumbra, cuyas anchuras salen de triángulos semejantes. La sonda mira hacia la luz y mide cuánta tapa el oclusor, de forma exacta o con unas pocas muestras. Aquí el brillo es solo esa fracción, sin coseno ni atenuación.',
  hint: 'Arrastra P o la luz.',
  caption,
  params: {
    lightSize: { label: 'Tamaño de luz l', help: 'Su diámetro o lado. Con 0 es un punto.' },
    occluderSize: { label: 'Tamaño del oclusor o', help: 'Su diámetro o lado.' },
    lightDistance: { label: 'Luz–oclusor a', help: 'La altura de la luz sobre el oclusor.' },
    receiverDistance: { label: 'Oclusor–suelo b', help: 'La altura del oclusor sobre el suelo.' },
    shape: { label: 'Forma', help: 'De la luz y del oclusor.', options: { disc: 'Disco', square: 'Cuadrado' } },
    method: {
      label: 'Método',
      help: 'El área visible exacta, rayos de sombra a puntos fijos de la luz, o rayos a otros puntos en cada píxel.',
      options: { exact: 'Exacto', grid: 'Rejilla', jittered: 'Jitter' },
    },
    samples: {
      label: 'Muestras por lado',
      help: 'La luz se divide en este número de filas y columnas, con un rayo a cada celda.',
    },
    seed: { label: 'Semilla', help: 'Elige el jitter.' },
    probe: { label: 'Sonda', help: 'Un punto del suelo: x y z desde debajo del centro de la luz.' },
  },
  presets: {
    basics: { label: 'Básico', caption },
    'point-light': {
      label: 'Luz puntual',
      caption: 'Un punto o se ve o está oculto, así que su sombra no tiene penumbra.',
    },
    contact: { label: 'Contacto', caption: 'Cuanto más cerca del suelo está el oclusor, más nítida es su sombra.' },
    'no-umbra': {
      label: 'Sin umbra',
      caption: 'Una luz grande asoma alrededor de un oclusor pequeño. La umbra acaba en el aire y empieza la antumbra.',
    },
    banding: {
      label: 'Bandas',
      caption: 'Unas pocas muestras fijas actúan como luces puntuales, cada una con su sombra dura.',
    },
    noise: {
      label: 'Ruido',
      caption: 'Con otras muestras en cada píxel, el mismo número de rayos da ruido en lugar de bandas.',
    },
  },
  values: {
    umbraWidth: 'La anchura de la región del suelo que no ve nada de la luz; 0 si no la hay.',
    penumbraWidth: 'La anchura, a un lado, de la franja en que el borde del oclusor cruza la luz.',
    antumbraWidth: 'La anchura de la región que ve luz alrededor de todo el oclusor; 0 si hay umbra.',
    visibility: 'La fracción del área de la luz que ve la sonda.',
    estimate:
      'La fracción de las muestras de la sonda que llegan a la luz; null con el método exacto. El jitter varía en cada píxel.',
    region: 'Dónde está la sonda: lit, penumbra, umbra o antumbra.',
  },
  choices: { region: { lit: 'Plena luz', penumbra: 'Penumbra', umbra: 'Umbra', antumbra: 'Antumbra' } },
  valueLabels: {
    umbraWidth: 'Umbra',
    penumbraWidth: 'Penumbra',
    visibility: 'Fracción visible',
    lightDistance: 'Luz–oclusor a',
    receiverDistance: 'Oclusor–suelo b',
  },
  exercises: {
    widths: {
      question:
        'Una luz de ancho l está centrada a una altura a sobre un oclusor de ancho o, que está a b del suelo. Los tres son paralelos. En el suelo, ¿cuánto mide toda la umbra, y la penumbra de un lado?',
      method:
        'El centro de la luz da una sombra de anchura o (a + b) / a. La penumbra, de anchura l b / a, queda la mitad dentro de su borde.',
    },
    'visible-share': {
      question:
        'Una luz cuadrada de lado l está centrada a una altura a sobre un cuadrado alineado de lado o, a b del suelo. ¿Cuánto mide la penumbra de un lado? ¿Qué fracción de luz ve la sonda, en (x, z) desde el centro?',
      method:
        'La penumbra mide l b / a, con el centro en x = o (a + b) / 2a. A lo largo de ella la fracción sube linealmente de 0 a 1.',
    },
  },
  mistakes: {
    hardShadow: 'Esa es la sombra de una luz puntual. Media penumbra de cada lado queda dentro.',
    bothSides: 'Eso son los dos lados juntos.',
    hiddenShare: 'Esa es la fracción oculta.',
  },
  tour: {
    question: {
      title: '¿Por qué son suaves las sombras?',
      text: 'Una luz puntual o se ve o no, y su sombra tiene un borde nítido. Pero ninguna luz real es un punto.',
      task: 'Agranda la luz.',
    },
    'look-up': {
      title: 'Mira hacia arriba desde P',
      text: 'Desde P, el oclusor verde tapa solo parte de la luz naranja, y P queda a media luz: es la **penumbra**. Donde la tapa toda es la **umbra**.',
      task: 'Arrastra P hasta ocultar la luz.',
    },
    contact: {
      title: '¿Cuánto mide el borde?',
      text: 'Los rayos de los dos extremos de la luz se cruzan en el borde del oclusor y se abren hasta el suelo. La penumbra mide el tamaño de la luz por b / a.',
      task: 'Baja el oclusor hasta el suelo.',
    },
    'no-umbra': {
      title: 'Una luz que no se deja tapar',
      text: 'Ahora la luz asoma por todo el contorno del oclusor. La umbra acaba en el aire, y P queda más allá, en la **antumbra**.',
      task: 'Reduce la luz hasta que la umbra llegue.',
    },
    banding: {
      title: 'Estímalo con rayos',
      text: 'Un renderizador rara vez puede medir esa área, así que lanza rayos a unos pocos puntos de la luz. Nueve puntos fijos dan nueve sombras duras: salen **bandas**.',
    },
    noise: {
      title: 'Cambia bandas por ruido',
      text: 'Con **jitter**, cada píxel usa otros puntos. Los mismos nueve rayos dan grano en vez de bandas, y más rayos lo alisan.',
      task: 'Añade muestras hasta borrar el grano.',
    },
  },
  labels: {
    ...lightLabelsEs,
    section: 'Una sección vertical de la luz, el oclusor, la umbra y la penumbra.',
    scene: 'El oclusor entre la luz y el suelo, con su sombra suave.',
    seen: 'La luz tal como la ve la sonda, con el oclusor delante.',
    seenTitle: 'La luz desde P',
    plot: 'La fracción visible de la luz a lo largo del suelo.',
    visible: 'luz visible',
    occluder: 'Oclusor',
    floorProbe: 'Sonda P en el suelo',
    umbra: 'umbra',
    penumbra: 'penumbra',
    antumbra: 'antumbra',
    lit: 'plena luz',
    penumbraWidth: 'Penumbra',
    hardWidth: 'Sombra dura',
    blurWidth: 'Imagen de la luz',
    umbraWidth: 'Umbra',
    antumbraWidth: 'Antumbra',
    sees: 'P ve el **{percent} %** de la luz: {region}.',
    sampled: 'P ve el **{percent} %** de la luz, y llegan **{reached} de {count}** rayos.',
  },
}
