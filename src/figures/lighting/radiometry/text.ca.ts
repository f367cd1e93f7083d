import type { text as english } from './text'

const caption =
  'La irradiància és el flux que arriba per unitat d’àrea: E = I cos θ / r². Cau en inclinar i en allunyar.'

export const text: typeof english = {
  title: 'Radiometria',
  teaches:
    'Una petita bola lluminosa il·lumina un pedaç. Quatre passos van del seu flux a la intensitat, la irradiància i la radiància, cadascuna al costat de la seva bessona fotomètrica. El pedaç s’ombreja amb la seva irradiància: lineal, saturada a 2 W/m² i mostrada en sRGB.',
  hint: 'Arrossega el pedaç.',
  caption:
    'El flux és potència. La intensitat és flux per angle sòlid; la irradiància, per àrea; i la radiància, per tots dos.',
  params: {
    flux: { label: 'Flux Φ', help: 'La potència que radia la font, per igual en totes les direccions.' },
    distance: { label: 'Distància r', help: 'Del centre de la font al del pedaç.' },
    tilt: { label: 'Inclinació θ', help: 'L’angle entre la normal del pedaç i la font.' },
    wavelength: { label: 'λ', help: 'L’única longitud d’ona de la font, que fixa els lúmens per watt.' },
    area: { label: 'Àrea del pedaç', help: 'El pedaç és un quadrat.' },
    sourceRadius: {
      label: 'Radi de la font',
      help: 'Fixa la radiància. Per a les altres magnituds la font compta com un punt.',
    },
    showSpread: { label: 'Feix a cada metre', help: 'Talla el feix del pedaç a 1, 2 i 3 m.' },
  },
  rules: { outside: 'el pedaç ha de ser fora de la font' },
  presets: {
    basics: { label: 'Bàsic', caption },
    'solid-angle': {
      label: 'Angle sòlid',
      caption: 'L’angle sòlid del pedaç és l’àrea que cobreix en una esfera unitat: prop d’A cos θ / r² si és petit.',
    },
    'inverse-square': {
      label: '1/r²',
      caption: 'Al doble de distància el mateix flux cobreix quatre quadrats, i al triple, nou.',
    },
    'cosine-law': {
      label: 'Cosinus',
      caption: 'Inclinat 60°, el pedaç recull un feix la meitat d’ample, i la irradiància es redueix a la meitat.',
    },
    radiance: {
      label: 'Radiància',
      caption:
        'De més lluny la font es veu més petita, però no més tènue: la radiància és constant al llarg d’un raig.',
    },
    photometry: {
      label: 'Lúmens',
      caption: 'L’ull és molt menys sensible al blau: els mateixos watts donen el 6 % dels lúmens que donen a 555 nm.',
    },
  },
  steps: {
    flux: {
      label: 'Flux',
      caption:
        'El flux és tota la potència que surt de la font. Ponderats per la sensibilitat de l’ull V(λ), els watts passen a lúmens.',
    },
    intensity: {
      label: 'Intensitat',
      caption: 'La intensitat és flux per angle sòlid. Un pedaç de cara a la font rep I pel seu angle sòlid ω.',
    },
    irradiance: { label: 'Irradiància', caption },
    radiance: {
      label: 'Radiància',
      caption:
        'La radiància és la irradiància frontal sobre l’angle sòlid projectat Ω de la font. Tots dos cauen com 1/r², i L no.',
    },
  },
  values: {
    intensity: 'I = Φ/4π, en W/sr.',
    irradiance: 'E al centre del pedaç, en W/m².',
    radiance: 'L de la font, mesurada al pedaç, en W/(m² sr).',
    solidAngle: 'L’angle sòlid exacte del pedaç des de la font, en sr.',
    sourceSolidAngle: 'L’angle sòlid projectat de la font des del pedaç, π (R/r)².',
    receivedFlux: 'El flux sobre tot el pedaç, en W.',
    efficacy: '683 V(λ), en lm/W.',
    luminousFlux: 'En lúmens.',
    luminousIntensity: 'En candeles.',
    illuminance: 'En lux.',
    luminance: 'En cd/m².',
  },
  valueLabels: { intensity: 'Intensitat I', irradiance: 'Irradiància E' },
  exercises: {
    'point-source': {
      question:
        'Una font puntual radia per igual en totes les direccions. Troba’n la intensitat en W/sr i la irradiància sobre el pedaç en W/m².',
      method: 'Una esfera sencera té 4π sr, així que I = Φ/4π i E = I cos θ / r².',
    },
  },
  tour: {
    flux: {
      title: 'Quanta llum?',
      text: 'Aquest llum emet 100 watts, per igual en totes les direccions. Aquest total és el seu **flux**. Però quant n’arriba a un lloc concret?',
    },
    intensity: {
      title: 'Una part de les direccions',
      text: 'El pedaç recull la llum que travessa la finestra rosa d’una esfera unitat. Aquesta àrea és el seu **angle sòlid** ω, i el flux per angle sòlid és la **intensitat** I.',
      task: 'Allunya el pedaç fins que rebi menys d’1,5 W.',
    },
    'inverse-square': {
      title: 'La llum es reparteix',
      text: 'El feix cobreix un quadrat a 1 m, quatre a 2 m i nou a 3 m. Així que el flux per àrea, la **irradiància** E, cau com 1/r².',
      task: 'Mou el pedaç fins a quadruplicar E.',
    },
    cosine: {
      title: 'Inclinar també resta llum',
      text: 'Girat un angle θ, el pedaç recull un feix més estret a la mateixa àrea i s’enfosqueix. E cau amb cos θ, a sota en verd: és la **llei del cosinus de Lambert**.',
      task: 'Inclina’l fins que rebi la meitat que de cara.',
    },
    radiance: {
      title: 'Més petit, no més tènue',
      text: 'Des del pedaç, el llum omple el con rosa Ω. Amb la distància, E i Ω s’encongeixen alhora. El quocient, la **radiància** L, és el que mesura un píxel.',
      task: 'Acosta molt el pedaç i observa L.',
    },
    lumens: {
      title: 'Els watts no són claror',
      text: 'El llum encara dona 100 watts, però en blau, al qual l’ull és poc sensible. Ponderats per aquesta sensibilitat, els watts passen a **lúmens**.',
      task: 'Busca la longitud d’ona λ amb més lúmens.',
    },
  },
  labels: {
    scene: 'Una bola lluminosa i un pedaç quadrat que il·lumina.',
    patch: 'Pedaç',
    normal: 'Normal',
    onUnitSphere: 'ω = {angle} sr a l’esfera unitat',
    plot: 'Una gràfica de {y} respecte de {x}.',
    table: 'Les quatre magnituds',
    radiometric: 'Radiomètrica',
    photometric: 'Fotomètrica',
    flux: 'Flux Φ',
    intensity: 'Intensitat I',
    irradiance: 'Irradiància E',
    radiance: 'Radiància L',
    luminousFlux: 'Flux lluminós',
    luminousIntensity: 'Intensitat lluminosa',
    illuminance: 'Il·luminància',
    luminance: 'Luminància',
  },
}
