import type { text as english } from './text'

export const text: typeof english = {
  title: 'Integradors',
  teaches:
    'Una simulació avança a petits passos de temps, i la manera de fer el pas decideix si l’energia creix, es perd o es conserva. Una massa amb una molla mostra cinc mètodes al pla de posició i velocitat, al costat del moviment exacte. Una cadena i una tela usen el mateix codi, i exploten si el pas és massa llarg.',
  hint: 'Reprodueix o canvia el pas.',
  caption: 'Cada pas estima on porten les forces. L’energia mostra com s’acumulen els errors.',
  params: {
    method: {
      label: 'Mètode',
      help: 'L’Euler simplèctic actualitza primer la velocitat. Verlet és el de velocitat. A la cadena i la tela, l’Euler implícit es linealitza.',
      options: {
        'explicit-euler': 'Euler explícit',
        'symplectic-euler': 'Euler simplèctic',
        'implicit-euler': 'Euler implícit',
        verlet: 'Verlet',
        rk4: 'Runge-Kutta 4',
      },
    },
    system: {
      label: 'Sistema',
      help: 'La massa sempre és 1. La cadena la reparteix entre 12 partícules, i la tela, entre 144.',
      options: { spring: 'Molla', chain: 'Cadena', cloth: 'Tela' },
    },
    stiffness: { label: 'Rigidesa', help: 'k, la força d’una molla per cada unitat que s’estira.' },
    damping: { label: 'Amortiment', help: 'c, el fregament per unitat de velocitat i de massa.' },
    stepSize: { label: 'Pas', help: 'h, el temps d’un estat al següent.' },
    stepCount: { label: 'Passos fets', help: 'Com a màxim 600 a la cadena i la tela.' },
    start: { label: 'Inici', help: 'La posició des d’on es deixa anar la massa, en repòs.' },
    release: { label: 'Angle inicial', help: 'Quant s’aparta de la vertical la cadena o la tela en començar.' },
  },
  presets: {
    basics: {
      label: 'Euler explícit',
      caption: 'El moviment real és el cercle verd. Cada pas blau segueix una tangent, i la molla guanya energia.',
    },
    implicit: {
      label: 'Euler implícit',
      caption: 'Cada pas usa la força del punt d’arribada. És estable, però el moviment s’apaga sense fregament.',
    },
    symplectic: {
      label: 'Euler simplèctic',
      caption: 'Mou-te amb la velocitat nova i l’òrbita es tanca. L’energia oscil·la, però no deriva.',
    },
    rk4: {
      label: 'Runge-Kutta 4',
      caption: 'Quatre pendents per pas segueixen el cercle, fins i tot amb uns deu passos per oscil·lació.',
    },
    chain: {
      label: 'Cadena',
      caption: 'Dotze masses unides per molles. La cadena fa fuetades, i Verlet en conserva l’energia.',
    },
    cloth: { label: 'Tela', caption: 'Una tela és una graella de masses i molles, moguda pels mateixos passos.' },
    explosion: {
      label: 'Pas massa llarg',
      caption: 'El pas és massa llarg per a la vibració més ràpida, i cada correcció es passa més que l’anterior.',
    },
  },
  rules: { netSteps: 'una cadena o una tela fa com a màxim 600 passos' },
  values: {
    energyRatio:
      'L’energia actual dividida per la inicial. És null després d’una explosió: 1000 vegades l’energia a la cadena i la tela, i 10¹⁰⁰ a la molla.',
    position: 'De la massa de la molla; null a la cadena i la tela.',
    velocity: 'De la massa de la molla; null a la cadena i la tela.',
    error: 'Distància de la massa a la posició exacta; null a la cadena i la tela.',
  },
  valueLabels: { energyRatio: 'E / E₀', position: 'Posició', velocity: 'Velocitat', error: 'Error' },
  exercises: {
    'two-steps': {
      question:
        'Una massa unitat amb una molla sense amortiment es deixa anar en repòs. Troba’n la posició i la velocitat després d’aquests passos.',
      method:
        'A cada pas, v canvia en −h·k·x. L’Euler explícit mou x en h per la v anterior, i el simplèctic, per la nova.',
    },
  },
  mistakes: {
    otherVelocity: 'L’Euler explícit usa la velocitat anterior, i el simplèctic, la nova. Has usat l’altra.',
  },
  tour: {
    tangent: {
      title: 'Segueix la fletxa',
      text: 'Dibuixa la velocitat respecte de la posició, i l’oscil·lació real és el cercle verd. Un ordinador només coneix la fletxa d’on és, i la segueix una estona: és el **mètode d’Euler**.',
      task: 'Fes tres passos més.',
    },
    spiral: {
      title: 'Energia del no-res',
      text: 'Una tangent sempre surt del cercle cap enfora, així que cada pas afegeix energia. Els passos curts frenen l’espiral, però cobreixen menys temps i mai no la tanquen.',
      task: 'Baixa l’energia d’1,2.',
    },
    implicit: {
      title: 'Millor mirar endavant',
      text: 'L’**Euler implícit** segueix la fletxa del final del pas, que ha d’aïllar. Ara l’espiral va cap endins. No pot explotar, però es mou com dins de mel.',
    },
    symplectic: {
      title: 'Intercanvia dues línies',
      text: 'Actualitza primer la velocitat i mou-te amb la nova: **Euler simplèctic**. L’òrbita queda inclinada però tancada, sense cost extra. Els mètodes d’ordre més alt s’ajusten més al cercle.',
      task: 'Busca un mètode amb menys d’un 3 % d’error en l’energia.',
    },
    cloth: {
      title: 'D’una molla a una tela',
      text: 'Uneix 144 masses amb molles, per la graella i en diagonal, i fes els mateixos passos. Reprodueix-ho: la tela oscil·la, i una mica d’amortiment la calma.',
    },
    explosion: {
      title: 'Un pas massa llarg',
      text: 'Les masses lleugeres amb molles rígides vibren molt ràpid. Si un pas dura més d’un terç d’aquesta vibració, cada correcció es passa més que l’anterior, i la tela **explota**.',
      task: 'Salva-la, amb el pas o amb el mètode.',
    },
  },
  labels: {
    phasePlane: 'Una massa amb una molla, sobre el pla de posició i velocitat, amb l’òrbita exacta i la calculada.',
    chain: 'Una cadena de masses que oscil·la penjada d’un extrem.',
    cloth: 'Una tela que oscil·la penjada de dues cantonades.',
    energyPlot: 'L’energia, com a múltiple de la inicial, respecte dels passos.',
    start: 'Inici',
    exact: 'exacte',
    computed: 'calculat',
    position: 'posició',
    velocity: 'velocitat',
    step: 'Passos fets',
    stepAxis: 'passos',
    energyAxis: 'energia',
    energyNow: 'Al pas {step}, l’energia és **{ratio}** vegades la inicial',
    exploded: '**Ha explotat** al pas {step}',
    oneStep: 'Un pas',
    order: 'Ordre',
    error: 'Error en x',
  },
}
