import { modelTextEs } from '#i18n'
import type { text as english } from './text'

const caption = 'Una llamada de dibujo convierte números en píxeles. El azul marca lo que sigues por el camino.'

export const text: typeof english = {
  title: 'El pipeline gráfico',
  teaches:
    'Una llamada de dibujo de una malla pequeña, seguida desde sus buffers hasta la pantalla. Cada etapa muestra qué contiene, cuántas veces se ejecuta y si es programable. Se puede seguir un vértice hacia delante y un píxel hacia atrás, y un stride erróneo desordena la malla en la propia GPU. WebGL2 no tiene etapas de teselación ni de geometría, así que las calcula la figura. Admite mallas de hasta 30 000 triángulos, contados tras ambas, y dibuja con pocos las formas incluidas.',
  hint: 'Pulsa una etapa o arrastra el punto.',
  caption,
  params: {
    turn: { label: 'Giro', help: 'Gira la malla. Solo cambia un uniform: los buffers quedan igual.' },
    position: {
      label: 'Posición',
      help: 'El centro de la malla, en coordenadas de ojo. La cámara ve de z = −2,6 a −6.',
    },
    stride: {
      label: 'Stride',
      help: 'Los bytes de un vértice al siguiente. El buffer se escribió con 36. Para GL, 0 significa sin huecos: 12.',
    },
    offsets: {
      label: 'Offsets',
      help: 'Los bytes donde empiezan posición, normal y color dentro de un vértice. Se escribieron en 0, 12 y 24.',
    },
    tessellation: {
      label: 'Teselación',
      help: 'Divide cada arista en tantas partes y redondea la superficie con la teselación de Phong. Con 1, la etapa se desactiva.',
    },
    geometryShader: {
      label: 'Shader de geometría',
      help: 'Lo que se emite por cada triángulo: uno menor, o las tres caras de una púa.',
      options: { none: 'Ninguno', shrink: 'Encoger', spikes: 'Púas' },
    },
    cull: { label: 'Culling', help: 'Descarta los triángulos cuyos vértices van en sentido horario en la pantalla.' },
    depthTest: {
      label: 'Test de profundidad',
      help: 'Escribe un fragmento solo si está más cerca que lo que guarda su píxel.',
    },
    rows: { label: 'Filas', help: 'La altura de la pantalla en píxeles. Su anchura es 4/3 de ella.' },
    follow: {
      label: 'Seguir',
      help: 'Un píxel hacia atrás hasta sus tres vértices, o un vértice hacia delante hasta sus fragmentos.',
      options: { pixel: 'Un píxel', vertex: 'Un vértice' },
    },
    vertex: { label: 'Vértice', help: 'El índice de V, desde 0. Si pasa del último vértice, se toma el último.' },
    probe: { label: 'Sonda', help: 'Dónde está P en la pantalla, de −1 a 1 en x e y.' },
    ...modelTextEs,
  },
  rules: { aligned: 'un float ocupa 4 bytes, así que GL solo acepta múltiplos de 4' },
  presets: {
    basics: { label: 'De principio a fin', caption },
    'follow-vertex': {
      label: 'Seguir un vértice',
      caption:
        'V se guarda y se transforma una vez, pero lo usan todos los triángulos azules. Síguelos hasta sus píxeles.',
    },
    'wrong-stride': {
      label: 'Stride erróneo',
      caption:
        'Cada vértice ocupa 36 bytes, pero la GPU avanza 32. Se desfasa, y lee normales y colores como posiciones.',
    },
    tessellation: {
      label: 'Teselación',
      caption: 'La teselación divide cada triángulo en nueve y los redondea. Los buffers no guardan más que antes.',
    },
    'geometry-shader': {
      label: 'Shader de geometría',
      caption: 'Un shader de geometría ve un triángulo entero y emite lo que quiera: aquí, tres que forman una púa.',
    },
    clipping: {
      label: 'Recorte',
      caption:
        'Los triángulos se cortan en las paredes del volumen de visión. Lo de fuera, en rosa, no sigue adelante.',
    },
    fragments: {
      label: 'Fragmentos',
      caption: 'Un triángulo genera un fragmento por cada centro de píxel que cubre. Ninguno tiene color todavía.',
    },
    'no-depth-test': {
      label: 'Sin profundidad',
      caption: 'Sin culling ni test de profundidad, cada píxel se queda con el último fragmento, aunque esté detrás.',
    },
  },
  values: {
    vertexCount: 'Los vértices del buffer, cada uno de los cuales pasa por el shader de vértices.',
    triangleCount: 'Los triángulos que forma el buffer de índices, antes de la teselación.',
    culledCount: 'Los triángulos que descarta el culling. Uno que se ha recortado cuenta una vez.',
    fragmentCount: 'Los fragmentos que genera la rasterización, antes del test de profundidad.',
    addresses: 'Los bytes donde se leen la posición, la normal y el color de `vertex`.',
    clipPosition: 'La salida del shader de vértices para `vertex`: (x, y, z, w).',
    windowPosition:
      'Su x e y en píxeles desde abajo a la izquierda, y su profundidad de 0 a 1; null detrás de la cámara.',
    viewportSize: 'La anchura y la altura de la pantalla en píxeles.',
    color: 'El color lineal del píxel de `probe`; null donde no se dibuja nada.',
  },
  valueLabels: {
    addresses: 'Primer byte de posición, normal y color',
    clipPosition: 'gl_Position',
    windowPosition: 'x, y, profundidad en la ventana',
    viewportSize: 'Viewport',
  },
  exercises: {
    'one-vertex': {
      question: '¿En qué bytes se leen los tres atributos de este vértice, y dónde cae en la ventana?',
      method:
        'Un atributo empieza en índice · stride + offset. Divide x, y, z por w, suma 1 y divide por 2; después multiplica x por la anchura e y por la altura.',
    },
  },
  mistakes: {
    fromOne: 'Los índices empiezan en 0, así que el vértice n tiene otros n delante.',
    undivided: 'Divide por w antes del viewport.',
  },
  steps: {
    buffers: {
      label: 'Buffers',
      caption: 'Un buffer son solo números. Un stride y tres offsets dicen a la GPU cuáles, enmarcados, son los de V.',
    },
    vertex: {
      label: 'Vértices',
      caption: 'Tu shader de vértices coloca cada uno por separado. Sus entradas cambian; sus uniforms, no.',
    },
    assembly: { label: 'Ensamblado', caption: 'Cada tres índices unen tres vértices transformados en un triángulo.' },
    tessellation: {
      label: 'Teselación',
      caption: 'Una etapa opcional que divide cada triángulo en otros menores. Tu programa coloca sus vértices.',
    },
    geometry: {
      label: 'Geometría',
      caption: 'Un shader opcional que ve un triángulo entero y emite en su lugar cuantos triángulos quiera.',
    },
    clipping: {
      label: 'Recorte',
      caption: 'Lo que queda fuera del volumen de visión se recorta, y aquí se ve en rosa.',
    },
    viewport: {
      label: 'División, viewport',
      caption: 'Dividir por w encoge lo lejano y hace del volumen una caja. El viewport la mide en píxeles.',
    },
    culling: {
      label: 'Culling',
      caption: 'Un triángulo en sentido horario en la pantalla da la espalda. El culling los descarta: son los rosas.',
    },
    raster: {
      label: 'Rasterización',
      caption: 'Un triángulo genera un fragmento por cada centro de píxel que cubre, con valores interpolados.',
    },
    fragment: {
      label: 'Fragmentos',
      caption: 'Tu shader de fragmentos colorea cada uno por separado, con sus entradas interpoladas y los uniforms.',
    },
    tests: {
      label: 'Profundidad',
      caption:
        'Los fragmentos compiten por su píxel, y el test de profundidad elige el más cercano. Pierden los rosas.',
    },
  },
  tour: {
    question: {
      title: '¿De dónde sale un píxel?',
      text: 'La pantalla muestra un anillo, pero el programa solo dio a la GPU una lista de números. Una serie fija de etapas convirtió una cosa en la otra: el **pipeline**.',
    },
    memory: {
      title: 'Al principio son números',
      text: 'Cada vértice son nueve números en un buffer: posición, normal y color. Para llegar al siguiente, la GPU avanza 36 bytes: el **stride**.',
      task: 'Dale un stride erróneo.',
    },
    vertices: {
      title: 'Vértice a vértice',
      text: 'Tu **shader de vértices** coloca cada vértice ante la cámara. Cada ejecución tiene su entrada, pero todas comparten las matrices: los **uniforms**.',
      task: 'Gira el anillo. Solo cambia un uniform.',
    },
    triangles: {
      title: 'Unir y recortar',
      text: 'Los índices unen los vértices en triángulos. Las partes rosas quedan fuera de lo que ve la cámara, y el **recorte** las elimina.',
      task: 'Arrastra la malla hasta que no se corte nada.',
    },
    window: {
      title: 'Hacia la ventana',
      text: 'Dividir por w hace del volumen una caja, con la pantalla en un extremo. Los triángulos rosas dan la espalda a la pantalla, y el **culling** los descarta.',
    },
    fragments: {
      title: 'De triángulos a fragmentos',
      text: 'Visto de frente, cada punto es el centro de un píxel. Un triángulo genera un **fragmento** por cada centro que cubre. Aún no tienen color.',
      task: 'Pasa a la etapa siguiente para colorearlos.',
    },
    depth: {
      title: '¿Quién se queda el píxel?',
      text: 'Tras P hay varios fragmentos. Sin test gana el último dibujado, y el dorso oscuro del anillo tapa su frente. El **test de profundidad** conserva el más cercano.',
      task: 'Activa el test de profundidad.',
    },
  },
  labels: {
    picture: 'Lo que contiene la etapa actual del pipeline: vértices, triángulos o fragmentos, ante la cámara.',
    memory: 'Parte del buffer de vértices, con los números que lee V enmarcados, y parte del buffer de índices.',
    stages: 'Etapas del pipeline',
    programmable: 'programable',
    fixed: 'fija',
    on: 'Sí',
    off: 'No',
    skipped: 'Desactivada',
    buffersRuns: '**{count}** lecturas, una por vértice',
    vertexRuns: '**{count}** veces, una por vértice',
    assemblyRuns: '**{count}** veces, una cada tres índices',
    tessellationRuns: '**{count}** veces, una por vértice nuevo',
    geometryRuns: '**{count}** veces, una por triángulo',
    clippingRuns: '**{count}** veces, una por triángulo',
    viewportRuns: '**{count}** triángulos, vértice a vértice',
    cullingRuns: '**{count}** veces, una por triángulo',
    rasterRuns: '**{count}** veces, una por triángulo',
    fragmentRuns: '**{count}** veces, una por fragmento',
    testsRuns: '**{count}** veces, una por fragmento',
    camera: 'Cámara',
    screen: 'Pantalla, {width} × {height}',
    depthAxis: 'profundidad',
    mesh: 'Malla',
    vertexHandle: 'Vértice V',
    pixelHandle: 'Píxel P',
    vertexNumber: 'Vértice {vertex}',
    pixelNumber: 'Píxel {pixel}',
    byte: 'byte',
    position: 'posición',
    normal: 'normal',
    color: 'color',
    indices: 'índices',
    startsAt: 'V es el vértice {vertex}: empieza en el byte {vertex} × {stride} = **{address}**',
    transformed: '**in** {input}, matrices **uniform** → **out** {output}',
    sharedBy: 'Triángulos que comparten el vértice {vertex}: **{count}**',
    madeOf: 'P viene del triángulo de índices **{indices}**',
    handedOn: '**{count}** triángulos pasan sin cambios',
    computed: '{before} → **{after}** triángulos (calculados: WebGL2 no tiene esta etapa)',
    clipped: 'Triángulos dentro: **{inside}**, cortados: **{cut}**, fuera: **{dropped}**',
    outside: 'V quedaba fuera del volumen, y se ha recortado',
    divided: 'V, dividido por {w}, cae en **{place}** con profundidad **{depth}**',
    culled: 'Triángulos que siguen: **{kept}**, descartados: **{culled}**',
    covered: 'Fragmentos del triángulo de P: **{count}**',
    coveredByAll: 'Fragmentos de los triángulos de V: **{count}**',
    lit: 'y normal {normal}, luz **uniform** → **out**',
    alone: 'A P llega un fragmento, a profundidad **{depth}**',
    nearestWins: 'A P llegan {count} fragmentos: gana el **más cercano**, a **{depth}**',
    lastWins: 'A P llegan {count} fragmentos: gana el **último**, a **{depth}**',
    empty: 'A P no llega ningún fragmento: conserva el color de fondo',
    window: 'En la ventana',
    uniforms: 'Uniforms: iguales en cada ejecución',
    vertexArray: 'El vertex array y la llamada de dibujo',
    realGpus:
      'Las cuentas son las del pipeline especificado. Una GPU real puede procesar de nuevo un vértice compartido, comprobar la profundidad antes de sombrear, o decidir otra cosa en un píxel cuyo centro roza una arista.',
    tooManyTriangles:
      'Saldrían {count} triángulos, y la figura sigue como mucho {most}. Elige un modelo más sencillo o menos teselación.',
    tooManyPixels:
      'Estos triángulos comprobarían {count} píxeles, y la figura sigue como mucho {most}. Elige menos filas o un modelo más sencillo.',
  },
}
