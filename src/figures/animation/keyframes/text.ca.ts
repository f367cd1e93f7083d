import type { text as english } from './text'

export const text: typeof english = {
  title: 'Fotogrames clau',
  teaches:
    'Qui anima fixa un valor en uns quants instants, i la interpolació omple la resta. L’editor de corbes controla l’altura d’una pilota, i les seves còpies, a intervals iguals de temps, mostren la velocitat. Les rectes fan estrebades, el suavitzat s’atura a cada clau i un spline flueix, però es passa. Un clic a la gràfica afegeix una clau, i un doble clic o Supr l’elimina.',
  hint: 'Reprodueix o arrossega una clau.',
  caption: 'Les claus fixen l’altura en uns instants. La interpolació dona totes les altures intermèdies.',
  params: {
    interpolation: {
      label: 'Interpolació',
      help: 'Com va el valor d’una clau a la següent. El suavitzat és la cúbica 3s² − 2s³.',
      options: { step: 'Esglaó', linear: 'Lineal', 'catmull-rom': 'Catmull-Rom', ease: 'Suavitzat' },
    },
    keys: {
      label: 'Claus',
      help: 'Parells de temps i valor, en qualsevol ordre. A Catmull-Rom, la primera i l’última tangent apunten a la clau veïna.',
    },
    time: { label: 'Temps', help: 'En les unitats de les claus. Fora d’elles, el valor no canvia.' },
    squash: {
      label: 'Aixafar i estirar',
      help: 'Estira la pilota segons la velocitat i l’aixafa on el valor és menor que 0. El volum no canvia.',
    },
    ghosts: { label: 'Paper ceba', help: 'Mostra la pilota a les claus i a intervals iguals de temps.' },
  },
  presets: {
    basics: {
      label: 'Spline',
      caption: 'Cinc claus daurades fixen l’altura de la pilota, i un spline omple els fotogrames intermedis.',
    },
    step: { label: 'Esglaó', caption: 'Sense interpolació, cada clau dura fins a la següent, i la pilota salta.' },
    linear: {
      label: 'Lineal',
      caption: 'Les còpies queden equidistants entre claus, i la velocitat canvia de cop a cadascuna.',
    },
    ease: {
      label: 'Suavitzat',
      caption: 'La gràfica és plana a cada clau, així que l’altura frena en arribar i arrenca a poc a poc.',
    },
    overshoot: {
      label: 'Sobreimpuls',
      caption: 'Dues claus són a terra, però el spline continua baixant entre elles i la pilota s’enfonsa.',
    },
    'squash-and-stretch': {
      label: 'Aixafar i estirar',
      caption: 'La pilota s’estira amb la velocitat i s’aixafa en caure, sense canviar de volum.',
    },
  },
  rules: { ownTimes: 'no hi pot haver dues claus amb el mateix temps' },
  values: {
    value: 'El valor interpolat en aquest instant.',
    velocity: 'La seva derivada respecte del temps. En una clau, la del tram següent.',
    weights: 'Quant compta el valor de cada clau, en l’ordre de les claus.',
    overshoot: 'El màxim que la corba surt de l’interval entre les dues claus veïnes.',
  },
  valueLabels: {
    value: 'Valor',
    velocity: 'Velocitat',
    weights: 'Pesos',
    overshoot: 'Sobreimpuls',
    keys: 'Claus (temps, valor)',
  },
  exercises: {
    'in-between': {
      question: 'Un valor s’anima amb aquestes claus. Quant val en aquest instant?',
      method:
        'Cada tangent és la meitat de la diferència entre les dues claus veïnes. Posa les dues claus i les seves tangents a la cúbica d’Hermite.',
    },
  },
  mistakes: {
    linear: 'Aquesta és la recta entre les dues claus.',
    noTangents: 'Això omet les tangents, com el suavitzat.',
    notHalved: 'Les veïnes disten dos passos: divideix-ne la diferència per dos.',
  },
  tour: {
    poses: {
      title: 'Cinc posicions, cent fotogrames',
      text: 'Quatre segons de pel·lícula són unes cent imatges. Qui anima només col·loca aquestes cinc: els **fotogrames clau**. La gràfica en mostra les altures. Què hi va entremig?',
    },
    linear: {
      title: 'Uneix els punts',
      text: 'Les rectes donen una velocitat constant entre claus. Però a cada clau la velocitat canvia de cop, com si la pilota xoqués.',
      task: 'Passa el cim i mira la velocitat.',
    },
    ease: {
      title: 'Frenar i arrencar',
      text: 'Una cúbica pot ser plana als dos extrems: és el **suavitzat**. Les còpies disten temps iguals, així que s’apinyen on la pilota va lenta.',
      task: 'Busca l’instant en què puja més de pressa.',
    },
    spline: {
      title: 'Sense aturar-se',
      text: 'El suavitzat s’atura a cada clau. Un **spline de Catmull-Rom** hi flueix: cada tangent daurada és paral·lela a la recta entre les dues claus veïnes.',
      task: 'Arrossega una clau per llançar-la més amunt.',
    },
    overshoot: {
      title: 'A través del terra',
      text: 'Les dues claus centrals diuen “a terra”. Però el spline arriba baixant i no es pot aturar en sec: hi ha **sobreimpuls**.',
      task: 'Tria una interpolació que no s’enfonsi.',
    },
    squash: {
      title: 'Dona-li vida',
      text: 'En animació, el que va de pressa s’estira i el que cau s’aixafa. El que perd d’alçada ho guanya d’amplada, i el volum no canvia.',
      task: 'Ves al segon bot.',
    },
  },
  labels: {
    scene: 'Una pilota que travessa un terra, amb còpies a les claus i entremig.',
    graph: 'L’altura de la pilota respecte del temps, amb una nansa a cada clau.',
    key: 'Clau {n}',
    keys: 'Claus',
    time: 'Temps',
    timeAxis: 'temps',
    valueAxis: 'altura',
    value: 'Altura',
    velocity: 'Velocitat',
    weight: 'Pes',
    overshoot: 'Sobreimpuls',
    between: 'Entre dues claus',
    share: 's va de 0 a la primera clau a 1 a la segona.',
  },
}
