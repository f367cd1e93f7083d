import type { text as english } from './text'

export const text: typeof english = {
  title: 'Percepció',
  teaches:
    'Cinc imatges en què dues zones iguals semblen diferents: una ombra sobre un escaquer, les bandes de Mach, el contrast simultani, la constància del color i els contorns il·lusoris. Dues sondes i un perfil mostren què contenen els píxels, un pont uneix les zones, i l’entorn es pot esvair.',
  hint: 'Fes lliscar el pont, o arrossega A i B.',
  caption: 'L’ull jutja una zona pel que l’envolta. Les sondes donen els píxels tal qual.',
  params: {
    illusion: {
      label: 'Il·lusió',
      help: 'Quina imatge es mostra.',
      options: {
        shadow: 'Ombra',
        'mach-bands': 'Bandes de Mach',
        contrast: 'Contrast simultani',
        'color-constancy': 'Constància del color',
        contours: 'Contorns il·lusoris',
      },
    },
    bridge: { label: 'Pont', help: 'Estén el color de la primera zona cap a la segona.' },
    surround: { label: 'Entorn', help: 'A 0 només queden les dues zones, sobre un gris llis.' },
    shade: { label: 'Llum a l’ombra', help: 'Com a fracció de la llum plena.' },
    albedo: {
      label: 'Reflectància',
      help: 'De les caselles clares. Les fosques reflecteixen això per la llum a l’ombra.',
    },
    pixelA: { label: 'Píxel A', help: 'De 600 × 450, des de baix a l’esquerra. Si no es dona, la primera zona.' },
    pixelB: { label: 'Píxel B', help: 'Si no es dona, la segona zona.' },
  },
  presets: {
    shadow: {
      label: 'Ombra',
      caption: 'Les caselles A i B són del mateix gris. L’ull descompta l’ombra i informa de la pintura.',
    },
    bridged: { label: 'Pont', caption: 'Una franja d’un sol gris uneix totes dues caselles, sense vora a cap extrem.' },
    'mach-bands': {
      label: 'Bandes de Mach',
      caption: 'Cada graó és llis, però sembla més clar a l’esquerra. La rampa sembla tenir una línia a cada extrem.',
    },
    contrast: { label: 'Contrast', caption: 'El mateix gris sembla més clar sobre negre i més fosc sobre blanc.' },
    'color-constancy': {
      label: 'Color',
      caption: 'Les dues rajoles centrals són del mateix gris: blavós sota la llum groga, groguenc sota la blava.',
    },
    contours: {
      label: 'Contorns',
      caption: 'Sembla que hi hagi a sobre un triangle més clar. No hi ha res dibuixat als seus costats.',
    },
  },
  values: {
    colorA: 'El píxel sota A, en sRGB de 0 a 255.',
    colorB: 'El píxel sota B.',
    equal: 'Si tots dos contenen els mateixos bytes.',
    contrastA:
      'El contrast de Weber d’A: la seva luminància lineal entre la mitjana dels 120 × 120 píxels del voltant, menys 1.',
    contrastB: 'El mateix per a B.',
    matchingAlbedo:
      'La reflectància que, a plena llum, iguala una casella clara a l’ombra; null a les altres il·lusions.',
  },
  valueLabels: { matchingAlbedo: 'Reflectància d’A', colorB: 'Bytes de B' },
  exercises: {
    'same-gray': {
      question:
        'B és una casella clara a l’ombra, i la llum plena és 1. Quina reflectància necessita A, a plena llum, per enviar el mateix a l’ull? Quins són els tres bytes sRGB de B, segons 255 · (1,055 L^(1/2,4) − 0,055)?',
      method:
        'La llum que surt és L = reflectància × il·luminació, així que A necessita la reflectància de B per la llum a l’ombra. Codifica aquesta L una vegada per als tres canals.',
    },
  },
  tour: {
    question: {
      title: 'Quina casella és més fosca?',
      text: 'A és una casella fosca de l’escaquer, i B una de clara, a l’ombra de la bola. Decideix quin és el gris més fosc a la pantalla i comprova-ho.',
      task: 'Estén un pont del gris d’A fins a B.',
    },
    constancy: {
      title: 'Sempre han estat iguals',
      text: 'Aquí tens les dues zones soles. A l’escena, l’ull descompta l’ombra i informa de la pintura, no del píxel: és la **constància de la claror**.',
      task: 'Recupera l’entorn i observa els nombres.',
    },
    contrast: {
      title: 'L’ull compara',
      text: 'No cal cap ombra. Un mateix gris sembla més clar sobre negre que sobre blanc, perquè l’ull jutja cada zona per les veïnes: **contrast simultani**.',
      task: 'Uneix els quadrats amb el pont.',
    },
    'mach-bands': {
      title: 'Les vores s’exageren',
      text: 'Cada graó és un gris llis, però sembla més clar a A que a B. Per aquestes **bandes de Mach** destaquen tant les facetes d’una malla ombrejada.',
      task: 'Porta B on el gris canvia de debò.',
    },
    color: {
      title: 'El color també s’endevina',
      text: 'Les rajoles A i B són del mateix gris. L’ull descompta cada llum: A sembla blavosa sota la groga, i B groguenca sota la blava. És la **constància del color**.',
      task: 'Esvaeix l’entorn.',
    },
    contours: {
      title: 'Veure el que no hi és',
      text: 'Sembla que hi hagi a sobre un triangle més clar, però A, a dins, és igual que B, a fora: els costats són **contorns il·lusoris**. Per comprovar una imatge, llegeix-ne els píxels.',
    },
  },
  labels: {
    shadow:
      'Una bola projecta ombra sobre un escaquer. Una casella fosca a la llum és igual que una de clara a l’ombra.',
    'mach-bands': 'Sis graons llisos de gris sobre una rampa.',
    contrast: 'Un quadrat gris sobre negre, i un altre del mateix gris sobre blanc.',
    'color-constancy':
      'Dos taulers de rajoles de colors, un amb llum groga i l’altre amb llum blava. Les rajoles centrals són del mateix gris.',
    contours: 'Tres discos amb osca i tres angles suggereixen un triangle.',
    probeA: 'Sonda A',
    probeB: 'Sonda B',
    holds: 'Els píxels (sRGB, 0–255)',
    equal: 'A i B són **exactament iguals**.',
    different: 'A i B **difereixen**.',
    paint: 'L’ull veu la pintura: píxel entre llum (lineal)',
    weber: 'Contrast amb l’entorn (lineal)',
    profile: 'Els valors dels píxels a la recta que passa per A i B.',
    along: 'recta que passa per A i B',
  },
}
