import type { text as english } from './text'

const operators = { clamp: 'Retall', reinhard: 'Reinhard', filmic: 'Fílmica' }

export const text: typeof english = {
  title: 'Mapatge de tons',
  teaches:
    'Una habitació amb una finestra assolellada conté un rang de llum molt més gran del que mostra una pantalla. L’exposició l’escala, una corba comprimeix cada canal a [0; 1] i la gamma codifica el resultat. La sonda segueix un píxel pels tres passos, sobre l’histograma de la imatge. Amb adaptació, l’exposició segueix l’escena com un ull.',
  hint: 'Canvia l’exposició.',
  caption: 'L’exposició fa lliscar l’histograma sota la corba, que decideix en què es converteix cada nivell.',
  params: {
    operator: {
      label: 'Corba',
      help: 'S’aplica a cada canal. La fílmica és y (2,51 y + 0,03) / (y (2,43 y + 0,59) + 0,14) amb y = 0,6 x: l’ajust de Narkowicz a ACES.',
      options: operators,
    },
    exposure: { label: 'Exposició', help: 'En passos: cadascun duplica la llum.' },
    gamma: { label: 'Gamma', help: 'El resultat s’eleva a 1/γ per a la pantalla.' },
    adaptation: {
      label: 'Adaptar-se a',
      help: 'Escala la luminància mitjana logarítmica, o la de la sonda, al gris mitjà (0,18).',
      options: { none: 'Res', average: 'La luminància mitjana', probe: 'La sonda' },
    },
    elapsed: {
      label: 'Temps a dins',
      help: 'Des que l’ull ha entrat de la llum del dia. S’adapta amb una constant de temps d’1 s, molt més de pressa que un de real.',
    },
    compare: { label: 'Retallar la meitat esquerra', help: 'Per comparar amb la corba.' },
    showClipped: { label: 'Marcar la saturació', help: 'Ratlla els píxels en què un canal ha arribat a 1.' },
    pixel: { label: 'Píxel', help: 'Des de baix a l’esquerra de la imatge de 520 × 400.' },
  },
  presets: {
    basics: {
      label: 'Bàsic',
      caption: 'Retallar perd tot el detall per sobre d’1. Una corba suau conserva el paisatge i el terra al sol.',
    },
    'clipped-window': {
      label: 'Per a la sala',
      caption:
        'Amb l’exposició per a la sala i retall, la finestra ho perd tot: les ratlles marquen els píxels saturats.',
    },
    'dark-room': {
      label: 'Per a la finestra',
      caption: 'Quatre passos menys recuperen el paisatge i deixen la sala a les fosques.',
    },
    filmic: {
      label: 'Fílmica',
      caption:
        'Una corba en S també corba l’extrem fosc. Té més contrast que la de Reinhard i empal·lideix més els colors clars.',
    },
    'no-gamma': {
      label: 'Sense gamma',
      caption: 'Una pantalla eleva l’entrada a prop de 2,2. Amb valors lineals, mostra els tons mitjans massa foscos.',
    },
    adaptation: {
      label: 'Adaptació',
      caption: 'Un segon després d’entrar, l’ull només s’ha adaptat en part. Prem reprodueix.',
    },
  },
  values: {
    radiance: 'L’RGB lineal del píxel a la imatge HDR.',
    scale: 'El factor de l’exposició i l’adaptació.',
    exposed: 'x = scale · radiance.',
    mapped: 'Després de la corba, encara lineal.',
    color: 'Després de la gamma: el que rep la pantalla, de 0 a 1.',
    averageLuminance: 'La luminància mitjana logarítmica de la imatge.',
    dynamicRange: 'De la luminància més fosca a la més clara, en passos.',
    clippedShare: 'La fracció de la imatge en què la corba porta un canal a 1.',
  },
  valueLabels: { mapped: 'Després de la corba', color: 'Després de la gamma', radiance: 'Radiància' },
  exercises: {
    'reinhard-pixel': {
      question:
        'Un píxel té aquesta radiància lineal. Exposa’l i aplica la corba de Reinhard a cada canal; després codifica el resultat amb aquesta gamma.',
      method: 'Multiplica per 2 elevat a l’exposició per obtenir x. La corba dona x / (1 + x), que s’eleva a 1/γ.',
    },
  },
  tour: {
    clamp: {
      title: 'On és el paisatge?',
      text: 'La finestra és moltes vegades més lluminosa que les parets, però una pantalla no passa d’1. Tot el que el supera queda en el mateix blanc: és el **retall**.',
      task: 'Abaixa l’exposició fins a veure els núvols.',
    },
    exposure: {
      title: 'Cap exposició no serveix',
      text: 'Ara la sala queda a les fosques. L’histograma gris ho explica: el pic de la sala és molt a l’esquerra de l’assolellat, i l’**exposició** només els desplaça junts.',
    },
    curve: {
      title: 'Corbar en lloc de tallar',
      text: 'La corba rosa de Reinhard, x / (1 + x), gairebé no toca els foscos i comprimeix els clars sota 1. És el **mapatge de tons**: la meitat dreta conserva sala i paisatge.',
      task: 'Porta la sonda a una zona retallada de l’esquerra.',
    },
    filmic: {
      title: 'Una corba amb més contrast',
      text: 'Comprimir pot deixar la imatge apagada. Una corba **fílmica** és més dreta al mig: les ombres són més profundes i el terra al sol destaca.',
      task: 'Canvia a Reinhard i compara.',
    },
    gamma: {
      title: 'La pantalla té la seva corba',
      text: 'Una pantalla eleva el que rep a 2,2, i amb valors lineals aquestes parets queden massa fosques. La **correcció gamma** aplica abans la potència inversa.',
      task: 'Posa la gamma que compensa la de la pantalla.',
    },
    adaptation: {
      title: 'Que decideixi la imatge',
      text: 'Acabes d’entrar des del sol i la sala és gairebé negra. Amb l’**adaptació**, l’exposició canvia a poc a poc fins que la mitjana de l’escena és un gris mitjà.',
      task: 'Prem reprodueix i espera.',
    },
  },
  labels: {
    ...operators,
    scene: 'Una sala en penombra amb una finestra assolellada, amb mapatge de tons.',
    probe: 'Sonda',
    adapting: 'Temps a dins',
    curveTitle: 'Corba i histograma',
    curve: 'La corba de tons sobre l’histograma de la imatge exposada, amb els tres canals de la sonda.',
    pixelValue: 'Valor del píxel',
    atProbe: 'A la sonda (R G B)',
    radiance: 'Radiància lineal L',
    exposed: 'x = {scale} · L',
    encoded: 'Potència 1/{gamma}',
    range: 'L’escena abasta {stops} passos; satura el {percent} %.',
    screen: 'pantalla',
  },
}
