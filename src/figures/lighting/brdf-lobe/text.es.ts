import type { text as english } from './text'

const caption =
  'La luz llega de L y se dispersa. El radio del lóbulo muestra la BRDF: cuánto brilla la superficie vista desde cada dirección.'

export const text: typeof english = {
  title: 'BRDF',
  teaches:
    'Una BRDF dice cómo se reparte entre todas las direcciones la luz que llega de una. La figura muestra cinco modelos como lóbulo 3D, gráfica polar y bola iluminada, y comprueba las dos cosas que cumple un material real: ser recíproco y no reflejar más de lo que recibe. A su lado se puede abrir una BRDF medida, en formato MERL. Los lóbulos se escalan a su máximo.',
  hint: 'Arrastra L o V.',
  caption,
  params: {
    brdf: {
      label: 'Modelo',
      help: 'La parte especular que se suma a la de Lambert. Cook-Torrance usa la D de Beckmann y la F de Schlick.',
      options: { lambert: 'Lambert', phong: 'Phong', blinn: 'Blinn', 'cook-torrance': 'Cook-Torrance', ward: 'Ward' },
    },
    kd: { label: 'Difusa kd', help: 'El albedo ρ de Lambert.' },
    ks: { label: 'Especular ks', help: 'El peso de la parte especular.' },
    shininess: { label: 'Exponente n', help: 'Cuanto mayor, más estrecho el lóbulo.' },
    normalization: {
      label: 'Normalización',
      help: 'Escalada para reflejar ks con incidencia normal (en Blinn, cₙ ≈ (n + 8)/8π); sin escalar; la fórmula clásica de sombreado, dividida por N · L; o simplemente kd + ks cosⁿα, sin ningún π.',
      options: { energy: 'Energía', none: 'Ninguna', classic: 'Clásica', plain: 'Simple' },
    },
    roughness: {
      label: 'Rugosidad',
      help: 'La m de Beckmann, o la αx de Ward en el plano de incidencia. En la fórmula de Ward, s² = ((Hx/αx)² + (Hy/αy)²) / (N · H)², y μ es el coseno de una dirección con N.',
    },
    roughnessY: { label: 'Rugosidad transversal', help: 'La αy de Ward, perpendicular al plano de incidencia.' },
    f0: { label: 'F₀', help: 'La reflectancia de Fresnel con incidencia normal.' },
    piIn: {
      label: '1/π va en',
      help: 'Unos cursos escriben la BRDF de Lambert como ρ/π; otros escriben ρ y dejan el 1/π a la luz.',
      options: { brdf: 'la BRDF', light: 'la luz' },
    },
    incidence: { label: 'Incidencia', help: 'El ángulo entre N y L.' },
    viewAngle: { label: 'Ángulo de vista', help: 'El ángulo entre N y V, positivo hacia el lado especular.' },
    timesCosine: { label: 'Por cos θ', help: 'Dibuja f · (N · V), cuya integral es la energía reflejada.' },
    measured: {
      label: 'Medida (MERL)',
      help: 'Una BRDF isótropa en el formato binario de MERL, por URL o como File.',
      options: { none: 'Ninguna' },
    },
  },
  presets: {
    basics: { label: 'Phong', caption },
    lambert: {
      label: 'Lambert',
      caption: 'Una constante ρ/π en todas las direcciones: con el coseno, su integral es exactamente ρ.',
    },
    'too-much-energy': {
      label: 'Exceso',
      caption: 'Aquí kd + ks = 1, pero el lóbulo sin normalizar refleja más luz de la que llega.',
    },
    'not-reciprocal': {
      label: 'No recíproca',
      caption: 'La fórmula clásica da otro valor cuando la luz y el ojo se intercambian.',
    },
    'off-specular': {
      label: 'Cook-Torrance',
      caption: 'En una superficie rugosa con luz rasante, el máximo queda más allá de la dirección especular R.',
    },
    'brushed-metal': {
      label: 'Ward',
      caption:
        'El metal cepillado es más rugoso a través de los surcos que a lo largo, y su lóbulo se abre en abanico.',
    },
    plain: {
      label: 'Sin π',
      caption: 'Escrita sin π, f vale kd + ks en la dirección R. Pero la parte difusa refleja entonces π veces kd.',
    },
  },
  values: {
    value: 'f(L, V), en 1/sr.',
    reversed: 'f(V, L).',
    reciprocal: 'Si las dos son iguales.',
    albedo: 'La fracción de la luz de L que se refleja, por integración numérica.',
    measuredValue: 'La f(L, V) medida, en RGB; null sin archivo.',
    measuredAlbedo: 'Su fracción reflejada, promediada en RGB.',
  },
  valueLabels: { value: 'Valor f' },
  exercises: {
    'phong-value': {
      question:
        'Halla f = kd/π + ks (R · V)ⁿ (n + 2)/(2π). L, N y V están en un plano, y un ángulo de vista positivo queda del lado de R.',
      method: 'R forma con N el ángulo de incidencia, así que R · V es el coseno de la diferencia de los dos ángulos.',
    },
    'blinn-value': {
      question:
        'Halla f = kd/π + ks (N · H)ⁿ; H biseca L y V. Los ángulos son desde N, en un plano; el de V es negativo del lado de L.',
      method: 'El ángulo de N a H es la mitad de la diferencia de los dos ángulos.',
    },
  },
  mistakes: {
    noPi: 'El término difuso es kd/π, no kd.',
    notNormalised: 'Falta el factor que normaliza el lóbulo.',
    mirrorForHalf: 'Eso usa R · V. El ángulo de N a H es la mitad.',
  },
  tour: {
    matte: {
      title: '¿Adónde va la luz?',
      text: 'El haz naranja llega a un punto y se dispersa. Una superficie mate, como la tiza, se ve igual de clara desde cualquier lado: las flechas moradas miden lo mismo.',
    },
    glossy: {
      title: 'El brillo tiene dirección',
      text: 'Una superficie brillante envía más luz cerca de la dirección especular R. Las puntas de las flechas trazan un **lóbulo**, y en la bola aparece un brillo.',
      task: 'Arrastra la luz: el lóbulo la sigue.',
    },
    value: {
      title: 'Dos direcciones, un número',
      text: 'El radio rosa f dice cuánta luz de L llega a un ojo situado en V. La función f(L, V) es la **BRDF** del material.',
      task: 'Lleva el ojo adonde f es máxima.',
    },
    exponent: {
      title: 'La forma es el material',
      text: 'Este lóbulo ancho reparte su luz, y la bola tiene un brillo amplio y suave. Una superficie más lisa tiene un lóbulo más estrecho; un espejo, solo una aguja.',
      task: 'Pule la bola: sube el exponente.',
    },
    energy: {
      title: 'No todo lóbulo puede existir',
      text: 'Sumando todas las direcciones, este lóbulo devuelve más luz de la que llega. Un material real **conserva la energía**: refleja como mucho el 100 %.',
      task: 'Baja ks hasta que el material sea plausible.',
    },
    reciprocity: {
      title: 'Intercambia la luz y el ojo',
      text: 'Un material real da la misma f si L y V se intercambian: es **recíproco**. La fórmula clásica de Phong no lo cumple, como muestran los dos números.',
      task: 'Busca una normalización que los iguale.',
    },
  },
  labels: {
    scene: 'El lóbulo de la BRDF sobre una superficie plana, con las direcciones L, N, R y V.',
    polarTitle: 'En el plano de incidencia',
    polar: 'Una gráfica polar del lóbulo.',
    litBall: 'Bola (sRGB)',
    ball: 'Una bola de este material.',
    measured: 'Medida',
    measuredBall: 'Una bola del material medido.',
    light: 'Luz L',
    eye: 'Ojo V',
    albedo: 'Energía reflejada',
    noPi: 'No hay π, ni en la BRDF ni en la luz.',
    piInBrdf: 'El 1/π está en la BRDF.',
    piInLight: 'El 1/π está en la luz.',
    possible: 'Recíproca y ≤ 1: aquí es **plausible**',
    tooMuch: 'Más de la que llega: **imposible**',
    notReciprocal: 'No es recíproca: **imposible**',
    reflects: 'refleja',
    plausible: 'plausible',
    impossible: 'imposible',
    surface: 'superficie',
  },
}
