import type { text as english } from './text'

const caption =
  'Sobre mitja freqüència de mostreig, una ona dona les mostres d’una de més lenta, i es reconstrueix com aquesta.'

export const text: typeof english = {
  title: 'Aliasing',
  teaches:
    'Un senyal, les seves mostres i la seva reconstrucció, en el temps i com a espectre. Mostrejar copia l’espectre al voltant de cada múltiple de la freqüència de mostreig, i el que cau sota la freqüència de Nyquist es pren per real. Un prefiltre ho elimina abans. El mateix efecte fa que una roda filmada giri enrere.',
  hint: 'Arrossega f o el mostreig.',
  caption,
  params: {
    frequency: { label: 'Freqüència', help: 'Del senyal, i del pas dels radis de la roda per dalt.' },
    sampleRate: { label: 'Mostreig', help: 'Mostres, o fotogrames de la pel·lícula, per segon.' },
    signal: {
      label: 'Senyal',
      help: 'Un cosinus, o una ona quadrada fins a l’harmònic 15.',
      options: { sine: 'Sinus', square: 'Quadrada' },
    },
    prefilter: {
      label: 'Prefiltre',
      help: 'S’aplica abans de mostrejar: la mitjana en l’interval d’una mostra, o un tall a la freqüència de Nyquist.',
      options: { none: 'Cap', box: 'Caixa', ideal: 'Ideal' },
    },
    reconstruction: {
      label: 'Reconstrucció',
      help: 'El filtre que uneix les mostres: una caixa, un triangle o una sinc.',
      options: { nearest: 'Veí', linear: 'Lineal', ideal: 'Ideal' },
    },
    phase: { label: 'Fase', help: 'En quin punt del cicle comença el senyal.' },
    spokes: { label: 'Radis', help: 'La roda gira a la freqüència dividida per aquest nombre.' },
    frame: { label: 'Fotograma', help: 'La mostra en què es veu la roda.' },
  },
  presets: {
    alias: { label: '9 Hz com 1 Hz', caption },
    'enough-samples': {
      label: 'Suficient',
      caption: 'Amb més de dues mostres per cicle, el senyal es reconstrueix exactament.',
    },
    nyquist: { label: 'Nyquist', caption: 'Just dues mostres per cicle no són prou: aquí totes cauen en un zero.' },
    'wagon-wheel': {
      label: 'Roda',
      caption: 'Cada radi es queda just abans del lloc del següent, així que la pel·lícula va enrere. Reprodueix-la.',
    },
    'sharp-edges': {
      label: 'Vores',
      caption: 'Les vores contenen harmònics alts. Es pleguen, i cada cicle es reconstrueix diferent.',
    },
    prefilter: {
      label: 'Prefiltre',
      caption: 'Treure els harmònics alts abans de mostrejar suavitza les vores, i tots els cicles surten iguals.',
    },
    reconstruction: {
      label: 'Esglaons',
      caption: 'Les mostres són bones, però un filtre caixa deixa passar les còpies de l’espectre com a esglaons.',
    },
  },
  values: {
    aliasFrequency: 'La freqüència amb què es llegeix la fonamental, de 0 a mitja freqüència de mostreig.',
    nyquistFrequency: 'La meitat de la freqüència de mostreig.',
    aliased: 'Si alguna cosa a la freqüència de Nyquist o per sobre passa el prefiltre.',
    apparentTurns: 'Les voltes per segon de la roda filmada; negatives si sembla anar enrere.',
    samples: 'Les mostres dibuixades, des de l’instant 0.',
  },
  valueLabels: {
    nyquistFrequency: 'Freqüència de Nyquist',
    aliasFrequency: 'Freqüència resultant',
    apparentTurns: 'Voltes per segon',
  },
  exercises: {
    alias: {
      question:
        'Una sinusoide es mostreja sense prefiltre i es reconstrueix amb un filtre ideal. Troba la freqüència de Nyquist i la freqüència que s’obté.',
      method:
        'La freqüència de Nyquist és la meitat de la de mostreig. S’obté la distància de f al múltiple més proper de la freqüència de mostreig.',
    },
    'wagon-wheel': {
      question:
        'Els radis d’una roda passen per dalt amb aquesta freqüència, i es filma amb aquest mostreig, sense desenfocament. Amb quina freqüència semblen passar? Quantes voltes per segon sembla fer, negatives si van enrere?',
      method:
        'Resta el múltiple més proper del mostreig. El valor absolut és la freqüència; amb el signe, i dividit pels radis, dona les voltes.',
    },
  },
  mistakes: {
    remainder: 'Això encara supera la meitat del mostreig. Fes servir el múltiple més proper.',
    nyquistRate: 'Aquest és el mostreig que necessitaria el senyal. La freqüència de Nyquist és la meitat de l’usat.',
    oneSpoke: 'Això compta radis. Divideix pel seu nombre per obtenir voltes.',
  },
  tour: {
    samples: {
      title: 'N’hi ha prou amb els punts?',
      text: 'Un ordinador no pot desar tota l’ona grisa. En desa les **mostres** blaves, aquí deu per segon. Es pot reconstruir l’ona només amb elles?',
    },
    alias: {
      title: 'Una ona disfressada',
      text: 'L’ona grisa té ara 9 cicles per segon. La rosa només en té un, però passa per les mateixes mostres. És la que es reconstrueix: un **àlies**.',
      task: 'Abaixa la freqüència fins que coincideixin.',
    },
    nyquist: {
      title: 'Més de dues per cicle',
      text: 'Amb just dues mostres per cicle, totes poden caure en un zero, i l’ona desapareix. Ha de quedar per sota de mitja freqüència de mostreig: la **freqüència de Nyquist**.',
      task: 'Canvia el mostreig per recuperar-la.',
    },
    wheel: {
      title: 'La roda que gira al revés',
      text: 'Una pel·lícula mostreja el temps. Entre fotogrames, cada radi segueix la fletxa grisa, gairebé fins al lloc del següent. L’ull tria el camí rosa, més curt: enrere.',
      task: 'Busca un mostreig amb què sembli quieta.',
    },
    copies: {
      title: 'D’on surt l’àlies',
      text: 'A l’**espectre**, l’ona és un pic a f. Mostrejar afegeix còpies a la freqüència de mostreig més i menys f. El que cau a la banda rosa es pren per real.',
      task: 'Arrossega el mostreig fins que f entri a la banda.',
    },
    prefilter: {
      title: 'Suavitza i després mostreja',
      text: 'Les vores contenen freqüències altes, i els seus àlies fan diferent cada cicle rosa. Després ja no es distingeixen del senyal, així que un **prefiltre** les treu abans de mostrejar.',
      task: 'Busca el prefiltre que no deixa àlies.',
    },
  },
  labels: {
    signalPlot: 'El senyal en el temps, les seves mostres i la corba que se’n reconstrueix.',
    signalTitle: 'En el temps',
    time: 'segons',
    signal: 'senyal',
    samples: 'mostres',
    reconstructed: 'resultat',
    spectrumPlot: 'L’espectre del senyal, les còpies que crea el mostreig i la banda que conserva la reconstrucció.',
    spectrumTitle: 'L’espectre i les seves còpies',
    frequency: 'Hz',
    nyquist: 'Nyquist',
    rate: 'mostreig',
    frequencyHandle: 'Freqüència del senyal',
    rateHandle: 'Freqüència de mostreig',
    wheel: 'Una roda en aquest fotograma i en l’anterior, amb fletxes per al gir real i l’aparent.',
    wheelTitle: 'Una roda filmada al ritme del mostreig',
    film: 'La pel·lícula',
    trueTurn: 'real',
    apparentTurn: 'aparent',
    trueTurns: 'Voltes/s reals',
    apparentTurns: 'Voltes/s aparents',
    faithful: 'Sota {nyquist} Hz, les mostres **no perden res**.',
    filtered: 'Des de {nyquist} Hz no passa res: **no hi ha àlies**.',
    atLimit: 'Just a {nyquist} Hz l’amplitud **depèn de la fase**.',
    aliased: '{f} Hz supera {nyquist} Hz, així que **es llegeix com {alias} Hz**.',
    harmonics: '{f} Hz passa; **els harmònics des de {nyquist} Hz, no**.',
    blurred: 'Voltes per segon: {turns}; **els radis es difuminen**',
    seenAs: 'Voltes per segon: {turns}; **semblen {seen}**',
  },
}
