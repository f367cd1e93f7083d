import { lightLabelsCa } from '#i18n'
import type { text as english } from './text'

const caption = 'Des de l’umbra no es veu gens la llum, i des de la penombra només se’n veu una part.'

export const text: typeof english = {
  title: 'Ombres suaus',
  teaches:
    'Una llum amb àrea projecta una umbra i una penombra, amb amplades que surten de triangles semblants. La sonda mira cap a la llum i mesura quanta en tapa l’oclusor, de manera exacta o amb unes poques mostres. Aquí la brillantor és només aquesta fracció, sense cosinus ni atenuació.',
  hint: 'Arrossega P o la llum.',
  caption,
  params: {
    lightSize: { label: 'Mida de la llum l', help: 'El diàmetre o el costat. Amb 0 és un punt.' },
    occluderSize: { label: 'Mida de l’oclusor o', help: 'El diàmetre o el costat.' },
    lightDistance: { label: 'Llum–oclusor a', help: 'L’alçada de la llum sobre l’oclusor.' },
    receiverDistance: { label: 'Oclusor–terra b', help: 'L’alçada de l’oclusor sobre el terra.' },
    shape: { label: 'Forma', help: 'De la llum i de l’oclusor.', options: { disc: 'Disc', square: 'Quadrat' } },
    method: {
      label: 'Mètode',
      help: 'L’àrea visible exacta, raigs d’ombra a punts fixos de la llum, o raigs a altres punts a cada píxel.',
      options: { exact: 'Exacte', grid: 'Graella', jittered: 'Jitter' },
    },
    samples: {
      label: 'Mostres per costat',
      help: 'La llum es divideix en aquest nombre de files i columnes, amb un raig a cada cel·la.',
    },
    seed: { label: 'Llavor', help: 'Tria el jitter.' },
    probe: { label: 'Sonda', help: 'Un punt del terra: x i z des de sota el centre de la llum.' },
  },
  presets: {
    basics: { label: 'Bàsic', caption },
    'point-light': {
      label: 'Llum puntual',
      caption: 'Un punt o es veu o està ocult, així que la seva ombra no té penombra.',
    },
    contact: { label: 'Contacte', caption: 'Com més a prop del terra és l’oclusor, més nítida és la seva ombra.' },
    'no-umbra': {
      label: 'Sense umbra',
      caption: 'Una llum gran sobresurt al voltant d’un oclusor petit. L’umbra acaba a l’aire i comença l’antumbra.',
    },
    banding: {
      label: 'Bandes',
      caption: 'Unes poques mostres fixes fan de llums puntuals, cadascuna amb la seva ombra dura.',
    },
    noise: {
      label: 'Soroll',
      caption: 'Amb altres mostres a cada píxel, el mateix nombre de raigs dona soroll en lloc de bandes.',
    },
  },
  values: {
    umbraWidth: 'L’amplada de la regió del terra que no veu gens la llum; 0 si no n’hi ha.',
    penumbraWidth: 'L’amplada, a un costat, de la franja on la vora de l’oclusor travessa la llum.',
    antumbraWidth: 'L’amplada de la regió que veu llum al voltant de tot l’oclusor; 0 si hi ha umbra.',
    visibility: 'La fracció de l’àrea de la llum que veu la sonda.',
    estimate:
      'La fracció de les mostres de la sonda que arriben a la llum; null amb el mètode exacte. El jitter varia a cada píxel.',
    region: 'On és la sonda: lit, penumbra, umbra o antumbra.',
  },
  choices: { region: { lit: 'Plena llum', penumbra: 'Penombra', umbra: 'Umbra', antumbra: 'Antumbra' } },
  valueLabels: {
    umbraWidth: 'Umbra',
    penumbraWidth: 'Penombra',
    visibility: 'Fracció visible',
    lightDistance: 'Llum–oclusor a',
    receiverDistance: 'Oclusor–terra b',
  },
  exercises: {
    widths: {
      question:
        'Una llum d’amplada l està centrada a una alçada a sobre un oclusor d’amplada o, que és a b del terra. Tots tres són paral·lels. Al terra, quant fa tota l’umbra, i la penombra d’un costat?',
      method:
        'El centre de la llum fa una ombra d’amplada o (a + b) / a. La penombra, d’amplada l b / a, queda la meitat dins de la seva vora.',
    },
    'visible-share': {
      question:
        'Una llum quadrada de costat l està centrada a una alçada a sobre un quadrat alineat de costat o, a b del terra. Quant fa la penombra d’un costat? Quina fracció de llum veu la sonda, a (x, z) des del centre?',
      method:
        'La penombra fa l b / a, amb el centre a x = o (a + b) / 2a. Al llarg d’ella la fracció puja linealment de 0 a 1.',
    },
  },
  mistakes: {
    hardShadow: 'Aquesta és l’ombra d’una llum puntual. Mitja penombra de cada costat hi queda a dins.',
    bothSides: 'Això són tots dos costats junts.',
    hiddenShare: 'Aquesta és la fracció amagada.',
  },
  tour: {
    question: {
      title: 'Per què són suaus les ombres?',
      text: 'Una llum puntual o es veu o no, i l’ombra té una vora nítida. Però cap llum real no és un punt.',
      task: 'Fes la llum més gran.',
    },
    'look-up': {
      title: 'Mira amunt des de P',
      text: 'Des de P, l’oclusor verd tapa només part de la llum taronja, i P queda a mitja llum: és la **penombra**. On la tapa tota és l’**umbra**.',
      task: 'Arrossega P fins a amagar la llum.',
    },
    contact: {
      title: 'Quant fa la vora?',
      text: 'Els raigs dels dos extrems de la llum es creuen a la vora de l’oclusor i s’obren fins a terra. La penombra fa la mida de la llum per b / a.',
      task: 'Abaixa l’oclusor fins a terra.',
    },
    'no-umbra': {
      title: 'Una llum que no es deixa tapar',
      text: 'Ara la llum sobresurt per tot el contorn de l’oclusor. L’umbra s’acaba a l’aire, i P queda més enllà, a l’**antumbra**.',
      task: 'Redueix la llum fins que l’umbra arribi.',
    },
    banding: {
      title: 'Estima-ho amb raigs',
      text: 'Un renderitzador poques vegades pot mesurar aquesta àrea, així que llança raigs a uns quants punts de la llum. Nou punts fixos fan nou ombres dures: surten **bandes**.',
    },
    noise: {
      title: 'Canvia bandes per soroll',
      text: 'Amb **jitter**, cada píxel tria uns altres punts. Els mateixos nou raigs fan gra en lloc de bandes, i més raigs l’allisen.',
      task: 'Afegeix mostres fins a esborrar el gra.',
    },
  },
  labels: {
    ...lightLabelsCa,
    section: 'Una secció vertical de la llum, l’oclusor, l’umbra i la penombra.',
    scene: 'L’oclusor entre la llum i el terra, amb la seva ombra suau.',
    seen: 'La llum tal com la veu la sonda, amb l’oclusor al davant.',
    seenTitle: 'La llum des de P',
    plot: 'La fracció visible de la llum al llarg del terra.',
    visible: 'llum visible',
    occluder: 'Oclusor',
    floorProbe: 'Sonda P al terra',
    umbra: 'umbra',
    penumbra: 'penombra',
    antumbra: 'antumbra',
    lit: 'plena llum',
    penumbraWidth: 'Penombra',
    hardWidth: 'Ombra dura',
    blurWidth: 'Imatge de la llum',
    umbraWidth: 'Umbra',
    antumbraWidth: 'Antumbra',
    sees: 'P veu el **{percent} %** de la llum: {region}.',
    sampled: 'P veu el **{percent} %** de la llum, i hi arriben **{reached} de {count}** raigs.',
  },
}
