import type { text as english } from './text'

export const text: typeof english = {
  title: 'Composició',
  teaches:
    'El lloc de cada cosa a l’enquadrament decideix què es veu primer. Mou els motius, la càmera i el sol d’un petit paisatge, amb guies de terços, línies de força, espai positiu i negatiu, i pes visual. Es calculen a partir de la imatge, i són regles pràctiques de pintor, no lleis de la visió.',
  hint: 'Arrossega una anella.',
  caption: 'El lloc, la llum i el color decideixen on va la mirada. Cada guia és una regla pràctica.',
  params: {
    overlay: {
      label: 'Guia',
      help: 'Una regla pràctica, calculada a partir de la imatge.',
      options: { none: 'Cap', thirds: 'Terços', lines: 'Línies', space: 'Espai', weight: 'Pes' },
    },
    treePosition: { label: 'Arbre', help: 'Les seves x i z a terra, en metres.' },
    figurePosition: { label: 'Figura', help: 'On és la persona, com a x i z.' },
    grovePosition: { label: 'Arbreda', help: 'El centre dels altres arbres, com a x i z.' },
    grove: {
      label: 'Plantació',
      help: 'Com es disposen els altres arbres. Un passeig voreja un camí.',
      options: { none: 'Cap', cluster: 'Grup', scattered: 'Dispersa', row: 'Filera', avenue: 'Passeig' },
    },
    accent: { label: 'Color de l’arbre', help: 'Del dels altres arbres, a 0, a un de càlid, a 1.' },
    showFigure: { label: 'Mostra la figura', help: 'Si hi ha una persona al paisatge.' },
    mood: {
      label: 'Ambient',
      help: 'Els colors del cel, la terra i la llum.',
      options: { golden: 'Daurat', noon: 'Migdia', mist: 'Boira', winter: 'Hivern' },
    },
    sunAzimuth: { label: 'Direcció del sol', help: '0° és de cara, i 90° a la dreta.' },
    sunElevation: { label: 'Altura del sol', help: 'L’angle sobre l’horitzó. Un sol baix dibuixa ombres llargues.' },
    cameraPosition: { label: 'Càmera', help: 'Les seves x i z. Es manté anivellada i mira cap a −z.' },
    cameraHeight: { label: 'Alçada de la càmera', help: 'En metres.' },
    vanishingPoint: {
      label: 'Punt de fuga',
      help: 'On cau el davant a l’enquadrament, de (0, 0) a baix a l’esquerra a (1, 1). Fixa l’horitzó.',
    },
    zoom: { label: 'Zoom', help: 'Amb 1, l’alçada de l’enquadrament és 0,64 vegades la seva distància.' },
    format: {
      label: 'Format',
      help: 'La forma de l’enquadrament.',
      options: { landscape: '3:2', wide: '2:1', square: '1:1', portrait: '2:3' },
    },
  },
  presets: {
    thirds: { label: 'Terços', caption: 'Una regla pràctica: posa els motius on es creuen els terços.' },
    'no-focus': {
      label: 'Sense focus',
      caption: 'Coses iguals, repartides per igual: la mirada vaga sense on aturar-se.',
    },
    contrast: { label: 'Contrast', caption: 'Un arbre és diferent de tots els altres, i la mirada hi va primer.' },
    isolation: {
      label: 'Aïllament',
      caption: 'L’arbre solitari és com els altres. El buit que l’envolta el fa protagonista.',
    },
    balance: {
      label: 'Equilibri',
      caption: 'Com en un gronxador, una forma pesant prop del centre n’equilibra una de lleugera i allunyada.',
    },
    diagonals: {
      label: 'Diagonals',
      caption: 'Vist de costat, el camí és una diagonal que porta la mirada a l’arbre vermell.',
    },
    'shadow-lines': {
      label: 'Línies d’ombra',
      caption: 'Un sol baix traça línies en un camp buit, i porten cap a la figura.',
    },
    cropping: {
      label: 'Retall',
      caption: 'Un enquadrament vertical talla l’arbre, que sembla continuar, i s’alça sobre la figura.',
    },
    'warm-and-cool': {
      label: 'Càlid i fred',
      caption: 'Els colors càlids avancen i els freds reculen: un sol taronja sosté tot el blau.',
    },
  },
  values: {
    treePoint: 'On apareix el centre de la capçada, de (0, 0) a baix a l’esquerra a (1, 1); null darrere la càmera.',
    thirdsDistance: 'D’allà a l’encreuament de terços més proper.',
    leadingLines:
      'Fins a sis vores llargues i inclinades, per transformada de Hough. Cadascuna és x i y de l’extrem inferior i del superior.',
    positiveShare: 'La fracció de la imatge que cobreixen els arbres i la figura.',
    weights: 'Les fraccions de pes visual de l’arbre, la figura, l’arbreda i la resta.',
    centres: 'On s’equilibra cadascun dels quatre; el centre, si no pesa gens.',
    balancePoint: 'On s’equilibra tota la imatge.',
  },
  valueLabels: {
    treePoint: 'Arbre a l’enquadrament',
    weights: 'Pesos',
    centres: 'Centres (x; y)',
    balancePoint: 'Punt d’equilibri',
  },
  exercises: {
    balance: {
      question:
        'L’arbre, la figura, l’arbreda i el fons tenen aquestes fraccions del pes visual, en aquests llocs de l’enquadrament. On s’equilibra la imatge?',
      method: 'Com un centre de masses: multiplica cada centre pel seu pes i suma’ls.',
    },
  },
  mistakes: { plainMean: 'Aquesta és la mitjana simple. Una part més pesant estira més.' },
  tour: {
    question: {
      title: 'On cal mirar?',
      text: 'Tots els arbres s’assemblen, i la mirada vaga. Una imatge necessita un **centre d’interès**, i el més ràpid és que una cosa sigui diferent.',
      task: 'Canvia el color d’un arbre fins que destaqui.',
    },
    thirds: {
      title: 'Fora del centre',
      text: 'Al bell mig, l’arbre vermell parteix la imatge en dues i la deixa estàtica. La **regla dels terços**, una regla pràctica, el posa sobre una línia blanca.',
      task: 'Arrossega l’arbre fins a un terç.',
    },
    balance: {
      title: 'Les imatges s’inclinen',
      text: 'Els punts blancs marquen el que destaca del fons: el seu **pes visual**. Gairebé tot és a la dreta, i el gronxador s’inclina.',
      task: 'Mou els arbres fins a anivellar-lo.',
    },
    lines: {
      title: 'La mirada segueix les vores',
      text: 'Les fletxes roses són les vores inclinades més llargues de la imatge. Aquestes **línies de força** donen profunditat i porten la mirada pel camí fins a l’arbre vermell.',
    },
    shadows: {
      title: 'La llum també dibuixa',
      text: 'Aquí no hi ha camí: cada línia és la vora d’una ombra. Qui col·loca la llum també compon la imatge.',
      task: 'Gira el sol i mira com giren les línies.',
    },
    space: {
      title: 'El buit té forma',
      text: 'Les formes fosques són l’**espai positiu**, i la resta, l’**espai negatiu**. Aquí les ofega. En retallar, tots dos prenen forma.',
      task: 'Apropa’t fins que el fosc ocupi un cinquè.',
    },
    color: {
      title: 'Càlid contra fred',
      text: 'L’arbre taronja és una part petita de la imatge, però en porta gairebé tot el pes. Un color càlid avança sobre un fons fred.',
    },
  },
  labels: {
    scene: 'Un paisatge amb un arbre, una figura i una arbreda, davant de turons llunyans.',
    plan: 'L’escena des de dalt, amb el camp de la càmera i la direcció del sol.',
    tree: 'Arbre',
    figure: 'Figura',
    grove: 'Arbreda',
    rest: 'La resta',
    frame: 'Punt de fuga',
    sun: 'Sol',
    sunInSky: 'Sol al cel',
    camera: 'Càmera',
    balancePoint: 'Punt d’equilibri',
    treeWeight: 'L’arbre principal té el **{share}%** del pes visual',
    treeAt: 'L’arbre és a **{x}** de l’amplada i **{y}** de l’alçada',
    treeBehind: 'L’arbre és darrere la càmera',
    lineCount: 'Línies de força trobades: **{count}**',
    space: '**{positive}%** d’espai positiu, **{negative}%** de negatiu',
    balanced: 'El pes se centra a {x}: **equilibrada**',
    leansLeft: 'El pes se centra a {x}: **cau a l’esquerra**',
    leansRight: 'El pes se centra a {x}: **cau a la dreta**',
    weightTitle: 'Pes visual',
    share: 'Fracció',
    centre: 'Centre',
    ruleOfThumb:
      'Una regla pràctica: ΔE és la distància, en CIELAB, del color d’un punt a la mediana del fons a la seva altura. No sap res de cares, significat ni aïllament.',
    fromThirds: 'De l’arbre a l’encreuament més proper',
    positive: 'Espai positiu',
  },
}
