import { sceneParamTextEs } from '#i18n'
import type { text as english } from './text'

export const text: typeof english = {
  title: 'Mapa de sombras',
  teaches:
    'La primera pasada guarda la profundidad de lo que ve la luz. La segunda lleva cada fragmento al espacio de la luz y compara su profundidad con la guardada. La sonda sigue un punto a través de ese test, y los ejemplos muestran los artefactos de una profundidad muestreada y sus remedios.',
  hint: 'Arrastra la luz o la sonda.',
  caption: 'Un punto está en sombra si la luz ha guardado algo más cercano en el mismo rayo.',
  params: {
    bias: { label: 'Sesgo', help: 'Se resta de la profundidad de ventana del fragmento antes de comparar.' },
    mapSize: { label: 'Tamaño del mapa', help: 'Téxeles en cada lado del mapa de profundidad.' },
    filterSize: {
      label: 'Filtro',
      help: 'El filtrado PCF promedia las comparaciones de este número de téxeles por lado.',
      options: { 1: 'Duro', 3: 'PCF 3×3', 5: 'PCF 5×5' },
    },
    lightType: {
      label: 'Luz',
      help: 'Un foco tiene un frustum perspectivo; una luz direccional, uno ortográfico.',
      options: { spot: 'Foco', directional: 'Direccional' },
    },
    lightPosition: { label: 'Posición de la luz', help: 'En espacio de mundo. La luz apunta al centro de la escena.' },
    coneAngle: { label: 'Campo de visión', help: 'El ángulo del frustum del foco.' },
    offsetFactor: {
      label: 'Factor de offset',
      help: 'Polygon offset en la pasada de profundidad, por unidad de pendiente.',
    },
    offsetUnits: {
      label: 'Unidades de offset',
      help: 'Polygon offset en la pasada de profundidad, en pasos de 2⁻²⁴. Algunas GPU dan pasos dobles.',
    },
    showTexels: { label: 'Rejilla de téxeles', help: 'Proyecta los téxeles del mapa sobre la escena.' },
    probe: { label: 'Sonda', help: 'El punto del mundo cuyo test se muestra.' },
    ...sceneParamTextEs,
    closeUp: {
      label: 'Detalle',
      help: 'La segunda imagen: el mapa de profundidad, un corte por la sonda o las comparaciones del filtro.',
      options: {
        map: 'Mapa',
        section: 'Corte',
        taps: 'Muestras',
      },
    },
  },
  presets: {
    basics: {
      label: 'Básico',
      caption: 'Un punto está en sombra si la luz ha guardado algo más cercano en el mismo rayo.',
    },
    acne: {
      label: 'Acné',
      caption:
        'Una sola profundidad vale para todo un téxel inclinado, así que sin sesgo medio téxel se hace sombra a sí mismo.',
    },
    'peter-panning': {
      label: 'Peter-panning',
      caption: 'Demasiado sesgo deja pasar luz tras cada objeto, y las sombras se despegan de lo que las proyecta.',
    },
    'low-resolution': {
      label: 'Baja resolución',
      caption: 'Cada téxel cubre muchos píxeles, así que el borde de las sombras sigue la rejilla proyectada.',
    },
    pcf: {
      label: 'PCF',
      caption: 'El filtrado PCF promedia los resultados de varias comparaciones, nunca las profundidades.',
    },
  },
  values: {
    fragmentDepth: 'La profundidad de ventana de la sonda desde la luz, p/q; null detrás de un foco.',
    storedDepth: 'La profundidad en el téxel de la sonda, con polygon offset; 1 donde la luz no ve nada.',
    lit: 'Si fragmentDepth − bias ≤ storedDepth. Un punto fuera del frustum de la luz cuenta como iluminado.',
    visibility: 'La fracción de las comparaciones del filtro que pasan, de 0 a 1.',
    shadowCoord: 'Las (s, t, p, q) de la sonda, antes de dividir por q.',
    shadowMatrix: 'Escalado y traslación · proyección de la luz · vista de la luz.',
    texel: 'El téxel de la sonda, desde abajo a la izquierda; null fuera del frustum de la luz.',
  },
  valueLabels: {
    fragmentDepth: 'Profundidad del fragmento',
    texel: 'Téxel',
    lit: '¿Iluminado?',
    shadowCoord: '(s, t, p, q)',
    storedDepth: 'Profundidad guardada',
    shadowMatrix: 'Matriz de sombra',
  },
  exercises: {
    'shadow-test': {
      question:
        'Un fragmento tiene estas coordenadas (s, t, p, q) en el espacio de la luz. Halla su profundidad, su téxel (columna y fila, desde 0) y si está iluminado.',
      method:
        'La profundidad es p/q y el téxel, ⌊(s/q, t/q) · tamaño del mapa⌋. El fragmento está iluminado si profundidad − sesgo ≤ profundidad guardada.',
    },
    'biased-test': {
      question:
        'Un fragmento tiene estas coordenadas (s, t, p, q) en el espacio de la luz, y el mapa guarda esta profundidad. Halla su propia profundidad y si está iluminado.',
      method: 'La profundidad es p/q. El fragmento está iluminado si profundidad − sesgo ≤ profundidad guardada.',
    },
  },
  steps: {
    depth: {
      label: 'Profundidad desde la luz',
      caption:
        'La luz dibuja la escena y solo conserva la profundidad. Registra las superficies grises, y ninguna de las azules.',
    },
    shade: {
      label: 'Comparar y sombrear',
      caption: 'Cada fragmento consulta su téxel, y queda iluminado si allí no hay nada más cercano.',
    },
  },
  tour: {
    question: {
      title: '¿Cómo sabe P que está en sombra?',
      text: 'La GPU sombrea los puntos de uno en uno, sin ver el resto de la escena. Aun así, P debe enterarse de que algo le tapa la luz.',
    },
    'depth-pass': {
      title: 'Mira desde la luz',
      text: 'Primero se dibuja la escena desde la luz y cada téxel guarda la profundidad más cercana: es el **mapa de sombras**. Contiene las superficies grises; la luz nunca ve las azules.',
    },
    compare: {
      title: 'Compara dos profundidades',
      text: 'Ahora P mide su profundidad desde la luz y consulta el mapa en el mismo rayo. Si allí hay algo más cercano, P está en sombra.',
      task: 'Arrastra P hasta la luz.',
    },
    acne: {
      title: '¿Por qué esas rayas?',
      text: 'Un téxel guarda una sola profundidad, pero el suelo lo cruza inclinado. Medio suelo queda tras su propio registro y se sombrea: es el **acné**.',
      task: 'Sube el sesgo hasta borrar las rayas en P.',
    },
    'peter-panning': {
      title: 'Demasiado remedio',
      text: 'El sesgo deja que la luz pase un poco cada superficie. Con demasiado, atraviesa el bloque y la sombra se despega: **peter-panning**.',
      task: 'Baja el sesgo hasta que P quede en sombra.',
    },
    texels: {
      title: 'Sombras hechas de téxeles',
      text: 'Cada cuadro es un téxel del mapa, proyectado en la escena. La sombra no puede ser más fina, y su borde es una escalera. Un mapa mayor solo encoge los peldaños.',
    },
    pcf: {
      title: 'Que voten los vecinos',
      text: 'El **filtrado PCF** compara P con varios téxeles y lo ilumina según cuántos pasan. Promedia las respuestas, nunca las profundidades.',
      task: 'Arrastra P hasta que pasen todos.',
    },
  },
  mistakes: {
    undivided: 'Eso es p. Primero divídelo por q.',
  },
  labels: {
    unseen: 'La luz no abarca P, así que está **iluminado**',
    scene: 'Objetos sobre un suelo, el frustum de la luz y el rayo de la luz a la sonda P.',
    map: 'El mapa de profundidad, oscuro donde está cerca, con el téxel de la sonda marcado.',
    mapTitle: 'Vista de la luz',
    light: 'Luz',
    probe: 'Sonda P',
    stored: 'prof. guardada',
    atProbe: 'En la sonda P',
    fragmentDepth: 'Profundidad de P, p/q',
    storedDepth: 'Guardada en (s/q, t/q)',
    lit: 'así que P está **iluminado**',
    shadowed: 'así que P está **en sombra**',
    filtered: 'Pasan {passed} de {count} téxeles: **{percent} % de luz**',
    outside: 'P está fuera del frustum de la luz. No hay nada guardado, así que cuenta como **iluminado**.',
    sectionTitle: 'Corte por P',
    section:
      'La escena cortada por el rayo de la luz a P: la profundidad guardada en cada téxel y la superficie, oscura donde queda más allá de esa profundidad más el sesgo.',
    plusBias: '+ sesgo',
    tapsTitle: 'Téxeles en torno a P',
    taps: 'Los téxeles que el filtro compara con P: una marca donde P pasa y una cruz donde falla.',
  },
}
