import type { text as english } from './text'

const caption =
  'La llum arriba de L i es dispersa. El radi del lòbul mostra la BRDF: com brilla la superfície vista des de cada direcció.'

export const text: typeof english = {
  title: 'BRDF',
  teaches:
    'Una BRDF diu com es reparteix entre totes les direccions la llum que arriba d’una. La figura mostra cinc models com a lòbul 3D, gràfica polar i bola il·luminada, i comprova les dues coses que compleix un material real: ser recíproc i no reflectir més del que rep. Al costat s’hi pot obrir una BRDF mesurada, en format MERL. Els lòbuls s’escalen al seu màxim.',
  hint: 'Arrossega L o V.',
  caption,
  params: {
    brdf: {
      label: 'Model',
      help: 'La part especular que se suma a la de Lambert. Cook-Torrance usa la D de Beckmann i la F de Schlick.',
      options: { lambert: 'Lambert', phong: 'Phong', blinn: 'Blinn', 'cook-torrance': 'Cook-Torrance', ward: 'Ward' },
    },
    kd: { label: 'Difusa kd', help: 'L’albedo ρ de Lambert.' },
    ks: { label: 'Especular ks', help: 'El pes de la part especular.' },
    shininess: { label: 'Exponent n', help: 'Com més gran, més estret el lòbul.' },
    normalization: {
      label: 'Normalització',
      help: 'Escalada per reflectir ks amb incidència normal (a Blinn, cₙ ≈ (n + 8)/8π); sense escalar; la fórmula clàssica d’ombreig, dividida per N · L; o simplement kd + ks cosⁿα, sense cap π.',
      options: { energy: 'Energia', none: 'Cap', classic: 'Clàssica', plain: 'Simple' },
    },
    roughness: {
      label: 'Rugositat',
      help: 'La m de Beckmann, o l’αx de Ward al pla d’incidència. A la fórmula de Ward, s² = ((Hx/αx)² + (Hy/αy)²) / (N · H)², i μ és el cosinus d’una direcció amb N.',
    },
    roughnessY: { label: 'Rugositat transversal', help: 'L’αy de Ward, perpendicular al pla d’incidència.' },
    f0: { label: 'F₀', help: 'La reflectància de Fresnel amb incidència normal.' },
    piIn: {
      label: '1/π va a',
      help: 'Uns cursos escriuen la BRDF de Lambert com a ρ/π; d’altres escriuen ρ i deixen l’1/π a la llum.',
      options: { brdf: 'la BRDF', light: 'la llum' },
    },
    incidence: { label: 'Incidència', help: 'L’angle entre N i L.' },
    viewAngle: { label: 'Angle de vista', help: 'L’angle entre N i V, positiu cap al costat especular.' },
    timesCosine: { label: 'Per cos θ', help: 'Dibuixa f · (N · V), la integral del qual és l’energia reflectida.' },
    measured: {
      label: 'Mesurada (MERL)',
      help: 'Una BRDF isòtropa en el format binari de MERL, per URL o com a File.',
      options: { none: 'Cap' },
    },
  },
  presets: {
    basics: { label: 'Phong', caption },
    lambert: {
      label: 'Lambert',
      caption: 'Una constant ρ/π en totes les direccions: amb el cosinus, la integral és exactament ρ.',
    },
    'too-much-energy': {
      label: 'Excés',
      caption: 'Aquí kd + ks = 1, però el lòbul sense normalitzar reflecteix més llum de la que arriba.',
    },
    'not-reciprocal': {
      label: 'No recíproca',
      caption: 'La fórmula clàssica dona un altre valor quan la llum i l’ull s’intercanvien.',
    },
    'off-specular': {
      label: 'Cook-Torrance',
      caption: 'En una superfície rugosa amb llum rasant, el màxim queda més enllà de la direcció especular R.',
    },
    'brushed-metal': {
      label: 'Ward',
      caption: 'El metall raspallat és més rugós a través dels solcs que al llarg, i el lòbul s’obre en ventall.',
    },
    plain: {
      label: 'Sense π',
      caption:
        'Escrita sense π, f val kd + ks en la direcció R. Però aleshores la part difusa reflecteix π vegades kd.',
    },
  },
  values: {
    value: 'f(L, V), en 1/sr.',
    reversed: 'f(V, L).',
    reciprocal: 'Si totes dues són iguals.',
    albedo: 'La fracció de la llum de L que es reflecteix, per integració numèrica.',
    measuredValue: 'La f(L, V) mesurada, en RGB; null sense fitxer.',
    measuredAlbedo: 'La seva fracció reflectida, en mitjana sobre RGB.',
  },
  valueLabels: { value: 'Valor f' },
  exercises: {
    'phong-value': {
      question:
        'Troba f = kd/π + ks (R · V)ⁿ (n + 2)/(2π). L, N i V són en un pla, i un angle de vista positiu queda al costat de R.',
      method: 'R forma amb N l’angle d’incidència, així que R · V és el cosinus de la diferència dels dos angles.',
    },
    'blinn-value': {
      question:
        'Troba f = kd/π + ks (N · H)ⁿ; H biseca L i V. Els angles són des de N, en un pla; el de V és negatiu al costat de L.',
      method: 'L’angle de N a H és la meitat de la diferència dels dos angles.',
    },
  },
  mistakes: {
    noPi: 'El terme difús és kd/π, no kd.',
    notNormalised: 'Hi falta el factor que normalitza el lòbul.',
    mirrorForHalf: 'Això fa servir R · V. L’angle de N a H és la meitat.',
  },
  tour: {
    matte: {
      title: 'On va la llum?',
      text: 'El feix taronja arriba a un punt i es dispersa. Una superfície mat, com el guix, es veu igual de clara des de qualsevol banda: les fletxes liles fan la mateixa llargada.',
    },
    glossy: {
      title: 'La lluentor té direcció',
      text: 'Una superfície lluent envia més llum a prop de la direcció especular R. Les puntes de les fletxes tracen un **lòbul**, i a la bola apareix una lluentor.',
      task: 'Arrossega la llum: el lòbul la segueix.',
    },
    value: {
      title: 'Dues direccions, un nombre',
      text: 'El radi rosa f diu quanta llum de L arriba a un ull situat a V. La funció f(L, V) és la **BRDF** del material.',
      task: 'Porta l’ull on f és màxima.',
    },
    exponent: {
      title: 'La forma és el material',
      text: 'Aquest lòbul ample reparteix la llum, i la bola té una lluentor àmplia i suau. Una superfície més llisa té un lòbul més estret; un mirall, només una agulla.',
      task: 'Poleix la bola: apuja l’exponent.',
    },
    energy: {
      title: 'No tot lòbul pot existir',
      text: 'Sumant totes les direccions, aquest lòbul retorna més llum de la que arriba. Un material real **conserva l’energia**: reflecteix com a molt el 100 %.',
      task: 'Abaixa ks fins que el material sigui plausible.',
    },
    reciprocity: {
      title: 'Intercanvia la llum i l’ull',
      text: 'Un material real dona la mateixa f si L i V s’intercanvien: és **recíproc**. La fórmula clàssica de Phong no ho compleix, com mostren els dos nombres.',
      task: 'Busca una normalització que els iguali.',
    },
  },
  labels: {
    scene: 'El lòbul de la BRDF sobre una superfície plana, amb les direccions L, N, R i V.',
    polarTitle: 'Al pla d’incidència',
    polar: 'Una gràfica polar del lòbul.',
    litBall: 'Bola (sRGB)',
    ball: 'Una bola d’aquest material.',
    measured: 'Mesurada',
    measuredBall: 'Una bola del material mesurat.',
    light: 'Llum L',
    eye: 'Ull V',
    albedo: 'Energia reflectida',
    noPi: 'No hi ha π, ni a la BRDF ni a la llum.',
    piInBrdf: 'L’1/π és a la BRDF.',
    piInLight: 'L’1/π és a la llum.',
    possible: 'Recíproca i ≤ 1: aquí és **plausible**',
    tooMuch: 'Més de la que arriba: **impossible**',
    notReciprocal: 'No és recíproca: **impossible**',
    reflects: 'reflecteix',
    plausible: 'plausible',
    impossible: 'impossible',
    surface: 'superfície',
  },
}
