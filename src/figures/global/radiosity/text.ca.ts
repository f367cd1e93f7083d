import { exposureTextCa, rayLabelsCa } from '#i18n'
import type { text as english } from './text'

export const text: typeof english = {
  title: 'Radiositat',
  teaches:
    'L’escena es divideix en pedaços difusos, els factors de forma diuen quant veu cadascun dels altres, i un sistema lineal dona la llum que en surt. Avança per Jacobi, Gauss-Seidel o el tret progressiu, i examina l’hemisferi d’un pedaç i la seva fila de la matriu.',
  hint: 'Arrossega el pedaç o gira l’habitació.',
  caption:
    'Cada pedaç reflecteix part de la llum que li envien els altres. La solució val des de qualsevol punt de vista.',
  params: {
    patches: {
      label: 'Pedaços',
      help: 'El màxim de pedaços, fins a 5000. Cada cara en té almenys un, i una esfera 24.',
      options: { 2000: '2k', 5000: '5k' },
    },
    solver: {
      label: 'Mètode',
      help: 'Jacobi i Gauss-Seidel recullen llum a cada pedaç per torn. El tret reparteix la del més brillant.',
      options: { jacobi: 'Jacobi', 'gauss-seidel': 'Gauss-Seidel', shooting: 'Tret progressiu' },
    },
    shading: {
      label: 'Ombreig',
      help: 'Un color per pedaç, o colors amitjanats als vèrtexs i interpolats.',
      options: { flat: 'Pla', interpolated: 'Interpolat' },
    },
    showEdges: { label: 'Malla', help: 'Dibuixa el contorn dels pedaços.' },
    stepByStep: {
      label: 'Pas a pas',
      help: 'Mostra la solució després d’una iteració donada, en lloc de la convergida.',
    },
    iteration: { label: 'Iteració', help: 'Escombrades de tots els pedaços, o trets individuals.' },
    tolerance: { label: 'Tolerància', help: 'El mètode s’atura amb aquest residu, o després de 150 escombrades.' },
    exposure: exposureTextCa,
    probe: { label: 'Sonda', help: 'Un punt del món; es mostra el pedaç més proper.' },
    scene: {
      label: 'Escena',
      help: 'La descripció d’escena de RayTree. Tota superfície és difusa i d’una cara, i un pla infinit es retalla a 10 × 10. Ignora kr, kt, ks, ambient i background.',
    },
  },
  presets: {
    'color-bleeding': {
      label: 'Sagnat de color',
      caption:
        'Cada pedaç il·lumina els altres, així que les parets tenyeixen les caixes. La solució val des de qualsevol punt de vista.',
    },
    patches: { label: 'Pedaços', caption: 'La solució és un valor per pedaç. L’ombreig suau només els interpola.' },
    'form-factors': {
      label: 'Factors de forma',
      caption: 'Com més blau és un pedaç, més ocupa del que veu el triat: proper, de cara i sense tapar.',
    },
    'first-bounce': {
      label: 'Una escombrada',
      caption: 'Una escombrada de Jacobi és la llum directa. Avança: cada escombrada afegeix un rebot.',
    },
    shooting: {
      label: 'Tret',
      caption: 'El pedaç amb més llum pendent l’envia a tots els altres, així que pocs trets ja donen una imatge.',
    },
    'coarse-mesh': {
      label: 'Malla grossa',
      caption: 'La vora d’una ombra no pot ser més fina que els pedaços, així que aquí les ombres es difuminen.',
    },
  },
  values: {
    patchCount: 'El nombre de pedaços creats.',
    patch: 'L’índex del pedaç triat; null en una escena buida.',
    formFactors: 'La fila de la matriu del pedaç triat.',
    rowSum: 'La suma d’aquesta fila: 1 en una habitació tancada, i menys si s’escapa llum.',
    radiosity: 'La B del pedaç triat, en RGB lineal. La seva radiància és B / π.',
    iterations: 'Les escombrades o trets de la solució mostrada.',
    residual: 'La potència pendent, o la que ha canviat a l’última escombrada, com a fracció de l’emesa.',
    objectRadiance: 'La radiància mitjana de cada objecte de l’escena.',
    emissions: 'L’E de cada objecte de l’escena, com a mitjana de R, G i B.',
    reflectances: 'El mateix per a ρ.',
  },
  steps: {
    mesh: {
      label: 'Malla',
      caption: 'Cada superfície es divideix en pedaços, cadascun amb una reflectància i una radiositat desconeguda.',
    },
    'form-factors': {
      label: 'Factors de forma',
      caption:
        'Un factor de forma és la fracció de la llum d’un pedaç que arriba a un altre. Només depèn de la geometria.',
    },
    solve: { label: 'Resoldre', caption: 'Iterar B = E + ρFB reparteix la llum fins que amb prou feines canvia.' },
  },
  valueLabels: {
    radiosity: 'Radiositat (RGB)',
    emissions: 'E',
    reflectances: 'ρ',
    rowSum: 'F total',
    patch: 'Pedaç, des de 0',
  },
  exercises: {
    jacobi: {
      question:
        'Dos pedaços iguals es miren amb factor de forma 0,2, i tots dos reflecteixen 0,8. El de dalt emet E = 10 en R, G i B; el de baix no emet. Partint de B = E, troba la radiositat del de dalt després d’aquest nombre d’escombrades de Jacobi.',
      method:
        'Cada escombrada fa B₁ = 10 + 0,8 · 0,2 · B₂ i B₂ = 0,8 · 0,2 · B₁, tots dos amb els valors de l’escombrada anterior.',
    },
    'two-emitters': {
      question:
        'Dos pedaços grisos iguals es miren amb factor de forma F. E i ρ donen primer el de baix. Partint de B = E, troba la radiositat del de baix després d’aquestes escombrades de Jacobi.',
      method:
        'Cada escombrada fa B₁ = E₁ + ρ₁ F B₂ i B₂ = E₂ + ρ₂ F B₁, tots dos amb els valors de l’escombrada anterior.',
    },
  },
  mistakes: {
    sweepShort: 'Hi falta una escombrada. B = E és l’inici, no una escombrada.',
    newValues: 'Això és Gauss-Seidel. Jacobi només fa servir els valors de l’escombrada anterior.',
    converged: 'Aquesta és la solució final, que necessita més escombrades.',
  },
  tour: {
    bleeding: {
      title: 'Per què és vermella una caixa blanca?',
      text: 'La làmpada és blanca, i la caixa també. Però la paret vermella també la il·lumina, i la caixa il·lumina al seu torn la paret. Cada superfície és una làmpada per a les altres.',
    },
    patches: {
      title: 'Divideix la sala en pedaços',
      text: 'Cada **pedaç** té una incògnita: la llum que en surt, la seva **radiositat** B. És el que emet, més el que reflecteix de la llum dels altres pedaços.',
    },
    'form-factors': {
      title: 'Qui veu qui?',
      text: 'Com més blau és un pedaç, més ocupa del que veu el pedaç i. Aquesta fracció és el **factor de forma** F. Compten més els propers i de cara; els tapats, gens.',
      task: 'Porta el pedaç i on no vegi la làmpada.',
      pointer: 'làmpada',
    },
    sweeps: {
      title: 'Un rebot per escombrada',
      text: 'Cada pedaç **recull** llum de tot el que veu. Després d’una escombrada només ha arribat la de la làmpada, i el sostre és negre. Cada nova escombrada afegeix un rebot.',
      task: 'Avança fins que el canvi, o residu, baixi del 5 %.',
    },
    shooting: {
      title: 'Primer el més brillant',
      text: 'Una escombrada necessita tots els factors de forma. El **tret**, només els d’un pedaç: el que té més llum pendent la reparteix als altres. Quatre trets ja donen una imatge.',
      task: 'Reprodueix fins que arribi llum al sostre.',
    },
    'coarse-mesh': {
      title: 'No més fi que la malla',
      text: 'Cada pedaç desa un valor, així que amb pedaços grans les ombres de les caixes es difuminen. Reduir-los ho arregla, però el doble de pedaços demana el quàdruple de factors de forma.',
      task: 'Fes servir 800 pedaços i observa el terra.',
    },
    'any-view': {
      title: 'Una solució per a tota vista',
      text: 'L’ull no hi ha intervingut. Les superfícies mats es veuen igual de clares des de tot arreu, així que una solució serveix per a tota vista. Per això mateix, la radiositat no té miralls.',
      task: 'Gira l’habitació: no es recalcula res.',
    },
  },
  labels: {
    ignored: rayLabelsCa.ignored,
    scene: 'L’escena en pedaços, amb el pedaç triat marcat.',
    patch: 'Pedaç i',
    shooter: 'últim tret',
    iterations: 'Iteracions',
    hemisphere: 'Els pedaços que veu el triat, projectats sobre el seu hemisferi i després sobre un disc.',
    patchTitle: 'Pedaç {patch} de {count}',
    nusselt: 'L’hemisferi des de dalt. Cada pedaç cobreix F del disc.',
    rowSum: 'Σ F',
    row: 'Els factors de forma del pedaç triat a cadascun dels altres.',
    rowTitle: 'Fila i de la matriu F',
    patchAxis: 'pedaç j',
    convergence: 'El residu segons el nombre d’iteracions.',
    residual: 'Residu',
    sweeps: 'escombrades',
    shots: 'trets',
    source: 'Emesa, E',
    reflectance: 'Reflectància, ρ',
    arriving: 'Rebuda, Σ F B',
    radiosity: 'Radiositat, B',
    state: 'Iteració {iterations}, residu {percent} %.',
    stuck: 'No convergeix: el residu és del {percent} %.',
    empty: 'L’escena no té superfícies per dividir en pedaços.',
    unknowns: 'Pedaços, i per tant incògnites: **{count}**',
    seen: 'Pedaços a la vista: {count}',
    progress: 'Iteració {iterations}, residu {percent} %',
  },
}
