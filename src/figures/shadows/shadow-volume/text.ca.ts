import { lightLabelsCa, sceneParamTextCa } from '#i18n'
import type { text as english } from './text'

const caption = 'L’stencil compta els volums on entra i d’on surt cada raig. Només s’il·lumina el compte 0.'

export const text: typeof english = {
  title: 'Volums d’ombra',
  teaches:
    'Les arestes de silueta, extrudides en sentit oposat a la llum, delimiten l’espai a l’ombra. Dibuixar aquests volums al buffer de stencil en compta les cares a tots els raigs alhora. La sonda segueix un raig passada a passada, i mostra per què comptar des de l’ull falla quan l’ull és a l’ombra.',
  hint: 'Arrossega P o la llum.',
  caption,
  params: {
    method: {
      label: 'Mètode',
      help: 'Compta les cares de davant de la superfície visible, o les de darrere. Depth-fail necessita volums amb tapes.',
      options: { 'depth-pass': 'Depth-pass', 'depth-fail': 'Depth-fail' },
    },
    showVolumes: { label: 'Mostra volums', help: 'Dibuixa els costats extrudits a la vista des de fora.' },
    lightPosition: { label: 'Posició de la llum', help: 'Una llum puntual, en espai de món.' },
    eyePosition: { label: 'Posició de l’ull', help: 'En espai de món. L’ull mira al centre de l’escena.' },
    probe: { label: 'Sonda', help: 'El raig sondejat surt de l’ull i passa per aquest punt del món.' },
    ...sceneParamTextCa,
  },
  presets: {
    basics: { label: 'Bàsic', caption },
    overlap: {
      label: 'Superposició',
      caption: 'On se superposen dos volums el compte arriba a 2. Per això l’stencil compta en lloc d’alternar.',
    },
    'eye-inside': {
      label: 'Ull a dins',
      caption:
        'Depth-pass parteix de 0 a l’ull. Amb l’ull a l’ombra falta 1 a cada compte: llum i ombra s’inverteixen.',
    },
    'depth-fail': {
      label: 'Depth-fail',
      caption: 'Depth-fail compta des de l’infinit fins a la superfície, així que tant és on sigui l’ull.',
    },
    'open-mesh': {
      label: 'Malla oberta',
      caption: 'La tetera té forats, així que cada triangle projecta un volum, i els comptes pugen.',
    },
  },
  values: {
    crossings: 'Les cares que el mètode compta al raig, de prop a lluny: distance (null a l’infinit) i change (±1).',
    increments: 'Quantes cares sumen 1.',
    decrements: 'Quantes cares resten 1.',
    stencil: 'increments − decrements, mòdul 256, com al buffer.',
    lit: 'Si l’stencil val 0, de manera que l’última passada il·lumina el píxel.',
    blocked: 'Si el punt visible és realment dins d’un volum.',
    eyeInside: 'Si el raig comença dins d’un volum, al pla proper.',
    silhouetteEdges: 'Quantes arestes s’extrudeixen.',
    closed: 'Si totes les malles que projecten ombra són tancades.',
    extrusion: 'La direcció unitària en què s’extrudeix un vèrtex situat a la sonda; null a la llum mateixa.',
    extrudedToFloor: 'On talla aquesta aresta y = 0; null si no ho fa.',
  },
  steps: {
    ambient: {
      label: 'Profunditat',
      caption: 'L’escena es dibuixa només amb llum ambient, i així també s’omple el buffer de profunditat.',
    },
    enter: {
      label: 'Frontals +1',
      caption: 'Les cares frontals més properes que la superfície sumen 1. Els colors mostren l’stencil.',
    },
    leave: {
      label: 'Posteriors −1',
      caption: 'Les cares posteriors més properes que la superfície resten 1. El que no sigui 0 quedarà fosc.',
    },
    back: {
      label: 'Posteriors +1',
      caption: 'Les cares posteriors ocultes per la superfície sumen 1. Els colors mostren l’stencil.',
    },
    front: {
      label: 'Frontals −1',
      caption: 'Les cares frontals ocultes per la superfície resten 1. El que no sigui 0 quedarà fosc.',
    },
    lit: { label: 'Llum', caption: 'L’escena es redibuixa amb la llum encesa, només on l’stencil val 0.' },
  },
  valueLabels: {
    stencil: 'Stencil',
    lit: 'Es dibuixa amb llum?',
    blocked: 'De debò a l’ombra?',
    increments: 'Cares que sumen',
    decrements: 'Cares que resten',
    eyeInside: 'Ull dins d’un volum',
    extrusion: 'Direcció',
    extrudedToFloor: 'Al terra',
  },
  exercises: {
    'stencil-count': {
      question:
        'Depth-pass compta aquestes cares entre l’ull i P. L’ull és dins d’un volum o de cap. Troba l’stencil, mòdul 256, si P es dibuixa il·luminat i si és realment a l’ombra.',
      method:
        'L’stencil és entrades menys sortides; −1 passa a 255, i només s’il·lumina el 0. El compte real és 1 més amb l’ull a dins.',
    },
    extrude: {
      question:
        'Un vèrtex de la silueta, a la sonda, s’extrudeix allunyant-se d’una llum puntual. Troba la direcció unitària d’aquesta aresta del volum d’ombra, i on talla el terra y = 0.',
      method: 'L’aresta és P + k (P − L). Normalitza P − L, i tria la k que anul·la y.',
    },
  },
  mistakes: {
    swapped: 'Aquesta és la resta a l’inrevés. Per sota de 0, el compte passa a 255.',
    straightDown: 'L’aresta s’allunya de la llum; no baixa en vertical.',
  },
  tour: {
    volume: {
      title: 'L’ombra ocupa espai',
      text: 'Pren la silueta taronja de cada objecte, vista des de la llum, i extrudeix-la allunyant-la’n. Tot el que tanca aquest **volum d’ombra** lila és a l’ombra.',
      task: 'Arrossega la llum i observa les siluetes.',
    },
    count: {
      title: 'És P dins d’algun?',
      text: 'Recorre el raig blau de l’ull a P. Compta +1 en entrar en un volum i −1 en sortir-ne. Si en sobra, hi ha ombra.',
      task: 'Porta P on el compte sigui 0.',
    },
    'front-faces': {
      title: 'Tots els píxels alhora',
      text: 'La GPU dibuixa, sense color, les cares frontals dels volums. Cadascuna que queda davant de l’escena suma 1 al **buffer de stencil**: groc és 1; blau, 2; taronja, 3.',
    },
    'back-faces': {
      title: 'Resta les sortides',
      text: 'Les cares posteriors resten 1, i el raig que travessa un volum sencer torna a 0. El que continua groc és l’ombra.',
      task: 'Avança per il·luminar els píxels a 0.',
    },
    'eye-inside': {
      title: 'Amb l’ull a l’ombra',
      text: 'El compte parteix de 0, però aquest ull ja és dins d’un volum. Falta 1 a cada compte, i veu la llum i l’ombra invertides.',
      task: 'Treu l’ull del volum.',
    },
    'depth-fail': {
      title: 'Compta des de l’altre extrem',
      text: '**Depth-fail** compta les cares rere P, pel raig de traços que ve de l’infinit. Allà el compte sempre és 0, sigui on sigui l’ull.',
      task: 'Arrossega P fins a la llum.',
    },
  },
  labels: {
    ...lightLabelsCa,
    outside: 'Els objectes amb les arestes de silueta i els volums d’ombra, i el raig de l’ull a la sonda P.',
    outsideTitle: 'Des de fora',
    image: 'El que veu l’ull, amb la sonda P.',
    eye: 'Ull',
    plot: 'El compte al llarg del raig, que salta a cada cara d’un volum.',
    distance: 'distància a l’ull',
    count: 'compte',
    edges: 'Arestes de silueta',
    openEdges: 'Arestes (malla oberta)',
    increments: 'Cares que sumen 1',
    decrements: 'Cares que resten 1',
    lit: 'Stencil = **0**: P es dibuixa **il·luminat**.',
    shadowed: 'Stencil = **{stencil}**: P queda **a l’ombra**.',
    wronglyLit: 'Stencil = **0** és un **error**: P és a l’ombra, però l’ull també.',
    wronglyShadowed: 'Stencil = **{stencil}** és un **error**: P té llum, però l’ull és a l’ombra.',
    counting: 'De moment, l’stencil val **{stencil}**.',
    missed: 'El raig no toca cap superfície: no hi ha res per il·luminar.',
    tooLarge: 'Els volums es refan en moure la llum: amb més de {most} triangles **no hi ha ombres**.',
    noVolumes: 'Massa triangles: **sense ombres**.',
    noSurface: 'El raig **no toca res**.',
    litInError: 'Stencil = **0**: P té **llum per error**.',
    darkInError: 'Stencil = **{stencil}**: **ombra per error**.',
  },
}
