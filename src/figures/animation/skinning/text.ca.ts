import type { text as english } from './text'

export const text: typeof english = {
  title: 'Skinning',
  teaches:
    'Un vertex shader mou cada vèrtex d’un braç amb una barreja ponderada de dos ossos. En barrejar-ne les matrius, el colze s’enfonsa i la torsió l’escanya com un embolcall de caramel. Els quaternions duals conserven la mida de cada anell, però fan bony. Les blend shapes afegeixen detall esculpit abans que actuïn els ossos.',
  hint: 'Arrossega els dits o el polze.',
  caption: 'Cada vèrtex segueix una barreja dels dos ossos, amb els pesos que n’indica el color.',
  params: {
    method: {
      label: 'Barreja',
      help: 'Si els ossos es barregen com a matrius o com a quaternions duals.',
      options: { linear: 'Lineal', 'dual-quaternion': 'Quaternió dual' },
    },
    bend: {
      label: 'Flexió',
      help: 'El gir de l’avantbraç sobre z, al colze (2; 0; 0). En repòs, el braç segueix l’eix +x.',
    },
    twist: { label: 'Torsió', help: 'El gir de l’avantbraç sobre el seu propi eix.' },
    weight: {
      label: 'Pes a P',
      help: 'Tria l’anell que es mesura pel seu pes per a l’os de l’avantbraç. El del braç en té la resta.',
    },
    blendWidth: { label: 'Zona de barreja', help: 'La longitud en què el pes passa d’un os a l’altre. Cada os fa 2.' },
    t: { label: 'Fracció de la postura', help: 'Escala la flexió, la torsió i les blend shapes, des del repòs a 0.' },
    display: {
      label: 'Mostra',
      help: 'Què acompanya el braç. Les blend shapes només s’apliquen mentre es veuen.',
      options: {
        limb: 'Només el braç',
        ring: 'L’anell de P',
        weights: 'Pesos',
        'both-methods': 'Les dues barreges',
        'blend-shapes': 'Blend shapes',
      },
    },
    muscle: { label: 'Múscul', help: 'Quant s’afegeix de la primera blend shape. Amb 1 queda com es va esculpir.' },
    ridges: { label: 'Plecs', help: 'Quant s’afegeix de la segona blend shape.' },
  },
  presets: {
    basics: {
      label: 'Dos ossos',
      caption: 'La pell taronja segueix el primer os, i la blava, el segon. Al colze en segueix una barreja.',
    },
    weights: {
      label: 'Pesos',
      caption: 'Al llarg del braç, el pes d’un os baixa i el de l’altre puja. Sempre sumen 1.',
    },
    'collapsing-elbow': {
      label: 'Colze enfonsat',
      caption: 'La barreja de dues matrius fa drecera, i l’anell s’encongeix respecte al discontinu, el de repòs.',
    },
    'candy-wrapper': {
      label: 'Efecte caramel',
      caption: 'Amb mitja volta, els ossos porten un vèrtex a costats oposats, i la mitjana cau a l’eix.',
    },
    'dual-quaternions': {
      label: 'Quaternions duals',
      caption: 'Els quaternions duals donen un moviment rígid: cada anell conserva la mida, però el colze fa bony.',
    },
    'blend-shapes': {
      label: 'Blend shapes',
      caption: 'Cada forma esculpida és un desplaçament per vèrtex. S’escalen i se sumen, i després actuen els ossos.',
    },
  },
  values: {
    radius:
      'Del centre de l’anell a P, com a fracció del valor en repòs. P és en la direcció de l’eix del colze, així que només el canvia la torsió.',
    narrowest: 'El radi mínim de l’anell, com a fracció del de repòs. La flexió també el canvia.',
    point: 'On porten P els ossos.',
    restPoint: 'On és P abans, amb les blend shapes que hi hagi.',
  },
  valueLabels: {
    radius: 'Radi ÷ radi en repòs',
    narrowest: 'Radi mínim ÷ radi en repòs',
    point: 'P deformat, amb el colze a (2; 0; 0)',
    restPoint: 'P en repòs',
    weight: 'Pes de l’avantbraç',
  },
  exercises: {
    'twisted-ring': {
      question:
        'El braç està quiet i l’avantbraç es torça. Amb skinning lineal, quina fracció del radi conserva un anell amb aquest pes?',
      method:
        'A la secció, un os deixa un vèrtex a (1; 0) i l’altre el porta a (cos θ; sin θ). Pondera’ls amb 1 − w i w, suma’ls i calcula’n la longitud.',
    },
  },
  mistakes: {
    squared: 'Aquest és el quadrat del radi.',
    halfway: 'cos(θ/2) només val on els dos pesos són iguals.',
    rigid: 'La barreja de dues matrius de rotació no és una rotació, i l’anell no conserva la mida.',
  },
  tour: {
    rigid: {
      title: 'Dos ossos, una pell',
      text: 'Qui anima només gira els ossos. Si cada vèrtex en segueix només un, el braç es doblega com un tub trencat. Com pot la pell envoltar el colze?',
      task: 'Eixampla la barreja fins a suavitzar-lo.',
    },
    weights: {
      title: 'Seguir-los tots dos',
      text: 'Cada vèrtex té un **pes** per os, en taronja i blau. Va a la mitjana ponderada dels llocs on el portarien: **skinning lineal**.',
      task: 'Porta P on gairebé tot és blau.',
    },
    elbow: {
      title: 'El colze s’enfonsa',
      text: 'En repòs, l’anell rosa era com el discontinu. Com més es doblega el colze, més s’aplana, com en una mànega.',
      task: 'Doblega fins que el mínim baixi de la meitat.',
    },
    why: {
      title: 'La mitjana fa drecera',
      text: 'La torsió mostra per què. Cada os tot sol deixaria P al cercle discontinu. La mitjana cau a la recta que els uneix, per dins.',
      task: 'Torça fins que l’anell desaparegui.',
    },
    dual: {
      title: 'L’efecte caramel',
      text: 'Mitja volta redueix el braç a un punt. La solució és barrejar moviments, no posicions. Un **quaternió dual** desa un gir i una translació, i les seves barreges continuen sent rígides.',
      task: 'Canvia a quaternions duals.',
    },
    bulge: {
      title: 'Res no és de franc',
      text: 'Amb quaternions duals, cada anell gira sobre l’articulació amb tota la seva mida. El colze ja no s’enfonsa, però fa bony. Cap barreja no sap de músculs.',
    },
    shapes: {
      title: 'Esculpir la resta',
      text: 'Per això s’esculpeixen còpies de la malla: **blend shapes**. Abans de moure els ossos se suma la quantitat que es vulgui de cada diferència. Així s’animen les cares.',
      task: 'Exagera el múscul, sense plecs.',
    },
  },
  labels: {
    scene: 'Un braç amb dos ossos, acolorit de taronja a blau segons els pesos.',
    otherScene: 'La mateixa postura amb l’altra barreja.',
    shapeScene: 'El braç en repòs, amb una blend shape completa.',
    section: 'L’anell de P vist de cara, dins del cercle que formava en repòs.',
    plot: 'El pes de cada os al llarg del braç.',
    linear: 'Barreja lineal',
    'dual-quaternion': 'Quaternions duals',
    probe: 'Sonda P',
    bend: 'Flexió',
    twist: 'Torsió',
    weight: 'Pes',
    time: 'Del repòs a la postura',
    first: 'os 1',
    second: 'os 2',
    muscle: 'Múscul',
    ridges: 'Plecs',
    sum: 'Repòs + **{muscle}** múscul + **{ridges}** plecs',
    along: 'al llarg del braç',
    weightAxis: 'pes',
    ring: 'L’anell de P',
    radius: 'Radi a P',
    narrowest: 'Mínim',
    matrix: 'La barreja a P, com a matriu',
    shares:
      'Tots dos són fraccions del radi en repòs. La flexió aplana l’anell, però no en canvia el radi en la direcció de l’eix del colze, on és P.',
  },
}
