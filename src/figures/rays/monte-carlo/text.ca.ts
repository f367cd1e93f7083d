import { probeLabelsCa, seedTextCa } from '#i18n'
import type { text as english } from './text'

export const text: typeof english = {
  title: 'Integració de Montecarlo',
  teaches:
    'La mitjana de f / p en punts a l’atzar estima una integral, amb un error que cau com 1/√N. La inversa de la funció de distribució i el rebuig generen punts amb una densitat p. Una p amb la forma de f, els punts estratificats i la barreja de diverses densitats redueixen la variància. Un renderitzador fa el mateix sobre l’hemisferi de direccions.',
  hint: 'Reprodueix o arrossega un punt.',
  caption:
    'Cada mostra a l’atzar val f dividit per la densitat que l’ha generat. La mitjana estima la integral, que és 1.',
  params: {
    power: { label: 'Exponent de f', help: 'n, per a l’integrand (n + 1)xⁿ entre 0 i 1.' },
    pdfPower: { label: 'Exponent de p', help: 'm, per a la densitat (m + 1)xᵐ. Amb 0 és uniforme.' },
    secondPeak: { label: 'Segon pic', help: 'La part de f que es reflecteix, per crear un pic a x = 0.' },
    sampler: {
      label: 'Mostreig',
      help: 'Com es generen els punts. El mostreig per importància múltiple sorteja entre p i el seu reflex q, i pondera amb l’heurística de balanç.',
      options: { 'inverse-cdf': 'Inversió', rejection: 'Rebuig', stratified: 'Estratificat', mis: 'Múltiple (MIS)' },
    },
    samples: { label: 'Mostres', help: 'N. Els dards rebutjats no compten.' },
    domain: {
      label: 'Domini',
      help: 'A l’hemisferi x és cos θ, i f i p es divideixen per 2π.',
      options: { interval: 'Interval', hemisphere: 'Hemisferi' },
    },
    display: {
      label: 'Mostra',
      help: 'L’estimació, com es generen les mostres o com cau l’error.',
      options: { estimate: 'L’estimació', sampling: 'El mostreig', error: 'L’error' },
    },
    u: { label: 'u', help: 'Un nombre uniforme, que la sonda P passa per la inversa de la distribució de p.' },
    seed: seedTextCa,
  },
  presets: {
    basics: {
      label: 'Mostres a l’atzar',
      caption:
        'Cada mostra a l’atzar representa una barra tan alta com f. Les àrees sumen una estimació de l’àrea sota f, que és 1.',
    },
    importance: {
      label: 'Mostreig per importància',
      caption: 'La densitat p envia més mostres on f és alta, i les barres s’estrenyen per compensar-ho.',
    },
    'bad-density': {
      label: 'Una mala densitat',
      caption:
        'Aquesta p gairebé mai no mira a l’esquerra. Una mostra rara allà rep una barra enorme i sacseja l’estimació: una cuca de llum.',
    },
    'inverse-cdf': {
      label: 'Mètode d’inversió',
      caption:
        'Un u uniforme travessa fins a la distribució i baixa fins a x. On la corba és costeruda, les mostres s’apinyen.',
    },
    rejection: {
      label: 'Rebuig',
      caption:
        'Llança dards uniformes a la caixa i queda’t els que cauen sota p. La seva x segueix p, i els grisos es perden.',
    },
    stratified: {
      label: 'Estratificat',
      caption:
        'Una mostra a cadascun de N estrats iguals evita grumolls i grans buits, i l’error cau més de pressa que 1/√N.',
    },
    mis: {
      label: 'Importància múltiple',
      caption: 'La p daurada troba un pic i la q lila, l’altre. En dividir per la mitjana, cadascuna cobreix l’altra.',
    },
    hemisphere: {
      label: 'En un hemisferi',
      caption:
        'El lòbul és f en cada direcció. Amb una p de forma semblant, gairebé tots els raigs valen més o menys el mateix.',
    },
  },
  values: {
    estimate: 'La mitjana de f / p sobre les mostres. La integral exacta és 1.',
    variance: 'La variància exacta d’una mostra; null si és infinita.',
    standardError: 'La desviació típica exacta de l’estimació; null si és infinita.',
    sample: 'La x, o cos θ, que dona u per inversió de la distribució de p.',
    contribution: 'El que val aquesta mostra: f / p, o amb MIS 2f / (p + q).',
    rejectedCount: 'Els dards que ha descartat el rebuig.',
  },
  valueLabels: {
    estimate: 'Estimació',
    variance: 'Variància',
    standardError: 'Error típic',
    sample: 'x',
    contribution: 'f(x) / p(x)',
    rejectedCount: 'Dards rebutjats',
    power: 'n',
    pdfPower: 'm',
  },
  exercises: {
    'one-sample': {
      question:
        'Integres f = (n + 1)xⁿ entre 0 i 1 amb la densitat p = (m + 1)xᵐ. Converteix u en una mostra per inversió. Troba x, el que val i la variància d’una mostra així.',
      method:
        'La distribució és xᵐ⁺¹, així que x és l’arrel (m + 1)-èsima de u. La variància és ∫ f² / p − 1 = (n + 1)² / ((m + 1)(2n − m + 1)) − 1.',
    },
  },
  mistakes: {
    meanSquare: 'Això és la mitjana del quadrat. Resta el quadrat de la mitjana, que és 1.',
    forwards: 'Això aplica la distribució a u. Cal la inversa.',
    undivided: 'Això és només f. Divideix-la per la densitat a x.',
  },
  tour: {
    area: {
      title: 'Una àrea per atzar',
      text: 'Quina és l’àrea sota f? Tria N punts a l’atzar i dona a cadascun una barra d’amplada 1/N. El total és l’**estimació**, en rosa. Reduir-ne l’error a la meitat demana quatre vegades més mostres.',
      task: 'Reprodueix fins a 200 mostres.',
    },
    importance: {
      title: 'Mirar on importa',
      text: 'Aquestes barres tenen àrees molt diferents: molta **variància**. Genera els punts amb una densitat p i divideix l’amplada de cada barra per p. És el **mostreig per importància**.',
      task: 'Arrossega p fins gairebé anul·lar la variància.',
    },
    cdf: {
      title: 'Com generar amb p',
      text: 'L’ordinador només dona un u uniforme. La corba daurada és l’àrea acumulada sota p: la **funció de distribució**. Travessa des de u i baixa, i x segueix p.',
      task: 'Arrossega P fins que x caigui a l’esquerra.',
    },
    rejection: {
      title: 'O llançar dards',
      text: 'Algunes distribucions no es poden invertir. Llavors llança dards a una caixa i guarda els blaus, sota p: **mostreig per rebuig**. Com més punxeguda és p, més se’n perden.',
      task: 'Abaixa p fins a guardar-ne la majoria.',
    },
    stratified: {
      title: 'Repartir-les',
      text: 'Els punts a l’atzar s’amunteguen. Posa’n un a cadascuna de N franges iguals: **mostreig estratificat**. L’error verd cau més de pressa que el daurat, amb la mateixa feina.',
      task: 'Afegeix mostres fins a baixar de l’1 %.',
    },
    mis: {
      title: 'Quan p no veu un pic',
      text: 'Aquesta p gairebé mai no troba el pic esquerre, i la variància és infinita. El **mostreig per importància múltiple** afegeix una altra densitat q i divideix per la mitjana de totes dues.',
      task: 'Canvia el mostreig a MIS.',
    },
    hemisphere: {
      title: 'El mateix amb raigs',
      text: 'Un renderitzador integra sobre direccions, i f és un lòbul brillant. La mida de cada punt indica el que val el seu raig. Amb raigs uniformes, la majoria val poc.',
      task: 'Dona a p la forma del lòbul.',
    },
  },
  labels: {
    ...probeLabelsCa,
    area: 'La corba f, amb una barra a sota per cada mostra.',
    cdf: 'Nombres uniformes que travessen fins a la distribució i baixen a les seves mostres.',
    darts: 'Dards en una caixa. Es guarden els que cauen sota la densitat.',
    convergence: 'L’estimació segons el nombre de mostres, en una banda d’un error típic si és finit.',
    histogram: 'Un histograma de les mostres, amb la seva densitat.',
    errors: 'L’error típic de cada mostreig segons el nombre de mostres.',
    hemisphere: 'Un lòbul sota una cúpula, amb un raig per mostra.',
    power: 'Integrand f',
    pdfPower: 'Densitat p',
    cdfName: 'Distribució',
    samples: 'Mostres',
    estimate: 'Estimació',
    density: 'Densitat',
    variance: 'Variància',
    varianceOfOne: 'Variància d’una mostra',
    standardError: 'Error típic',
    truth: 'Àrea exacta **1**',
    worth: 'val',
    kept: '**{samples}** de **{darts}** dards guardats',
    uniform: 'uniforme',
    byDensity: 'segons p',
    stratified: 'estrats',
    estimator: 'L’estimador',
    fromU: 'La mostra que dona u',
  },
}
