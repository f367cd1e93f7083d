import type { text as english } from './text'

const caption = 'El rayo es o + t d. Cada test busca el menor t ≥ 0 en el que está sobre la forma.'
const slab =
  'Entre los dos planos de este eje, el rayo recorre un intervalo de t. Solo queda lo que comparten todas las franjas.'

export const text: typeof english = {
  title: 'Intersección de rayos',
  teaches:
    'Los tests en el corazón de un trazador de rayos, con sus números: el discriminante de la esfera, el plano, un segmento, el triángulo por Möller–Trumbore o por proyección, los cruces del polígono, las franjas de la caja y el poliedro convexo de Haines. Arrastra el rayo a los casos difíciles: paralelo, tangente o con origen dentro.',
  hint: 'Arrastra el rayo.',
  caption,
  params: {
    shape: {
      label: 'Forma',
      help: 'Contra qué se prueba el rayo.',
      options: {
        sphere: 'Esfera',
        plane: 'Plano',
        segment: 'Segmento',
        triangle: 'Triángulo',
        polygon: 'Polígono',
        box: 'Caja',
        polyhedron: 'Poliedro convexo',
      },
    },
    method: {
      label: 'Método',
      help: 'Resolver t, u y v a la vez, o cortar el plano y descartar el eje dominante de la normal.',
      options: { 'moller-trumbore': 'Möller–Trumbore', projection: 'Plano y proyección' },
    },
    origin: { label: 'Origen o', help: 'Donde empieza el rayo.' },
    direction: { label: 'Dirección d', help: 'No hace falta que sea unitaria: t se mide en longitudes de d.' },
    center: { label: 'Centro', help: 'De la esfera.' },
    radius: { label: 'Radio', help: 'De la esfera.' },
    plane: { label: 'Plano', help: 'La normal n y la D de n · p + D = 0.' },
    segment: {
      label: 'Segmento',
      help: 'Sus extremos en el plano z = 0. Se ignora la z del rayo.',
      options: { 0: 'A', 1: 'B' },
    },
    triangle: {
      label: 'Triángulo',
      help: 'Sus vértices. Se puede impactar por las dos caras.',
      options: { 0: 'A', 1: 'B', 2: 'C' },
    },
    box: { label: 'Caja', help: 'Dos esquinas opuestas.' },
    polygon: { label: 'Polígono', help: 'De 3 a 32 vértices [x, y] en el plano z = 0. Puede ser cóncavo.' },
    planes: { label: 'Planos', help: 'Hasta 10, cada uno [a, b, c, D] con la normal hacia fuera del sólido.' },
  },
  rules: { normal: 'su normal no puede ser cero' },
  presets: {
    sphere: {
      label: 'Esfera',
      caption:
        'Sustituir o + t d en la esfera da una ecuación de segundo grado. Su discriminante distingue fallo, tangencia e impacto.',
    },
    plane: {
      label: 'Plano',
      caption: 'La altura sobre el plano es lineal en t, así que una división halla dónde vale cero.',
    },
    parallel: {
      label: 'Paralelo',
      caption: 'Con n · d = 0 el rayo nunca corta el plano, así que el test debe parar antes de dividir.',
    },
    segment: {
      label: 'Segmento',
      caption: 'Dos rectas se cortan en un (t, s). Hay impacto si t ≥ 0 y s está entre 0 y 1.',
    },
    triangle: {
      label: 'Triángulo',
      caption: 'Möller–Trumbore resuelve t, u y v a la vez. Hay impacto si u ≥ 0, v ≥ 0 y u + v ≤ 1.',
    },
    polygon: {
      label: 'Polígono',
      caption:
        'Desde el punto del plano, una semirrecta cruza el contorno un número impar de veces solo si empieza dentro.',
    },
    box: {
      label: 'Caja',
      caption: 'Una caja son tres franjas. El rayo está dentro desde su última entrada hasta su primera salida.',
    },
    polyhedron: {
      label: 'Convexo',
      caption: 'Los planos que miran al rayo retrasan la entrada, y los demás adelantan la salida.',
    },
  },
  values: {
    hit: 'Si el rayo corta la superficie en algún t ≥ 0.',
    t: 'El menor de esos t; null si falla.',
    point: 'o + t d; null si falla.',
    outcome: 'hit, grazing, inside (empieza dentro), miss, behind, parallel o degenerate.',
    discriminant: 'b² − 4ac para la esfera; si no, null.',
    barycentric: 'Los pesos de A, B y C donde el rayo corta el plano del triángulo; si no, null.',
    crossings: 'Las aristas del polígono cruzadas; si no, null.',
    interval: 'La última entrada y la primera salida de una caja o poliedro, con null si es infinita; si no, null.',
    normal:
      'La normal unitaria en el impacto: hacia fuera en un sólido, la propia de un plano, según AB × AC en un triángulo, +z en el polígono y de cara al rayo en un segmento. Es null si falla.',
  },
  steps: {
    plane: { label: 'Cortar el plano', caption: 'Primero se busca dónde corta el rayo el plano de la forma.' },
    inside: {
      label: 'Dentro en 2D',
      caption: 'Descartar el eje dominante de la normal deja la mayor proyección, y en ella se decide si está dentro.',
    },
    'x-slab': { label: 'Franja x', caption: slab },
    'y-slab': { label: 'Franja y', caption: slab },
    'z-slab': { label: 'Franja z', caption: slab },
    face: {
      label: 'Plano {n}',
      caption:
        'El rayo está tras el plano {n} desde cierto t, o hasta cierto t. Si la entrada supera a la salida, falla.',
    },
  },
  valueLabels: {
    discriminant: 'Discriminante',
    t: 't',
    point: 'Punto',
    normal: 'Normal unitaria',
  },
  exercises: {
    sphere: {
      question:
        'Sustituye el rayo o + t d en la esfera para obtener at² + bt + c = 0, con a = d · d. Halla el discriminante b² − 4ac, el t del primer impacto y su punto.',
      method: 'b = 2 d · (o − centro) y c = |o − centro|² − r². El primer impacto es t = (−b − √Δ) / 2a.',
    },
  },
  tour: {
    ray: {
      title: '¿Dónde impacta el rayo?',
      text: 'Un rayo sale de o y avanza a pasos de d, así que sus puntos son o + t d. Hallar el impacto es hallar un número: cuántos pasos, t.',
      task: 'Acorta d hasta que el impacto pase de t = 3.',
    },
    quadratic: {
      title: 'Dos raíces, dos cortes',
      text: 'La parábola verde es negativa mientras el rayo está dentro de la esfera. Sus dos raíces son la entrada y la salida. Existen salvo que el **discriminante** Δ sea negativo.',
      task: 'Apunta el rayo para que Δ sea negativo.',
    },
    behind: {
      title: 'No toda raíz vale',
      text: 'Este rayo empieza dentro, así que una raíz es negativa: queda detrás de o. El impacto es la menor raíz con t ≥ 0, aquí la salida.',
      task: 'Arrastra o hasta que ambas raíces sean negativas.',
    },
    parallel: {
      title: 'Una división por cero',
      text: 'La gráfica es la altura del rayo sobre un plano. Dividir por su pendiente, n · d, da el impacto. Pero este rayo es paralelo: la pendiente es 0, y hay que comprobarlo antes.',
      task: 'Inclina el rayo hasta que corte el plano.',
    },
    triangle: {
      title: '¿Dentro del triángulo?',
      text: 'Desde A, el punto rosa avanza u hacia B y v hacia C: son sus **coordenadas baricéntricas**. Está dentro si ninguna es negativa y u + v ≤ 1.',
      task: 'Apunta fuera y mira qué condición falla.',
    },
    slabs: {
      title: 'Una caja son tres franjas',
      text: 'Cada barra indica cuándo está el rayo entre dos caras opuestas: una **franja**. El rayo solo está en la caja en la banda rosa, común a las tres barras.',
      task: 'Apunta para que no haya banda común.',
    },
  },
  labels: {
    scene: 'Una forma transparente y un rayo, con los puntos donde se cortan.',
    origin: 'Origen del rayo',
    direction: 'Dirección del rayo',
    cornerA: 'Vértice A',
    cornerB: 'Vértice B',
    cornerC: 'Vértice C',
    zeros: 'Una función de t que vale cero donde el rayo corta la superficie.',
    inPlane: 'La región que cuenta como impacto, y el punto del rayo en las mismas coordenadas.',
    spans: 'Para cada franja o plano, el intervalo de t en que el rayo está dentro.',
    spansTitle: 'Dónde está dentro el rayo',
    segmentTitle: 't en horizontal, s en vertical',
    uvTitle: 'u en horizontal, v en vertical',
    droppedTitle: 'Sin el eje {axis}',
    odd: 'Cruces: impar, dentro',
    even: 'Cruces: par, fuera',
    span: 'Intervalo del paso',
    hit: '**Impacto** en t = {t}: {point}',
    grazing: 'El rayo es **tangente** en t = {t}: entra y sale a la vez.',
    inside: 'El rayo **empieza dentro**, así que el impacto es su salida, en t = {t}.',
    neverLeaves: 'El rayo **empieza dentro** y nunca sale.',
    miss: '**Fallo:** el rayo pasa de largo.',
    behind: '**Fallo:** la recta solo lo corta detrás del origen, en t < 0.',
    parallel: '**Fallo:** el rayo es paralelo, así que no hay un t único.',
    degenerate: 'La dirección o la forma **no tiene tamaño**, así que no hay nada que resolver.',
    goesOn: '**Aún puede haber** impacto, así que el test sigue.',
    badPolygon: 'Debe tener de 3 a 32 vértices [x, y], con números entre ±1000.',
    badPlanes: 'Debe tener de 1 a 10 planos [a, b, c, D], con números entre ±1000.',
    crossings: 'Cruces',
    hitBrief: '**impacto** en t = {t}',
    grazingBrief: '**tangente** en t = {t}',
    insideBrief: '**sale** en t = {t}',
    neverLeavesBrief: '**nunca sale**',
    missBrief: '**fallo**',
    behindBrief: '**fallo**, pues t < 0',
    parallelBrief: 'paralelo, **fallo**',
    degenerateBrief: '**nada que resolver**',
    goesOnBrief: '**aún es posible**',
  },
}
