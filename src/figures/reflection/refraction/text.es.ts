import type { text as english } from './text'

const caption =
  'Al pasar a un índice mayor, la luz se acerca a la normal. Las ecuaciones de Fresnel dan la parte reflejada.'

const media = {
  vacuum: 'Vacío (1)',
  air: 'Aire (1,0003)',
  ice: 'Hielo (1,31)',
  water: 'Agua (1,33)',
  alcohol: 'Alcohol (1,36)',
  glass: 'Vidrio (1,52)',
  sapphire: 'Zafiro (1,77)',
  diamond: 'Diamante (2,417)',
}

export const text: typeof english = {
  title: 'Refracción',
  teaches:
    'Un rayo llega a una interfaz, una lámina o un prisma. La ley de Snell da su nueva dirección, y las ecuaciones de Fresnel la fracción reflejada, representada para ambas polarizaciones y ambos sentidos junto a la aproximación de Schlick. Los rayos más gruesos llevan más luz.',
  hint: 'Arrastra el rayo.',
  caption,
  params: {
    incidence: { label: 'Incidencia', help: 'Desde la normal de la primera superficie.' },
    outside: {
      label: 'Exterior',
      help: 'El medio sobre la interfaz, o alrededor de la lámina o el prisma.',
      options: media,
    },
    inside: { label: 'Interior', help: 'El medio bajo la interfaz, o el de la lámina o el prisma.', options: media },
    shape: {
      label: 'Forma',
      help: 'Lo que encuentra el rayo.',
      options: { interface: 'Interfaz', slab: 'Lámina', prism: 'Prisma' },
    },
    fromInside: { label: 'Desde dentro', help: 'El rayo empieza bajo la interfaz.' },
    dispersion: {
      label: 'Dispersión',
      help: '0 traza solo luz amarilla, 1 la dispersión real de la luz blanca, y más la exagera.',
    },
    thickness: { label: 'Grosor', help: 'De la lámina.' },
    apexAngle: { label: 'Ángulo del vértice', help: 'Del prisma.' },
    indices: {
      label: 'Índices propios',
      help: 'Los índices de refracción exterior e interior, en lugar de los medios con nombre. Dispersan como el vidrio.',
    },
  },
  presets: {
    basics: { label: 'Básico', caption },
    'total-internal-reflection': {
      label: 'Reflexión total',
      caption: 'Pasado el ángulo crítico ninguna dirección cumple la ley de Snell, y toda la luz se queda en el agua.',
    },
    brewster: {
      label: 'Brewster',
      caption: 'Cuando los dos rayos salen en ángulo recto, Rp es 0 y el reflejo está totalmente polarizado.',
    },
    grazing: { label: 'Rasante', caption: 'En un ángulo rasante, hasta el agua es un espejo.' },
    slab: {
      label: 'Lámina',
      caption: 'Las caras paralelas compensan sus desviaciones, así que el rayo se desplaza pero no gira.',
    },
    prism: {
      label: 'Prisma',
      caption:
        'El índice es mayor para el violeta que para el rojo, y el violeta se desvía más. Aquí la dispersión es seis veces la real.',
    },
    diamond: {
      label: 'Diamante',
      caption:
        'El ángulo crítico del diamante es de solo 24°, así que la luz que entra se refleja dentro antes de hallar salida.',
    },
  },
  values: {
    n1: 'El índice del medio en que empieza el rayo.',
    n2: 'El índice tras la primera superficie.',
    refractedAngle: 'El ángulo del rayo refractado con la normal, en grados; null con reflexión total.',
    criticalAngle:
      'El ángulo a partir del cual un rayo del medio más denso se refleja por completo; null si los índices son iguales.',
    brewsterAngle: 'El ángulo de incidencia en que rp es 0.',
    totalReflection: 'Si la primera superficie refleja toda la luz.',
    rs: 'La reflectancia de la luz polarizada perpendicularmente al plano de incidencia.',
    rp: 'La reflectancia de la luz polarizada en el plano de incidencia.',
    reflectance: 'La media de rs y rp, para luz no polarizada.',
    schlick: 'La aproximación de Schlick, con el ángulo del medio menos denso.',
    deviation: 'Cuánto ha girado el rayo tras refractarse en cada superficie; null si alguna lo refleja por completo.',
    spread: 'La diferencia de desviación entre 410 nm y 680 nm, exageración incluida; null si alguna no existe.',
    refracted:
      'El vector unitario del rayo refractado. La normal exterior de la primera superficie es +y, y una incidencia positiva avanza hacia +x. Es null si hay reflexión total.',
  },
  valueLabels: {
    refractedAngle: 'Ángulo refractado',
    criticalAngle: 'Ángulo crítico',
    n1: 'n₁',
    n2: 'n₂',
    refracted: 'Vector refractado T',
  },
  exercises: {
    snell: {
      question:
        'Un rayo pasa del índice n₁ al índice n₂. Halla el ángulo de refracción y el ángulo crítico, en grados.',
      method: 'sin θ₂ = (n₁ / n₂) sin θ₁. En el ángulo crítico θ₂ vale 90°, así que su seno es n₂ / n₁.',
    },
  },
  tour: {
    bend: {
      title: '¿Por qué se tuerce el rayo?',
      text: 'El rayo naranja pasa del aire al agua, donde la luz va más lenta. Se acerca a la normal, a trazos, así que θ₂ es menor que θ₁. Es la **refracción**.',
      task: 'Arrastra el rayo hasta que no se tuerza.',
    },
    index: {
      title: 'Un número por material',
      text: 'El **índice de refracción** n dice cuántas veces más lenta va la luz que en el vacío. Fija el desvío, por la **ley de Snell**: n₁ sin θ₁ = n₂ sin θ₂.',
      task: 'Busca el material que más desvía el rayo.',
    },
    fresnel: {
      title: 'Parte de la luz no entra',
      text: 'El rayo morado se refleja. De frente, el agua refleja solo el 2 %, pero refleja más cuanto más rasante llega: es el **efecto Fresnel**. Por eso un lago lejano es un espejo.',
      task: 'Haz que el agua refleje más de la mitad.',
    },
    leaving: {
      title: 'Al salir',
      text: 'Al salir del agua, el rayo azul se aleja de la normal. En el **ángulo crítico** quedaría tendido sobre la superficie, y ya no podría desviarse más.',
      task: 'Lleva el rayo más allá del ángulo crítico.',
    },
    trapped: {
      title: 'Atrapado en un diamante',
      text: 'Pasado el ángulo crítico, toda la luz vuelve atrás: **reflexión total interna**. En el diamante ese ángulo es de solo 24°, y el rayo azul no puede salir por la cara que encuentra.',
      task: 'Busca un material que lo deje salir por ahí.',
    },
    dispersion: {
      title: 'Cada color tiene su índice',
      text: 'El rayo que llega contiene todos los colores. El vidrio frena más el violeta que el rojo, así que lo desvía más y los colores se abren: **dispersión**. Aquí se exagera seis veces.',
      task: 'Ponla en 1 para ver la dispersión real.',
    },
  },
  labels: {
    rays: 'Un rayo que llega a un medio transparente, y los rayos reflejados y refractados que produce.',
    plot: 'Reflectancia según el ángulo de incidencia: a la derecha en el sentido del rayo, a la izquierda en el opuesto.',
    ray: 'Rayo',
    plotProbe: 'Ángulo en la gráfica',
    incidence: 'ángulo de incidencia',
    reflectance: 'reflectancia',
    mean: 'media',
    schlick: 'Schlick',
    snell: 'Ley de Snell',
    fresnel: 'Reflejado en la primera superficie',
    critical: 'Ángulo crítico',
    brewster: 'Ángulo de Brewster',
    deviation: 'Desviación',
    spread: 'Abanico de colores',
    split: 'Se refleja el **{reflected} %** y se refracta el **{refracted} %**.',
    total: 'Ningún seno pasa de 1: **reflexión total interna**.',
    share: 'se refleja el **{reflected} %**',
    totalBrief: 'reflexión total',
  },
}
