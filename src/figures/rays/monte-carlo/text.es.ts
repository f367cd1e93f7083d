import { probeLabelsEs, seedTextEs } from '#i18n'
import type { text as english } from './text'

export const text: typeof english = {
  title: 'Integración de Montecarlo',
  teaches:
    'La media de f / p en puntos al azar estima una integral, con un error que cae como 1/√N. La inversa de la función de distribución y el rechazo generan puntos con una densidad p. Una p con la forma de f, los puntos estratificados y la mezcla de varias densidades reducen la varianza. Un renderizador hace lo mismo sobre el hemisferio de direcciones.',
  hint: 'Reproduce o arrastra un punto.',
  caption: 'Cada muestra al azar vale f entre la densidad que la generó. Su media estima la integral, que es 1.',
  params: {
    power: { label: 'Exponente de f', help: 'n, para el integrando (n + 1)xⁿ entre 0 y 1.' },
    pdfPower: { label: 'Exponente de p', help: 'm, para la densidad (m + 1)xᵐ. Con 0 es uniforme.' },
    secondPeak: { label: 'Segundo pico', help: 'La parte de f que se refleja, para crear un pico en x = 0.' },
    sampler: {
      label: 'Muestreo',
      help: 'Cómo se generan los puntos. El muestreo por importancia múltiple sortea entre p y su reflejo q, y pondera con la heurística de balance.',
      options: { 'inverse-cdf': 'Inversión', rejection: 'Rechazo', stratified: 'Estratificado', mis: 'Múltiple (MIS)' },
    },
    samples: { label: 'Muestras', help: 'N. Los dardos rechazados no cuentan.' },
    domain: {
      label: 'Dominio',
      help: 'En el hemisferio x es cos θ, y f y p se dividen entre 2π.',
      options: { interval: 'Intervalo', hemisphere: 'Hemisferio' },
    },
    display: {
      label: 'Mostrar',
      help: 'La estimación, cómo se generan las muestras o cómo cae el error.',
      options: { estimate: 'La estimación', sampling: 'El muestreo', error: 'El error' },
    },
    u: { label: 'u', help: 'Un número uniforme, que la sonda P pasa por la inversa de la distribución de p.' },
    seed: seedTextEs,
  },
  presets: {
    basics: {
      label: 'Muestras al azar',
      caption:
        'Cada muestra al azar representa una barra tan alta como f. Sus áreas suman una estimación del área bajo f, que es 1.',
    },
    importance: {
      label: 'Muestreo por importancia',
      caption: 'La densidad p envía más muestras donde f es alta, y sus barras se estrechan para compensarlo.',
    },
    'bad-density': {
      label: 'Una mala densidad',
      caption:
        'Esta p casi nunca mira a la izquierda. Una muestra rara allí recibe una barra enorme y sacude la estimación: una luciérnaga.',
    },
    'inverse-cdf': {
      label: 'Método de inversión',
      caption:
        'Un u uniforme cruza hasta la distribución y baja hasta x. Donde la curva es empinada, las muestras se apiñan.',
    },
    rejection: {
      label: 'Rechazo',
      caption:
        'Lanza dardos uniformes a la caja y quédate con los que caen bajo p. Su x sigue p, y los grises se pierden.',
    },
    stratified: {
      label: 'Estratificado',
      caption:
        'Una muestra en cada uno de N estratos iguales evita grumos y grandes huecos, y el error cae más deprisa que 1/√N.',
    },
    mis: {
      label: 'Importancia múltiple',
      caption:
        'La p dorada encuentra un pico y la q morada, el otro. Al dividir entre su media, cada una cubre a la otra.',
    },
    hemisphere: {
      label: 'En un hemisferio',
      caption:
        'El lóbulo es f en cada dirección. Con una p de forma parecida, casi todos los rayos valen más o menos lo mismo.',
    },
  },
  values: {
    estimate: 'La media de f / p sobre las muestras. La integral exacta es 1.',
    variance: 'La varianza exacta de una muestra; null si es infinita.',
    standardError: 'La desviación típica exacta de la estimación; null si es infinita.',
    sample: 'La x, o cos θ, que da u por inversión de la distribución de p.',
    contribution: 'Lo que vale esa muestra: f / p, o con MIS 2f / (p + q).',
    rejectedCount: 'Los dardos que descartó el rechazo.',
  },
  valueLabels: {
    estimate: 'Estimación',
    variance: 'Varianza',
    standardError: 'Error típico',
    sample: 'x',
    contribution: 'f(x) / p(x)',
    rejectedCount: 'Dardos rechazados',
    power: 'n',
    pdfPower: 'm',
  },
  exercises: {
    'one-sample': {
      question:
        'Integras f = (n + 1)xⁿ entre 0 y 1 con la densidad p = (m + 1)xᵐ. Convierte u en una muestra por inversión. Halla x, lo que vale y la varianza de una muestra así.',
      method:
        'La distribución es xᵐ⁺¹, así que x es la raíz (m + 1)-ésima de u. La varianza es ∫ f² / p − 1 = (n + 1)² / ((m + 1)(2n − m + 1)) − 1.',
    },
  },
  mistakes: {
    meanSquare: 'Eso es la media del cuadrado. Resta el cuadrado de la media, que es 1.',
    forwards: 'Eso aplica la distribución a u. Hace falta su inversa.',
    undivided: 'Eso es solo f. Divídela entre la densidad en x.',
  },
  tour: {
    area: {
      title: 'Un área por azar',
      text: '¿Cuál es el área bajo f? Elige N puntos al azar y da a cada uno una barra de ancho 1/N. Su total es la **estimación**, en rosa. Reducir su error a la mitad exige cuatro veces más muestras.',
      task: 'Reproduce hasta 200 muestras.',
    },
    importance: {
      title: 'Mirar donde importa',
      text: 'Estas barras tienen áreas muy dispares: mucha **varianza**. Genera los puntos con una densidad p y divide el ancho de cada barra entre p. Es el **muestreo por importancia**.',
      task: 'Arrastra p hasta casi anular la varianza.',
    },
    cdf: {
      title: 'Cómo generar con p',
      text: 'El ordenador solo da un u uniforme. La curva dorada es el área acumulada bajo p: su **función de distribución**. Cruza desde u y baja, y x sigue p.',
      task: 'Arrastra P hasta que x caiga a la izquierda.',
    },
    rejection: {
      title: 'O lanzar dardos',
      text: 'Algunas distribuciones no se pueden invertir. Entonces lanza dardos a una caja y guarda los azules, bajo p: **muestreo por rechazo**. Cuanto más picuda es p, más se pierden.',
      task: 'Baja p hasta guardar la mayoría.',
    },
    stratified: {
      title: 'Repartirlas',
      text: 'Los puntos al azar se apelotonan. Pon uno en cada una de N franjas iguales: **muestreo estratificado**. El error verde cae más deprisa que el dorado, con el mismo trabajo.',
      task: 'Añade muestras hasta bajar del 1 %.',
    },
    mis: {
      title: 'Cuando p no ve un pico',
      text: 'Esta p casi nunca encuentra el pico izquierdo, y la varianza es infinita. El **muestreo por importancia múltiple** añade otra densidad q y divide entre la media de ambas.',
      task: 'Cambia el muestreo a MIS.',
    },
    hemisphere: {
      title: 'Lo mismo con rayos',
      text: 'Un renderizador integra sobre direcciones, y f es un lóbulo brillante. El tamaño de cada punto indica lo que vale su rayo. Con rayos uniformes, la mayoría vale poco.',
      task: 'Da a p la forma del lóbulo.',
    },
  },
  labels: {
    ...probeLabelsEs,
    area: 'La curva f, con una barra debajo por cada muestra.',
    cdf: 'Números uniformes que cruzan hasta la distribución y bajan a sus muestras.',
    darts: 'Dardos en una caja. Se guardan los que caen bajo la densidad.',
    convergence: 'La estimación frente al número de muestras, en una banda de un error típico si es finito.',
    histogram: 'Un histograma de las muestras, junto a su densidad.',
    errors: 'El error típico de cada muestreo frente al número de muestras.',
    hemisphere: 'Un lóbulo bajo una cúpula, con un rayo por muestra.',
    power: 'Integrando f',
    pdfPower: 'Densidad p',
    cdfName: 'Distribución',
    samples: 'Muestras',
    estimate: 'Estimación',
    density: 'Densidad',
    variance: 'Varianza',
    varianceOfOne: 'Varianza de una muestra',
    standardError: 'Error típico',
    truth: 'Área exacta **1**',
    worth: 'vale',
    kept: '**{samples}** de **{darts}** dardos guardados',
    uniform: 'uniforme',
    byDensity: 'según p',
    stratified: 'estratos',
    estimator: 'El estimador',
    fromU: 'La muestra que da u',
  },
}
