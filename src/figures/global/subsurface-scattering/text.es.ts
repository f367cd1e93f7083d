import { modelTextEs, seedTextEs } from '#i18n'
import type { text as english } from './text'

export const text: typeof english = {
  title: 'Dispersión subsuperficial',
  teaches:
    'La luz entra en la cera, el mármol, la leche o la piel, vaga de choque en choque y sale por otro sitio. Los caminos aleatorios por una lámina van formando el perfil de difusión R(r). Un renderizador suma ese perfil sobre los puntos por donde entra la luz en un modelo, y así brillan sus partes finas.',
  hint: 'Arrastra un tirador.',
  caption: 'La luz que entra por un punto vaga por dentro y sale por otro.',
  params: {
    material: {
      label: 'Material',
      help: 'Fija el color y cuánto viajan el verde y el azul respecto al rojo. El mármol, la leche y la piel siguen a Jensen y otros (2001); la cera es inventada.',
      options: { wax: 'Cera', marble: 'Mármol', milk: 'Leche', skin: 'Piel' },
    },
    scatterDistance: {
      label: 'Distancia d',
      help: 'La anchura del perfil, para la luz roja. De ella se deduce el recorrido libre medio.',
    },
    radius: { label: 'Radio r', help: 'La distancia al haz, sobre la superficie.' },
    display: {
      label: 'Ver',
      help: 'La lámina en sección, el modelo con y sin dispersión, o ambos.',
      options: { both: 'Ambos', section: 'Sección', object: 'Objeto' },
    },
    thickness: { label: 'Grosor', help: 'De la lámina. R(r) vale para una gruesa, así que una fina se dibuja sin él.' },
    walks: { label: 'Caminos', help: 'Cuántos fotones se siguen. Solo se dibujan los primeros.' },
    showColors: {
      label: 'Tres colores',
      help: 'Sigue también la luz verde y la azul. Los números siguen siendo los del rojo.',
    },
    seed: seedTextEs,
    modelSize: {
      label: 'Tamaño (mm)',
      help: 'Su lado más largo. Solo importa su proporción con d, y la imagen no muestra más de 160.',
    },
    lightPosition: { label: 'Posición de la luz', help: 'Desde esta dirección llegan rayos paralelos.' },
    lightIntensity: {
      label: 'Intensidad de la luz',
      help: 'De la luz sobre el modelo. Las zonas claras se saturan poco a poco, como en una película.',
    },
    ...modelTextEs,
  },
  presets: {
    wax: {
      label: 'Cera',
      caption: 'La luz vaga dentro de la cera y sale por otro sitio, así que las partes finas brillan.',
    },
    marble: {
      label: 'Mármol',
      caption: 'En el mármol los pasos son cortos: el perfil es estrecho y el brillo se queda cerca de los bordes.',
    },
    milk: {
      label: 'Leche',
      caption: 'La leche casi no absorbe: los caminos son largos y nueve de cada diez vuelven a salir.',
    },
    skin: {
      label: 'Piel',
      caption: 'En la piel, el rojo llega más lejos que el verde y el azul: a contraluz, una oreja es roja.',
    },
    backlit: {
      label: 'Contraluz',
      caption: 'Una BRDF solo devuelve la luz donde llega, y deja oscura la cera a contraluz.',
    },
    'thin-slab': {
      label: 'Lámina fina',
      caption: 'Cada camino vuelve, atraviesa o es absorbido. Unos pocos cruzan sin chocar.',
    },
    'wrong-scale': {
      label: 'Mala escala',
      caption: 'Con una d excesiva para el modelo, el relieve y las sombras se borran y la piel parece gelatina.',
    },
  },
  values: {
    enclosed: 'La fracción de R(r) dentro del radio.',
    profile: 'R(r) en el radio, en 1/mm²; null en 0.',
    enclosedWalks: 'La fracción de los caminos reflejados que salen dentro del radio; null si no hay ninguno.',
    reflected: 'La fracción de caminos que salen por la cara iluminada.',
    transmitted: 'La fracción que sale por la otra cara, con o sin choques.',
    absorbed: 'La fracción que acaba dentro.',
    unscattered: 'La fracción que cruza sin chocar.',
    meanFreePath: 'La distancia media ℓ entre choques de la luz roja, en mm.',
    beerTransmittance: 'La fracción sin choques según la ley de Beer: e^(−grosor/ℓ).',
  },
  valueLabels: {
    enclosed: 'Fracción dentro de r',
    profile: 'R(r), en 1/mm²',
    meanFreePath: 'Recorrido libre medio ℓ, en mm',
    beerTransmittance: 'Fracción sin choques',
  },
  exercises: {
    'beers-law': {
      question: 'Un haz entra de frente en una lámina. ¿Qué fracción la cruza sin chocar?',
      method: 'Por la ley de Beer es e^(−grosor/ℓ).',
    },
    'within-radius': {
      question:
        'La luz sale con el perfil R(r) = (e^(−r/d) + e^(−r/3d)) / (8πdr). Halla R en este radio y la fracción que sale dentro de él.',
      method: 'Integra 2πr R(r) de 0 a r, lo que da 1 − ¼ e^(−r/d) − ¾ e^(−r/3d).',
    },
  },
  mistakes: {
    beyond: 'Esa es la fracción que sale más allá de r.',
    perRing: 'Eso es todo el anillo, 2πr R(r). Divídelo por 2πr.',
  },
  steps: {
    entry: {
      label: 'Por dónde entra la luz',
      caption: 'La luz guarda la profundidad de la primera superficie que encuentra.',
    },
    gather: { label: 'Sumar el perfil', caption: 'Cada píxel suma R sobre los puntos de entrada cercanos.' },
    shade: { label: 'Promediar y sombrear', caption: 'Los píxeles vecinos juntan sus sumas.' },
  },
  tour: {
    question: {
      title: '¿Por qué brilla la cera?',
      text: 'Los dos modelos están a contraluz. Uno solo devuelve la luz donde llega, y queda oscuro. La cera real brilla como el otro: la luz la atraviesa.',
    },
    walk: {
      title: 'Sigue un fotón',
      text: 'Esta es la cera, cortada. En cada punto el fotón choca con una partícula y gira al azar. Este **camino aleatorio** sale lejos de donde entró.',
      task: 'Lanza 100 fotones o más.',
    },
    profile: {
      title: 'Las salidas toman forma',
      text: 'Cada barra morada cuenta los caminos que salen por ahí. La curva rosa se les ajusta: es el **perfil de difusión**. Con él, un renderizador no necesita seguir caminos.',
      task: 'Arrastra r hasta abarcar la mitad de la luz.',
    },
    thin: {
      title: 'Por el otro lado',
      text: 'En una lámina fina, los caminos azules llegan a la otra cara. Ese es el brillo. Los pocos que cruzan en línea recta siguen la **ley de Beer**.',
      task: 'Adelgaza la lámina hasta que pase más luz de la que vuelve.',
    },
    colors: {
      title: 'El rojo llega más lejos',
      text: 'La piel absorbe pronto el verde y el azul: sus caminos son cortos y sus perfiles estrechos. Cuanto más gruesa es la parte, más roja es la luz que pasa.',
    },
    scale: {
      title: 'El tamaño importa',
      text: 'Es la misma cera, pero de 15 cm. Los caminos de pocos milímetros solo atraviesan los bordes más finos. El brillo le dice al ojo cuánto mide algo.',
      task: 'Reduce el modelo a 40 mm o menos.',
    },
  },
  labels: {
    section:
      'Una lámina cortada a lo largo de un haz, con caminos aleatorios dentro y un histograma de sus salidas encima.',
    withScene: 'El modelo con dispersión subsuperficial.',
    withoutScene: 'El modelo con una superficie opaca.',
    splitScene: 'El modelo: opaco a la izquierda y con dispersión subsuperficial a la derecha.',
    withTitle: 'Con dispersión',
    withoutTitle: 'Sin ella',
    with: 'con',
    without: 'sin',
    light: 'Luz',
    beam: 'Haz',
    radius: 'Radio r',
    thickness: 'Grosor',
    wax: 'cera',
    marble: 'mármol',
    milk: 'leche',
    skin: 'piel',
    within: 'Hasta {radius} mm:',
    counted: 'caminos',
    size: 'El modelo mide {size} mm, o **{times} d**',
    reflectedBrief: 'vuelve',
    transmittedBrief: 'pasa',
    absorbedBrief: 'se absorbe',
    reflected: 'Reflejados',
    transmitted: 'Transmitidos',
    absorbed: 'Absorbidos',
    unscattered: 'Cruzan sin chocar',
    beer: 'Ley de Beer, e^(−t/ℓ)',
    meanFreePath: 'Recorrido libre medio ℓ',
    profileTitle: 'El perfil y su fracción dentro de r',
    walksTitle: 'Caminos de luz roja',
    fit: 'R es el ajuste de Burley a los caminos en un bloque grueso, así que los recuentos difieren un poco.',
  },
}
