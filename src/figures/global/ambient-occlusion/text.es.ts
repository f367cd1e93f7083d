import { seedTextEs } from '#i18n'
import type { text as english } from './text'

export const text: typeof english = {
  title: 'Oclusión ambiental',
  teaches:
    'La luz ambiente constante oculta toda forma. La oclusión ambiental la escala por la fracción abierta del hemisferio, ponderada por el coseno. La sonda lanza rayos uniformes o según el coseno, con atenuación o sin ella, y los compara con una suma de factores de forma, que cuenta dos veces los oclusores que se solapan.',
  hint: 'Arrastra la sonda.',
  caption: 'La oclusión es la fracción del cielo de un punto que le tapan otras superficies.',
  params: {
    method: {
      label: 'Método',
      help: 'Cómo calcula la imagen la oclusión de cada píxel.',
      options: { rays: 'Rayos', 'form-factors': 'Factores de forma', constant: 'Ambiente constante' },
    },
    rays: { label: 'Rayos', help: 'Por píxel, hasta 512.' },
    sampling: {
      label: 'Muestreo',
      help: 'Los rayos uniformes se ponderan por su coseno. Los que siguen el coseno se agrupan junto a la normal y cuentan igual.',
      options: { uniform: 'Uniforme', cosine: 'Coseno' },
    },
    falloff: {
      label: 'Atenuación',
      help: 'Si los oclusores cuentan del todo a cualquier distancia, solo hasta una distancia, o cada vez menos hasta ella.',
      options: { none: 'No', cutoff: 'Corte', linear: 'Lineal' },
    },
    distance: { label: 'Distancia', help: 'Nada más lejano que esto ocluye.' },
    probe: { label: 'Sonda', help: 'Un punto del mundo; se usa el punto de superficie más cercano.' },
    seed: seedTextEs,
    spheres: { label: 'Esferas', help: 'Hasta 16, cada una como [x, y, z, radio], sobre el suelo infinito y = 0.' },
  },
  presets: {
    basics: {
      label: 'Básico',
      caption: 'Un punto solo recibe luz ambiente de las direcciones en que nada tapa el cielo.',
    },
    constant: {
      label: 'Constante',
      caption: 'Con la misma luz ambiente en todas partes, las esferas son discos planos que no tocan nada.',
    },
    'few-rays': {
      label: 'Pocos rayos',
      caption:
        'Cuatro rayos dan una estimación ruidosa, y los uniformes gastan algunos cerca del horizonte, donde cuentan poco.',
    },
    falloff: {
      label: 'Atenuación',
      caption: 'Si solo ocluyen las superficies cercanas, la oscuridad se reduce a los contactos y las rendijas.',
    },
    'one-sphere': {
      label: 'Una esfera',
      caption: 'Una esfera de radio r a distancia d sobre la normal ocluye (r/d)²: justo bajo esta, un cuarto.',
    },
    'double-counting': {
      label: 'Doble cuenta',
      caption:
        'Sumar factores de forma no necesita rayos, pero una dirección tapada por dos esferas cuenta doble, y queda demasiado oscuro.',
    },
  },
  values: {
    occlusion: 'La fracción tapada del hemisferio, ponderada por el coseno, según los rayos de la sonda, de 0 a 1.',
    blockedRays: 'Cuántos de esos rayos quedan bloqueados.',
    reference: 'La misma fracción con 4096 rayos.',
    formFactors: 'El factor de forma exacto de cada esfera, por la atenuación en su punto más cercano.',
    formFactorSum: 'Su suma, con el del suelo. Puede pasar de 1.',
    point: 'El punto de superficie examinado.',
    normal: 'La normal en ese punto.',
  },
  valueLabels: {
    formFactorSum: 'Suma de factores de forma',
    reference: 'Oclusión real',
    formFactors: 'Factores de forma',
    point: 'Punto',
    normal: 'Normal',
  },
  exercises: {
    'two-spheres': {
      question:
        'Dos esferas, dadas como [x, y, z, radio], cuelgan justo encima del origen, que está en un suelo horizontal. Halla la suma de sus factores de forma en el origen y la oclusión real allí.',
      method:
        'Cada una tiene factor de forma (r/d)². Una tapa a la otra, así que la oclusión real es el mayor de los dos.',
    },
    'off-axis': {
      question:
        'Dos esferas, dadas como (x, y, z, radio), flotan sobre el suelo y = 0. Halla el factor de forma de cada una desde el suelo en el origen, en el orden dado, y su suma.',
      method: 'Una esfera entera sobre el horizonte tiene F = cos θ (r/d)², y aquí cos θ = y/d.',
    },
  },
  mistakes: {
    countedTwice: 'Esa es la suma, que cuenta dos veces la parte oculta.',
    noCosine: 'Falta el coseno con la normal.',
    notSquared: 'El factor de forma va con el cuadrado de r/d.',
  },
  tour: {
    flat: {
      title: '¿Discos o esferas?',
      text: 'Son cinco esferas sobre un suelo, bajo un cielo uniforme. Si todos los puntos reciben la misma **luz ambiente**, parecen planas, y nada parece tocarse.',
    },
    rays: {
      title: '¿Cuánto cielo ve P?',
      text: 'P lanza rayos. Los naranjas llegan al cielo y los rosas quedan bloqueados. La fracción bloqueada es la **oclusión** de P, y P se oscurece en esa medida.',
      task: 'Busca dónde se bloquea más de la mitad.',
    },
    'every-pixel': {
      title: 'Cada píxel hace lo mismo',
      text: 'Las rendijas y los contactos se oscurecen, y aparecen las formas, sin lámpara alguna. Pero cuatro rayos al azar son un mal sondeo: los píxeles vecinos discrepan, y se ve grano.',
      task: 'Añade rayos hasta que no haya grano.',
    },
    cosine: {
      title: 'Lo de arriba cuenta más',
      text: 'La luz cenital cuenta más que la oblicua, así que van más rayos hacia arriba: **ponderación por el coseno**. Esta esfera cubre cerca de un octavo del cielo de P, pero le quita un cuarto de la luz.',
      task: 'Mueve P hasta que tape menos de 0,1.',
    },
    falloff: {
      title: 'Solo cuenta lo cercano',
      text: 'En un interior, todo rayo daría en una pared y todo sería negro. Por eso los obstáculos cuentan menos cuanto más lejos están, y nada desde cierta distancia: es la **atenuación**.',
      task: 'Acorta la distancia hasta oscurecer solo los contactos.',
    },
    'double-counting': {
      title: 'Un atajo que cuenta de más',
      text: 'Una fórmula da la parte de cada esfera, su **factor de forma**, sin rayos ni grano. Pero donde se solapan en el hemisferio de P, la suma cuenta doble y oscurece demasiado.',
      task: 'Cambia a rayos y compara.',
    },
  },
  labels: {
    scene: 'Esferas sobre un suelo con luz ambiente, y los rayos de la sonda P.',
    probe: 'Sonda P',
    hemisphere:
      'El hemisferio de la sonda desde arriba, con el contorno de los oclusores. Los rayos bloqueados son puntos y los libres, anillos.',
    hemisphereTitle: 'Hemisferio de P',
    constant: 'La misma escena con luz ambiente constante.',
    constantTitle: 'Constante',
    byRays: 'La misma escena con la oclusión calculada con rayos.',
    raysTitle: 'Con rayos',
    atProbe: 'Oclusión en P; b es 1 si hay bloqueo',
    rays: '{blocked} de {count} rayos bloqueados',
    reference: 'Con 4096 rayos',
    sum: 'Suma de factores de forma',
    twice: 'Los oclusores se solapan, así que la suma cuenta {excess} de más.',
    once: 'Ningún oclusor tapa a otro, así que la suma es correcta.',
    faded: 'Con atenuación, b baja con la distancia. La suma toma cada oclusor en su punto más cercano.',
    badSpheres: 'Debe tener hasta {most} esferas [x, y, z, radio], con números entre ±100 y un radio de al menos 0,01.',
    occlusion: 'oclusión',
    truly: 'oclusión real',
    assumed: 'Se supone',
  },
}
