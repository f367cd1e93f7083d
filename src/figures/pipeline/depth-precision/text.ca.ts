import { lensRuleTextCa, lensTextCa } from '#i18n'
import type { text as english } from './text'

const caption = 'La profunditat es desa com un enter. Dues superfícies que donen el mateix no es distingeixen.'

export const text: typeof english = {
  title: 'Precisió de profunditat',
  teaches:
    'La profunditat de finestra es representa respecte a la distància per a qualsevol pla proper, pla llunyà i nombre de bits. Al costat, un cartell penja just davant d’una paret, i el test de profunditat falla on tots dos s’arrodoneixen al mateix valor. Moure el pla proper ho arregla, moure el llunyà amb prou feines ajuda, i el polygon offset separa superfícies que coincideixen.',
  hint: 'Arrossega P per la corba.',
  caption,
  params: {
    near: lensTextCa.near,
    far: lensTextCa.far,
    bits: {
      label: 'Bits',
      help: 'El buffer desa enters de 0 a 2^bits − 1. A prop de 24, l’arrodoniment en coma flotant hi afegeix el seu soroll.',
    },
    eyeZ: {
      label: 'z d’ull',
      help: 'Del centre P del cartell; negativa davant de l’ull. El cartell s’escala per omplir la imatge.',
    },
    gap: { label: 'Separació', help: 'A quina distància darrere el cartell és la paret, segons z.' },
    projection: { ...lensTextCa.projection, help: 'Només una projecció en perspectiva doblega la corba.' },
    offsetFactor: {
      label: 'Factor d’offset',
      help: 'El polygon offset del cartell per unitat de pendent de profunditat. Negatiu és més a prop.',
    },
    offsetUnits: { label: 'Unitats d’offset', help: 'El polygon offset del cartell en passos del buffer.' },
    tilt: { label: 'Inclinació', help: 'Gira la paret respecte a l’ull, cosa que augmenta el pendent de profunditat.' },
    slopes: {
      label: 'Fixar pendents',
      help: '∂z/∂x i ∂z/∂y de la profunditat de finestra per píxel. Substitueixen la inclinació; la imatge té 360 files.',
    },
    logarithmic: { label: 'Eix logarítmic', help: 'Representa la distància en escala logarítmica.' },
  },
  rules: { depth: lensRuleTextCa.depth },
  presets: {
    basics: {
      label: 'Z-fighting',
      caption:
        'Els passos iguals de profunditat s’amunteguen al pla proper, i al lluny el cartell i la paret comparteixen valor.',
    },
    'near-moved': {
      label: 'Proper',
      caption: 'Un pla proper vuit vegades més lluny fa els passos unes nou vegades més fins, i s’acaba la baralla.',
    },
    'far-moved': { label: 'Llunyà', caption: 'Apropar el pla llunyà de 40 a 28 canvia els passos en menys d’un 1 %.' },
    'tiny-near': {
      label: 'Near mínim',
      caption: 'Amb near a 0,001, la meitat dels valors es gasten abans de 0,002. Al lluny, ni 24 bits no basten.',
    },
    coplanar: {
      label: 'Coplanar',
      caption: 'Sense separació, només l’arrodoniment tria el guanyador, i més bits no hi ajuden.',
    },
    'polygon-offset': {
      label: 'Offset',
      caption:
        'El polygon offset suma factor · pendent + unitats · r a la profunditat del cartell. Si és negatiu, aquest guanya.',
    },
    orthographic: {
      label: 'Orto',
      caption: 'Sense divisió per w, la profunditat és lineal en la distància i tots els passos són iguals.',
    },
  },
  values: {
    ndcDepth: 'La z de P en NDC.',
    windowDepth: 'La profunditat de P abans de l’offset i de l’arrodoniment: de 0 a 1 entre els plans.',
    resolution: 'La distància que abasta un pas del buffer a P.',
    slope: 'El més gran de |∂z/∂x| i |∂z/∂y| a P, per píxel.',
    offset: 'factor · pendent + unitats · r, amb r = 1/(2^bits − 1).',
    storedValue: 'L’enter al qual s’arrodoneix la profunditat del cartell, amb l’offset; null si es retalla.',
    wallValue: 'El mateix per a la paret darrere de P.',
    visible: 'Si el cartell, dibuixat en segon lloc, passa el test LESS a P, amb aritmètica exacta.',
  },
  valueLabels: {
    ndcDepth: 'z en NDC',
    windowDepth: 'Profunditat de finestra',
    storedValue: 'Nombre desat',
    resolution: 'Un pas abasta',
    slope: 'Pendent',
    slopes: '∂z/∂x, ∂z/∂y',
  },
  exercises: {
    'window-depth': {
      question:
        'Una càmera en perspectiva veu un punt amb aquesta z d’ull. Troba’n la z en NDC, la profunditat de finestra de 0 a 1, i l’enter més proper al buffer de profunditat.',
      method:
        'Amb d = −z, la profunditat de finestra és f(d − n) / (d(f − n)), i la z en NDC n’és el doble menys 1. Multiplica la profunditat per 2^bits − 1 i arrodoneix.',
    },
    'step-size': {
      question:
        'Una càmera en perspectiva veu un punt amb aquesta z d’ull. Troba’n la profunditat de finestra, de 0 a 1. Amb la derivada allà, troba la distància que abasta un pas d’1/(2^bits − 1).',
      method:
        'Amb d = −z, la profunditat és f(d − n) / (d(f − n)), i la derivada f n / (d²(f − n)). Divideix un pas per aquesta.',
    },
  },
  mistakes: {
    linear: 'Això pren la profunditat com a lineal en la distància. En perspectiva segueix 1/d.',
    stillNdc: 'Aquesta és la z en NDC. Porta-la de −1…1 a 0…1.',
    oneTooMany: 'El nombre desat més gran és 2^bits − 1, no 2^bits.',
  },
  steps: { draw: { label: 'Paret i després cartell', caption } },
  tour: {
    question: {
      title: 'Per què aquestes ratlles?',
      text: 'El cartell vermell penja just davant de la paret verda i l’hauria de tapar. Tot i així, la paret es veu a ratlles. És el **z-fighting**.',
    },
    rounding: {
      title: 'La profunditat s’arrodoneix',
      text: 'Aquest buffer desa enters fins a 1023. On cartell i paret donen el mateix, es queda la paret, dibuixada abans.',
      task: 'Afegeix bits fins a esborrar les ratlles.',
    },
    'uneven-steps': {
      title: 'Els passos són desiguals',
      text: 'Les línies roses marquen passos iguals de profunditat desada. La perspectiva els amuntega prop de l’ull i en deixa molt pocs al lluny, on és P.',
      task: 'Apropa P fins a esborrar les ratlles.',
    },
    'far-plane': {
      title: 'El pla llunyà no hi ajuda',
      text: 'Si apropes el **pla llunyà** de 40 a 28, les ratlles hi continuen. Allà amb prou feines s’hi gastaven nombres.',
    },
    'near-plane': {
      title: 'El remei és el pla proper',
      text: 'Si allunyes el **pla proper** de 0,5 a 4, els passos es reparteixen. A P són unes nou vegades més fins.',
      task: 'Apropa’l fins que tornin les ratlles.',
    },
    'no-gap': {
      title: 'Quan no hi ha separació',
      text: 'Amb el cartell enganxat a la paret, ni 24 bits saben triar. El **polygon offset** li canvia la profunditat sense moure’l.',
      task: 'Abaixa el factor fins que guanyi el cartell.',
    },
  },
  labels: {
    scene: 'Un cartell vermell i groc sobre una paret verda. La paret es veu on falla el test de profunditat.',
    sceneTitle: 'Un cartell i una paret',
    curve: 'La profunditat de finestra respecte a la distància, amb marques a passos iguals de profunditat.',
    distanceAxis: 'distància d = −z',
    depthAxis: 'profunditat de finestra',
    probe: 'Sonda P',
    atProbe: 'A P, d = {distance}',
    ndcDepth: 'z en NDC',
    resolution: 'Un pas abasta',
    gap: 'Separació de la paret',
    test: 'Polygon offset i test de profunditat',
    slope: 'Pendent m',
    step: 'Pas mínim r',
    wins: '{poster} < {wall}: a P es veu el **cartell**.',
    ties: 'Tots dos donen {wall}: a P queda la **paret**.',
    loses: '{poster} > {wall}: a P queda la **paret**.',
    cleared: '{poster} és el valor d’esborrat: a P no hi ha **res**.',
    tooClose: '{poster} ≈ {wall}: decideix l’**arrodoniment**.',
    clipped: 'P no és entre near i far, així que **es retalla**.',
  },
}
