import type { text as english } from './text'

const caption =
  'La irradiancia es el flujo que llega por unidad de área: E = I cos θ / r². Cae al inclinar y al alejar.'

export const text: typeof english = {
  title: 'Radiometría',
  teaches:
    'Una pequeña bola luminosa ilumina un parche. Cuatro pasos van de su flujo a la intensidad, la irradiancia y la radiancia, cada una junto a su gemela fotométrica. El parche se sombrea con su propia irradiancia: lineal, saturada a 2 W/m² y mostrada en sRGB.',
  hint: 'Arrastra el parche.',
  caption:
    'El flujo es potencia. La intensidad es flujo por ángulo sólido; la irradiancia, por área; y la radiancia, por ambos.',
  params: {
    flux: { label: 'Flujo Φ', help: 'La potencia que radia la fuente, por igual en todas las direcciones.' },
    distance: { label: 'Distancia r', help: 'Del centro de la fuente al del parche.' },
    tilt: { label: 'Inclinación θ', help: 'El ángulo entre la normal del parche y la fuente.' },
    wavelength: { label: 'λ', help: 'La única longitud de onda de la fuente, que fija los lúmenes por vatio.' },
    area: { label: 'Área del parche', help: 'El parche es un cuadrado.' },
    sourceRadius: {
      label: 'Radio de la fuente',
      help: 'Fija la radiancia. Para las demás magnitudes la fuente cuenta como un punto.',
    },
    showSpread: { label: 'Haz en cada metro', help: 'Corta el haz del parche a 1, 2 y 3 m.' },
  },
  rules: { outside: 'el parche debe estar fuera de la fuente' },
  presets: {
    basics: { label: 'Básico', caption },
    'solid-angle': {
      label: 'Áng. sólido',
      caption:
        'El ángulo sólido del parche es el área que cubre en una esfera unidad: cerca de A cos θ / r² si es pequeño.',
    },
    'inverse-square': {
      label: '1/r²',
      caption: 'Al doble de distancia el mismo flujo cubre cuatro cuadrados, y al triple, nueve.',
    },
    'cosine-law': {
      label: 'Coseno',
      caption: 'Inclinado 60°, el parche recoge un haz la mitad de ancho, y su irradiancia se reduce a la mitad.',
    },
    radiance: {
      label: 'Radiancia',
      caption:
        'Desde más lejos la fuente se ve más pequeña, pero no más tenue: la radiancia es constante a lo largo de un rayo.',
    },
    photometry: {
      label: 'Lúmenes',
      caption: 'El ojo es mucho menos sensible al azul: los mismos vatios dan el 6 % de los lúmenes que dan a 555 nm.',
    },
  },
  steps: {
    flux: {
      label: 'Flujo',
      caption:
        'El flujo es toda la potencia que sale de la fuente. Ponderados por la sensibilidad del ojo V(λ), los vatios pasan a lúmenes.',
    },
    intensity: {
      label: 'Intensidad',
      caption:
        'La intensidad es flujo por ángulo sólido. Un parche de cara a la fuente recibe I por su ángulo sólido ω.',
    },
    irradiance: { label: 'Irradiancia', caption },
    radiance: {
      label: 'Radiancia',
      caption:
        'La radiancia es la irradiancia frontal entre el ángulo sólido proyectado Ω de la fuente. Ambos caen como 1/r², y L no.',
    },
  },
  values: {
    intensity: 'I = Φ/4π, en W/sr.',
    irradiance: 'E en el centro del parche, en W/m².',
    radiance: 'L de la fuente, medida en el parche, en W/(m² sr).',
    solidAngle: 'El ángulo sólido exacto del parche desde la fuente, en sr.',
    sourceSolidAngle: 'El ángulo sólido proyectado de la fuente desde el parche, π (R/r)².',
    receivedFlux: 'El flujo sobre todo el parche, en W.',
    efficacy: '683 V(λ), en lm/W.',
    luminousFlux: 'En lúmenes.',
    luminousIntensity: 'En candelas.',
    illuminance: 'En lux.',
    luminance: 'En cd/m².',
  },
  valueLabels: { intensity: 'Intensidad I', irradiance: 'Irradiancia E' },
  exercises: {
    'point-source': {
      question:
        'Una fuente puntual radia por igual en todas las direcciones. Halla su intensidad en W/sr y la irradiancia sobre el parche en W/m².',
      method: 'Una esfera entera tiene 4π sr, así que I = Φ/4π y E = I cos θ / r².',
    },
  },
  tour: {
    flux: {
      title: '¿Cuánta luz?',
      text: 'Esta lámpara emite 100 vatios, por igual en todas las direcciones. Ese total es su **flujo**. Pero ¿cuánto llega a un lugar concreto?',
    },
    intensity: {
      title: 'Una parte de las direcciones',
      text: 'El parche recoge la luz que cruza la ventana rosa de una esfera unidad. Esa área es su **ángulo sólido** ω, y el flujo por ángulo sólido es la **intensidad** I.',
      task: 'Aleja el parche hasta que reciba menos de 1,5 W.',
    },
    'inverse-square': {
      title: 'La luz se reparte',
      text: 'El haz cubre un cuadrado a 1 m, cuatro a 2 m y nueve a 3 m. Así que el flujo por área, la **irradiancia** E, cae como 1/r².',
      task: 'Mueve el parche hasta cuadruplicar E.',
    },
    cosine: {
      title: 'Inclinar también resta luz',
      text: 'Girado un ángulo θ, el parche recoge un haz más estrecho en la misma área y se oscurece. E cae con cos θ, abajo en verde: es la **ley del coseno de Lambert**.',
      task: 'Inclínalo hasta que reciba la mitad que de frente.',
    },
    radiance: {
      title: 'Más pequeña, no más tenue',
      text: 'Desde el parche, la lámpara llena el cono rosa Ω. Con la distancia, E y Ω encogen a la par. Su cociente, la **radiancia** L, es lo que mide un píxel.',
      task: 'Acerca mucho el parche y observa L.',
    },
    lumens: {
      title: 'Los vatios no son claridad',
      text: 'La lámpara sigue dando 100 vatios, pero en azul, al que el ojo es poco sensible. Ponderados por esa sensibilidad, los vatios pasan a **lúmenes**.',
      task: 'Busca la longitud de onda λ con más lúmenes.',
    },
  },
  labels: {
    scene: 'Una bola luminosa y un parche cuadrado al que ilumina.',
    patch: 'Parche',
    normal: 'Normal',
    onUnitSphere: 'ω = {angle} sr en la esfera unidad',
    plot: 'Una gráfica de {y} frente a {x}.',
    table: 'Las cuatro magnitudes',
    radiometric: 'Radiométrica',
    photometric: 'Fotométrica',
    flux: 'Flujo Φ',
    intensity: 'Intensidad I',
    irradiance: 'Irradiancia E',
    radiance: 'Radiancia L',
    luminousFlux: 'Flujo luminoso',
    luminousIntensity: 'Intensidad luminosa',
    illuminance: 'Iluminancia',
    luminance: 'Luminancia',
  },
}
