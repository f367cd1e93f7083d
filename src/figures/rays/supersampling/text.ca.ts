import { rayLabelsCa, seedTextCa } from '#i18n'
import type { text as english } from './text'

const caption =
  'Una mostra per píxel converteix el detall fi en patrons falsos. La mitjana d’unes quantes estima el to real del píxel.'

export const text: typeof english = {
  title: 'Supermostreig',
  teaches:
    'Un píxel hauria de ser una mitjana ponderada de l’escena que l’envolta, i les mostres només l’estimen. Compara mostres regulars, aleatòries, amb jitter, de disc de Poisson i adaptatives amb filtres caixa, con i gaussià: a la imatge, dins d’un píxel i com a error segons el nombre de mostres. O traça un con per píxel i integra’n la petjada.',
  hint: 'Tria un píxel.',
  caption,
  params: {
    scene: {
      label: 'Escena',
      help: 'El que es mostreja.',
      options: { checkerboard: 'Escaquer', 'zone-plate': 'Placa zonal', edge: 'Vora' },
    },
    pattern: {
      label: 'Patró',
      help: 'On van les mostres. Els patrons aleatoris es repeteixen en rajoles d’uns milers de mostres.',
      options: {
        regular: 'Regular',
        random: 'Aleatori',
        jittered: 'Amb jitter',
        poisson: 'Disc de Poisson',
        adaptive: 'Adaptatiu',
        cone: 'Un con',
      },
    },
    samples: {
      label: 'Mostres',
      help: 'Per píxel: un quadrat, com 9, 25 o 49, fins a 256. El mostreig adaptatiu divideix un píxel en aquest nombre de quadrats com a màxim, i sempre en una potència de 4.',
    },
    filter: {
      label: 'Filtre',
      help: 'Pondera les mostres: igual dins del píxel, o baixant a zero a 1 o a 1,5 píxels del centre.',
      options: { box: 'Caixa', cone: 'Con', gaussian: 'Gauss' },
    },
    threshold: {
      label: 'Llindar',
      help: 'Un quadrat es divideix en quatre si les cantonades difereixen en més que això.',
    },
    compare: { label: 'Comparar meitats', help: 'Dibuixa la meitat esquerra amb una mostra per píxel.' },
    pixel: { label: 'Píxel', help: 'La columna i la fila a la imatge de 160 × 120, des de baix a l’esquerra.' },
    seed: seedTextCa,
  },
  rules: { row: 'la fila ha de ser entre 0 i 119', count: 'ha de ser un quadrat: 1, 4, 9, 16, 25…' },
  presets: {
    jittered: { label: 'Jitter', caption },
    regular: {
      label: 'Regular',
      caption: 'Només els anells centrals són reals. Una graella més fina només allunya els falsos.',
    },
    random: {
      label: 'Aleatori',
      caption: 'Les mostres aleatòries converteixen en soroll els anells falsos que faria una graella.',
    },
    poisson: {
      label: 'Disc de Poisson',
      caption: 'Les mostres que mantenen la distància no deixen grumolls ni forats, així que hi ha menys soroll.',
    },
    adaptive: {
      label: 'Adaptatiu',
      caption:
        'Un quadrat només es divideix si les cantonades difereixen. És barat, però perd el detall entre cantonades iguals.',
    },
    gaussian: {
      label: 'Gaussià',
      caption:
        'Una caixa deixa passar anells falsos per moltes mostres que tingui. Un filtre més ample i suau els atenua.',
    },
    'three-by-three': {
      label: '3 × 3',
      caption:
        'Nou mostres en graella donen deu tons possibles. Les vores se suavitzen, però al lluny queden patrons falsos.',
    },
    cone: {
      label: 'Un con',
      caption:
        'Un con per píxel, en lloc de raigs prims. El terra s’integra sobre tota la petjada, així que no hi ha soroll.',
    },
  },
  values: {
    estimate: 'El valor lineal del píxel triat, segons les seves mostres.',
    reference: 'El seu valor amb el mateix filtre i 2584 mostres.',
    samplePoints: 'Les seves pròpies mostres, en píxels des de la cantonada inferior esquerra.',
    minimumDistance: 'La menor distància d’una d’elles a qualsevol altra mostra, en píxels.',
    error: 'L’arrel de l’error quadràtic mitjà en 150 píxels de la imatge.',
  },
  valueLabels: { estimate: 'Valor mostrejat', reference: 'Valor real' },
  exercises: {
    edge: {
      question:
        'Una escena val 1 sota la recta y = 40 + x/4 i 0 a sobre. El píxel (i, j) cobreix [i, i + 1] × [j, j + 1], i es mostreja als centres d’una graella regular. Troba’n el valor amb un filtre caixa i la cobertura exacta.',
      method:
        'L’estimació és la fracció de mostres sota la recta. La cobertura és l’altura de la recta sobre la vora inferior del píxel a x = i + ½.',
    },
    'four-samples': {
      question:
        'Una escena val ½ + ½ cos(3° · r²), amb r la distància a (80, 60). El píxel (i, j) cobreix [i, i + 1] × [j, j + 1], i es mostreja als centres dels seus quatre quarts. Troba’n el valor amb un filtre caixa.',
      method: 'Les mostres són a ¼ i ¾ de cada costat. Calcula l’escena a totes quatre i fes-ne la mitjana.',
    },
  },
  mistakes: {
    centreOnly: 'Això és només el centre del píxel. Fes la mitjana de totes les mostres.',
    otherSide: 'Aquesta és la fracció sobre la recta, on l’escena val 0.',
  },
  tour: {
    jaggies: {
      title: 'Per què es trenca el terra?',
      text: 'Cada píxel mira el terra en un sol punt, i surt blanc o negre. Les vores properes es tornen escales, i les caselles llunyanes, un garbuix.',
      pointer: 'caselles minúscules',
    },
    'one-pixel': {
      title: 'Un píxel és una àrea',
      text: 'El quadrat blau és un píxel ampliat. Gairebé la meitat és clara, però l’única mostra ha donat negre. Fer la mitjana de diverses mostres és el **supermostreig**.',
      task: 'Afegeix mostres fins a errar de menys de 0,1.',
    },
    adaptive: {
      title: 'Mostres només a les vores',
      text: 'Les mostres són cares. El **mostreig adaptatiu** comença per les quatre cantonades i només divideix un quadrat si difereixen, així que els punts s’apleguen a la vora.',
      task: 'Busca un píxel que en tingui prou amb quatre.',
    },
    moire: {
      title: 'Anells que no hi són',
      text: 'Aquesta escena té un sol grup d’anells, al centre, cada cop més fins. Els altres són **moaré**: la graella regular de mostres es compassa amb els anells.',
      task: 'Afegeix mostres i mira què en queda.',
      pointer: 'fals',
    },
    noise: {
      title: 'Soroll en lloc de patrons',
      text: 'A la dreta, les mostres cauen a l’atzar. No es compassen amb res, i els anells falsos deixen pas al **soroll**. Però l’atzar fa grumolls, que l’empitjoren.',
      task: 'Busca un patró a l’atzar amb menys soroll.',
    },
    filter: {
      title: 'Pondera les mostres',
      text: 'Fins i tot amb 16 mostres queden anells falsos tènues. La mitjana simple del píxel, un **filtre caixa**, els deixa passar. Un filtre més suau també usa les mostres veïnes.',
      task: 'Tria un filtre que els atenuï.',
    },
  },
  labels: {
    pixel: rayLabelsCa.pixel,
    image: 'La imatge mostrejada, amb el píxel triat marcat.',
    one: '1 mostra',
    many: '{pattern}, {count}',
    closeUp: 'L’escena sota el píxel triat, amb les seves mostres.',
    atPixel: 'El píxel',
    reference: 'Amb 2584 mostres',
    count: 'Mostres',
    gap: 'Dist. mín.',
    errorPlot: 'L’error de la imatge segons les mostres per píxel, per a cada patró.',
    error: 'Error RMS',
    samples: 'mostres',
    slope: 'A traços: 1/√N. Valors lineals.',
    leftHalf: 'Els nombres són del mètode de la dreta.',
    regular: 'regular',
    random: 'aleatori',
    jittered: 'jitter',
    poisson: 'Poisson',
    adaptive: 'adaptatiu',
    estimate: 'estimació',
    truth: 'valor real',
    cone: '1 con',
    footprint: 'La petjada del con és un disc amb l’àrea d’un píxel. L’escena s’hi integra, i fa de filtre.',
  },
}
