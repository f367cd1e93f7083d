import type { text as english } from './text'

const caption = 'Un fragmento solo se escribe si pasa todos los tests. El primero que falla lo detiene.'

export const text: typeof english = {
  title: 'Tests de fragmentos',
  teaches:
    'Un rectángulo de fragmentos pasa por los tests de scissor, alfa, stencil y profundidad, y después por la mezcla, el dithering, la operación lógica y las máscaras de escritura, junto a los tres buffers. Se puede elegir cada función y operación. La GPU hace lo que WebGL2 ofrece, y la figura avisa cuando calcula el resto.',
  hint: 'Arrastra P.',
  caption,
  params: {
    color: {
      label: 'Color del fragmento',
      help: 'RGBA en el píxel (5, 4). Los colores se muestran tal como se guardan, como sRGB.',
    },
    depth: { label: 'Z del fragmento', help: 'Profundidad de ventana en la columna 5.' },
    depthSlope: { label: 'Pendiente de z', help: 'Cuánto cambia por columna la profundidad de los fragmentos.' },
    alphaSlope: { label: 'Pendiente de alfa', help: 'Cuánto cambia por columna el alfa de los fragmentos.' },
    storedColor: { label: 'Color guardado', help: 'RGBA del disco en el buffer de color. El resto es blanco.' },
    storedDepth: { label: 'Z guardada', help: 'Del disco. El resto es 1.' },
    storedStencil: { label: 'Stencil guardado', help: 'De la banda. El resto es 0.' },
    pixel: { label: 'Píxel', help: 'El píxel de la sonda, de 12 × 9, desde abajo a la izquierda.' },
    scissorTest: { label: 'Test de scissor', help: 'Descarta los fragmentos fuera de un rectángulo.' },
    scissor: { label: 'Caja de scissor', help: 'x, y, anchura y altura.' },
    alphaFunc: {
      label: 'Función de alfa',
      help: 'Compara el alfa del fragmento con la referencia. ALWAYS equivale a desactivarlo.',
    },
    alphaRef: { label: 'Referencia de alfa', help: 'El lado derecho del test de alfa.' },
    stencilTest: { label: 'Test de stencil', help: 'Mientras está desactivado, tampoco se escribe el stencil.' },
    stencilFunc: { label: 'Función de stencil', help: 'Compara (ref & mask) con (stencil & mask), en ese orden.' },
    stencilRef: { label: 'Referencia de stencil', help: 'El lado izquierdo del test, y lo que escribe REPLACE.' },
    stencilValueMask: { label: 'Máscara del test', help: 'Los bits que se comparan.' },
    stencilFail: { label: 'Si falla el stencil', help: 'El primer argumento de glStencilOp.' },
    depthFail: { label: 'Si falla la profundidad', help: 'El segundo argumento de glStencilOp.' },
    depthPass: { label: 'Si pasan ambos', help: 'El tercer argumento de glStencilOp.' },
    depthTest: { label: 'Test de profundidad', help: 'Mientras está desactivado, tampoco se escribe la profundidad.' },
    depthFunc: { label: 'Función de z', help: 'Compara la profundidad del fragmento con la guardada.' },
    blend: { label: 'Mezcla', help: 'Mezcla el fragmento con el color guardado.' },
    blendSrc: { label: 'Factor de origen', help: 'Multiplica el color del fragmento.' },
    blendDst: { label: 'Factor de destino', help: 'Multiplica el color guardado.' },
    blendEquation: { label: 'Ecuación de mezcla', help: 'MIN y MAX ignoran los factores.' },
    blendColor: { label: 'Color constante', help: 'RGBA para los factores CONSTANT.' },
    colorBits: { label: 'Bits por canal', help: 'Del buffer de color.' },
    dither: { label: 'Dithering', help: 'Redondea hacia arriba o hacia abajo según un patrón de 4 × 4.' },
    logicOp: {
      label: 'Operación lógica',
      help: 'Combina los colores bit a bit, en lugar de la mezcla.',
      options: { none: 'Ninguna' },
    },
    colorMask: { label: 'Máscara de color', help: '1 o 0 para R, G, B y A.' },
    depthMask: { label: 'Escribir profundidad', help: 'Si un fragmento que pasa guarda su profundidad.' },
    stencilWriteMask: { label: 'Máscara de stencil', help: 'Los bits que pueden cambiar.' },
  },
  presets: {
    basics: { label: 'Básico', caption },
    'stencil-less': {
      label: 'Stencil',
      caption:
        'LESS pasa donde ref < stencil. Un fragmento que luego falla en profundidad aún puede cambiar el stencil.',
    },
    cutout: {
      label: 'Recorte',
      caption:
        'La caja de scissor corta por la derecha, y el test de alfa descarta los fragmentos tenues de la izquierda.',
    },
    blend: {
      label: 'Mezcla',
      caption: 'El alfa mezcla cada fragmento con el color guardado. La profundidad se compara, pero no se escribe.',
    },
    constant: {
      label: 'Factores',
      caption:
        'Se pueden combinar dos factores cualesquiera: aquí el fragmento filtra el color guardado y suma la mitad del suyo.',
    },
    dither: {
      label: 'Dither',
      caption: 'Con dos bits por canal, un patrón de redondeos arriba y abajo suple los tonos que faltan.',
    },
    xor: {
      label: 'XOR',
      caption: 'XOR con blanco invierte cada bit, así que dibujar lo mismo otra vez restauraría la imagen.',
    },
  },
  values: {
    fragment: 'El color y la profundidad del fragmento en la sonda; null en el borde, donde no hay.',
    before: 'El color, la profundidad y el stencil guardados allí al principio.',
    stoppedBy: '“scissor”, “alpha”, “stencil”, “depth” o null.',
    written: 'Si el fragmento pasa todos los tests.',
    finalColor: 'El RGBA final del buffer, redondeado a sus bits.',
    finalDepth: 'La profundidad final del buffer.',
    finalStencil: 'El valor final del stencil.',
    writtenCount: 'Cuántos de los 70 fragmentos pasan todos los tests.',
  },
  valueLabels: {
    written: '¿Se escribe?',
    finalDepth: 'Profundidad final',
    finalStencil: 'Stencil final',
    finalColor: 'RGBA final',
    fragment: 'Fragmento',
    before: 'Guardado',
  },
  exercises: {
    'one-fragment': {
      question:
        'Los tests de stencil y profundidad están activos, el stencil tiene 8 bits y ninguna máscara impide escribir. ¿Se escribe este fragmento, y con qué profundidad y stencil acaba su píxel?',
      method:
        'Compara (ref & mask) con (stencil & mask), y después la profundidad del fragmento con la guardada. El primer fallo, o ninguno, elige la operación de stencil. La profundidad solo cambia si pasan ambos.',
    },
    'blend-factors': {
      question:
        'Este fragmento RGBA pasa todos los tests y se mezcla con FUNC_ADD, con los mismos factores para color y alfa. ¿Qué RGBA queda en el buffer, limitado a 0…1?',
      method: 'En cada canal, suma el fragmento por el factor de origen y el valor guardado por el factor de destino.',
    },
  },
  mistakes: {
    swappedColors: 'El origen es el fragmento, y el destino es lo que estaba guardado.',
    noMask: 'Aplica la máscara a ambos lados antes de compararlos.',
    swappedSides: 'La referencia va a la izquierda de la comparación.',
  },
  steps: {
    buffers: {
      label: 'Antes',
      caption: 'Los tres buffers, justo antes de que llegue un rectángulo de fragmentos.',
    },
    scissor: {
      label: 'Test de scissor',
      caption: 'Con este test activo, se descartan los fragmentos fuera de la caja de scissor.',
    },
    alpha: {
      label: 'Test de alfa',
      caption: 'El alfa se compara con una referencia. El GL moderno lo deja a discard en el shader.',
    },
    stencil: {
      label: 'Test de stencil',
      caption: 'La referencia va a la izquierda: LESS pasa si (ref & mask) < (stencil & mask).',
    },
    depth: {
      label: 'Test de profundidad',
      caption:
        'Si está activo, compara la profundidad del fragmento con la guardada, lo que elige la operación de stencil.',
    },
    blend: {
      label: 'Mezcla',
      caption:
        'Con la mezcla activa, una ecuación combina el fragmento y el color guardado, casi siempre con dos factores.',
    },
    dither: {
      label: 'Dithering',
      caption: 'El color se redondea a los bits del buffer: al nivel más cercano, o según un patrón.',
    },
    logic: {
      label: 'Operación lógica',
      caption: 'La operación lógica, si la hay, combina bit a bit el color nuevo y el guardado.',
    },
    write: { label: 'Máscaras y escritura', caption: 'Las máscaras deciden qué canales y bits se guardan.' },
  },
  tour: {
    question: {
      title: '¿Quién se queda el píxel?',
      text: 'Un rectángulo naranja llega en **fragmentos**, uno por cada píxel que cubre. El buffer de color ya contiene un disco azul. ¿Qué fragmentos pueden sobrescribirlo?',
    },
    depth: {
      title: 'Gana el más cercano',
      text: 'Otro buffer recuerda la profundidad de cada píxel. El rectángulo se hunde tras el disco, y ahí falla el **test de profundidad**.',
      task: 'Tráelo entero delante del disco.',
    },
    stencil: {
      title: 'Una máscara de números',
      text: 'Un tercer buffer guarda los números que quieras. Este **test de stencil** solo pasa donde encuentra un 1: la banda amarilla.',
      task: 'Dibuja solo fuera de la banda.',
    },
    'in-order': {
      title: 'Un test tras otro',
      text: 'Primero va el stencil y luego la profundidad, y un fallo descarta el fragmento. Aquí, el que sobrevive escribe color y profundidad, y suma 1 al stencil.',
      task: 'Lleva P adonde falle la profundidad.',
    },
    blend: {
      title: 'Mezclar en vez de sustituir',
      text: 'La **mezcla** combina el fragmento con el color guardado, según su alfa. Aquí el alfa crece hacia la derecha, y el disco se pierde bajo el naranja.',
      task: 'Lleva P adonde el naranja sea opaco.',
    },
    invisible: {
      title: 'Invisible, pero estorba',
      text: 'A la izquierda el alfa es 0 y no se ve naranja. Pero escribe su profundidad, y tapará lo que se dibuje luego detrás.',
      task: 'Impide que escriba la profundidad.',
    },
  },
  labels: {
    fragments: 'Fragmentos',
    colorBuffer: 'Buffer de color',
    depthBuffer: 'Z: oscuro es cerca',
    stencilBuffer: 'Buffer de stencil',
    fragmentsPicture: 'Los fragmentos que llegan: en color mientras sobreviven, y marcados cuando un test los detiene.',
    colorPicture: 'El buffer de color.',
    depthPicture: 'El buffer de profundidad, oscuro en lo cercano.',
    stencilPicture: 'El buffer de stencil, con un color por valor.',
    probe: 'Sonda P',
    atProbe: 'En el píxel {pixel}',
    stages: 'Las etapas en la sonda',
    buffers: 'Los buffers en la sonda',
    stage: 'Paso',
    working: 'Cálculo',
    scissor: 'Scissor',
    alpha: 'Alfa',
    stencil: 'Stencil',
    depth: 'Profundidad',
    blend: 'Mezcla',
    dither: 'Dither',
    logic: 'Lógica',
    write: 'Máscaras',
    off: 'inactivo',
    incoming: 'Nuevo',
    before: 'Antes',
    after: 'Final',
    noFragment: 'En este píxel no cae **ningún fragmento**.',
    scissorFails: '**Falla el test de scissor**.',
    alphaFails: '**Falla el test de alfa**.',
    stencilFails: '**Falla el test de stencil**.',
    depthFails: '**Falla el test de profundidad**.',
    passes: '**Pasa** todos los tests.',
    operation: 'El stencil recibe **{operation}**.',
    allOnGpu: 'La GPU ha dibujado los tres buffers.',
    alphaComputed: 'WebGL2 no tiene test de alfa, así que lo calcula la figura. La GPU hace el resto.',
    colorComputed: 'WebGL2 carece de este estado: la figura calcula los colores y el test de alfa.',
    arrives: 'Llega la profundidad **{depth}** sobre **{stored}**',
    written: '{tests}: **pasa**',
    fails: 'falla',
    holds: 'pasa',
  },
}
