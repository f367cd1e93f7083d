import { exposureTextEs, rayLabelsEs } from '#i18n'
import type { text as english } from './text'

export const text: typeof english = {
  title: 'Radiosidad',
  teaches:
    'La escena se divide en parches difusos, los factores de forma dicen cuánto ve cada uno de los demás, y un sistema lineal da la luz que sale de ellos. Avanza por Jacobi, Gauss-Seidel o el disparo progresivo, y examina el hemisferio de un parche y su fila de la matriz.',
  hint: 'Arrastra el parche o gira la habitación.',
  caption:
    'Cada parche refleja parte de la luz que le envían los demás. La solución vale desde cualquier punto de vista.',
  params: {
    patches: {
      label: 'Parches',
      help: 'El máximo de parches, hasta 5000. Cada cara tiene al menos uno, y una esfera 24.',
      options: { 2000: '2k', 5000: '5k' },
    },
    solver: {
      label: 'Método',
      help: 'Jacobi y Gauss-Seidel recogen luz en cada parche por turno. El disparo reparte la del más brillante.',
      options: { jacobi: 'Jacobi', 'gauss-seidel': 'Gauss-Seidel', shooting: 'Disparo' },
    },
    shading: {
      label: 'Sombreado',
      help: 'Un color por parche, o colores promediados en los vértices e interpolados.',
      options: { flat: 'Plano', interpolated: 'Interpolado' },
    },
    showEdges: { label: 'Malla', help: 'Dibuja el contorno de los parches.' },
    stepByStep: { label: 'Paso a paso', help: 'Muestra la solución tras una iteración dada, en vez de la convergida.' },
    iteration: { label: 'Iteración', help: 'Barridos de todos los parches, o disparos sueltos.' },
    tolerance: { label: 'Tolerancia', help: 'El método se detiene con este residuo, o tras 150 barridos.' },
    exposure: exposureTextEs,
    probe: { label: 'Sonda', help: 'Un punto del mundo; se muestra el parche más cercano.' },
    scene: {
      label: 'Escena',
      help: 'La descripción de escena de RayTree. Toda superficie es difusa y de una cara, y un plano infinito se recorta a 10 × 10. Ignora kr, kt, ks, ambient y background.',
    },
  },
  presets: {
    'color-bleeding': {
      label: 'Sangrado de color',
      caption:
        'Cada parche ilumina a los demás, así que las paredes tiñen las cajas. La solución vale desde cualquier punto de vista.',
    },
    patches: {
      label: 'Parches',
      caption: 'La solución es un valor por parche. El sombreado suave solo los interpola.',
    },
    'form-factors': {
      label: 'Factores de forma',
      caption: 'Cuanto más azul un parche, más ocupa de lo que ve el elegido: cercano, de frente y sin tapar.',
    },
    'first-bounce': {
      label: 'Un barrido',
      caption: 'Un barrido de Jacobi es la luz directa. Avanza: cada barrido añade un rebote.',
    },
    shooting: {
      label: 'Disparo',
      caption:
        'El parche con más luz sin disparar la envía a todos los demás, así que pocos disparos ya dan una imagen.',
    },
    'coarse-mesh': {
      label: 'Malla gruesa',
      caption: 'El borde de una sombra no puede ser más fino que los parches, así que aquí las sombras se emborronan.',
    },
  },
  values: {
    patchCount: 'El número de parches creados.',
    patch: 'El índice del parche elegido; null en una escena vacía.',
    formFactors: 'La fila de la matriz del parche elegido.',
    rowSum: 'La suma de esa fila: 1 en una habitación cerrada, y menos si escapa luz.',
    radiosity: 'La B del parche elegido, en RGB lineal. Su radiancia es B / π.',
    iterations: 'Los barridos o disparos de la solución mostrada.',
    residual: 'La potencia sin disparar, o la que cambió en el último barrido, como fracción de la emitida.',
    objectRadiance: 'La radiancia media de cada objeto de la escena.',
    emissions: 'La E de cada objeto de la escena, como media de R, G y B.',
    reflectances: 'Lo mismo para ρ.',
  },
  steps: {
    mesh: {
      label: 'Malla',
      caption: 'Cada superficie se divide en parches, cada uno con una reflectancia y una radiosidad desconocida.',
    },
    'form-factors': {
      label: 'Factores de forma',
      caption:
        'Un factor de forma es la fracción de la luz de un parche que llega a otro. Solo depende de la geometría.',
    },
    solve: { label: 'Resolver', caption: 'Iterar B = E + ρFB reparte la luz hasta que apenas cambia.' },
  },
  valueLabels: {
    radiosity: 'Radiosidad (RGB)',
    emissions: 'E',
    reflectances: 'ρ',
    rowSum: 'F total',
    patch: 'Parche, desde 0',
  },
  exercises: {
    jacobi: {
      question:
        'Dos parches iguales se miran con factor de forma 0,2, y ambos reflejan 0,8. El de arriba emite E = 10 en R, G y B; el de abajo no emite. Partiendo de B = E, halla la radiosidad del de arriba tras este número de barridos de Jacobi.',
      method:
        'Cada barrido hace B₁ = 10 + 0,8 · 0,2 · B₂ y B₂ = 0,8 · 0,2 · B₁, ambos con los valores del barrido anterior.',
    },
    'two-emitters': {
      question:
        'Dos parches grises iguales se miran con factor de forma F. E y ρ dan primero el de abajo. Partiendo de B = E, halla la radiosidad del de abajo tras estos barridos de Jacobi.',
      method: 'Cada barrido hace B₁ = E₁ + ρ₁ F B₂ y B₂ = E₂ + ρ₂ F B₁, ambos con los valores del barrido anterior.',
    },
  },
  mistakes: {
    sweepShort: 'Falta un barrido. B = E es el inicio, no un barrido.',
    newValues: 'Eso es Gauss-Seidel. Jacobi usa solo los valores del barrido anterior.',
    converged: 'Esa es la solución final, que necesita más barridos.',
  },
  tour: {
    bleeding: {
      title: '¿Por qué es roja una caja blanca?',
      text: 'La lámpara es blanca, y la caja también. Pero la pared roja también la ilumina, y la caja ilumina a su vez la pared. Cada superficie es una lámpara para las demás.',
    },
    patches: {
      title: 'Divide la sala en parches',
      text: 'Cada **parche** tiene una incógnita: la luz que sale de él, su **radiosidad** B. Es lo que emite, más lo que refleja de la luz de los demás parches.',
    },
    'form-factors': {
      title: '¿Quién ve a quién?',
      text: 'Cuanto más azul es un parche, más ocupa de lo que ve el parche i. Esa fracción es su **factor de forma** F. Cuentan más los cercanos y de frente; los tapados, nada.',
      task: 'Lleva el parche i adonde no vea la lámpara.',
      pointer: 'lámpara',
    },
    sweeps: {
      title: 'Un rebote por barrido',
      text: 'Cada parche **recoge** luz de todo lo que ve. Tras un barrido solo ha llegado la de la lámpara, así que el techo es negro. Cada nuevo barrido añade un rebote.',
      task: 'Avanza hasta que el cambio, o residuo, baje del 5 %.',
    },
    shooting: {
      title: 'Primero el más brillante',
      text: 'Un barrido necesita todos los factores de forma. El **disparo**, solo los de un parche: el que tiene más luz pendiente la reparte a los demás. Cuatro disparos ya dan una imagen.',
      task: 'Reproduce hasta que llegue luz al techo.',
    },
    'coarse-mesh': {
      title: 'No más fino que la malla',
      text: 'Cada parche guarda un valor, así que con parches grandes las sombras de las cajas se emborronan. Reducirlos lo arregla, pero el doble de parches exige el cuádruple de factores de forma.',
      task: 'Usa 800 parches y observa el suelo.',
    },
    'any-view': {
      title: 'Una solución para toda vista',
      text: 'El ojo no ha intervenido. Las superficies mates se ven igual de claras desde cualquier lado, así que una solución sirve para toda vista. Por eso mismo, la radiosidad no tiene espejos.',
      task: 'Gira la habitación: nada se recalcula.',
    },
  },
  labels: {
    ignored: rayLabelsEs.ignored,
    scene: 'La escena en parches, con el parche elegido marcado.',
    patch: 'Parche i',
    shooter: 'último disparo',
    iterations: 'Iteraciones',
    hemisphere: 'Los parches que ve el elegido, proyectados sobre su hemisferio y luego sobre un disco.',
    patchTitle: 'Parche {patch} de {count}',
    nusselt: 'Su hemisferio desde arriba. Cada parche cubre F del disco.',
    rowSum: 'Σ F',
    row: 'Los factores de forma del parche elegido a cada uno de los demás.',
    rowTitle: 'Fila i de la matriz F',
    patchAxis: 'parche j',
    convergence: 'El residuo frente al número de iteraciones.',
    residual: 'Residuo',
    sweeps: 'barridos',
    shots: 'disparos',
    source: 'Emitida, E',
    reflectance: 'Reflectancia, ρ',
    arriving: 'Recibida, Σ F B',
    radiosity: 'Radiosidad, B',
    state: 'Iteración {iterations}, residuo {percent} %.',
    stuck: 'No converge: el residuo es del {percent} %.',
    empty: 'La escena no tiene superficies que dividir en parches.',
    unknowns: 'Parches, y por tanto incógnitas: **{count}**',
    seen: 'Parches a la vista: {count}',
    progress: 'Iteración {iterations}, residuo {percent} %',
  },
}
