import { lensRuleTextEs, lensTextEs, modelTextEs } from '#i18n'
import type { text as english } from './text'

const caption = 'Tres formas de resolver un clic: recortar a un volumen diminuto, leer un color de ID o lanzar un rayo.'

export const text: typeof english = {
  title: 'Selección de objetos',
  teaches:
    'Un clic se resuelve de tres formas: con el modo de selección, su pila de nombres y sus registros; leyendo un buffer de colores de ID; y desproyectando el clic en un rayo. Los ejemplos muestran cuándo discrepan. WebGL2 no tiene modo de selección, así que la figura recorta ella misma los triángulos.',
  hint: 'Pulsa un objeto.',
  caption,
  params: {
    click: {
      label: 'Clic',
      help: 'En píxeles desde arriba a la izquierda, como lo da el ratón. Fuera de la ventana, el píxel más cercano.',
    },
    pickSize: { label: 'Región', help: 'El lado del cuadrado que examina el modo de selección, en píxeles.' },
    rayTest: {
      label: 'Test del rayo',
      help: 'Las cajas englobantes son más rápidas, y mayores que sus objetos.',
      options: { triangles: 'Triángulos', boxes: 'Cajas' },
    },
    flipY: { label: 'Invertir y', help: 'Convierte la fila del ratón en la de GL: altura − 1 − y.' },
    windowSize: { label: 'Tamaño de ventana', help: 'Anchura y altura en píxeles.' },
    eyePosition: { label: 'Ojo', help: 'La posición de la cámara. El vector up es +y.' },
    target: { label: 'Objetivo', help: 'El punto al que mira la cámara.' },
    fovy: lensTextEs.fovy,
    near: lensTextEs.near,
    far: lensTextEs.far,
    ...modelTextEs,
    stepByStep: {
      label: 'Llamada a llamada',
      help: 'Muestra solo el modo selección, como un programa que se recorre paso a paso.',
    },
    event: { label: 'Llamada', help: 'La última de sus 17 llamadas que se ha hecho, contada desde 0.' },
  },
  rules: { depth: lensRuleTextEs.depth, view: 'deben diferir en x o en z, o la vista sería paralela a up' },
  presets: {
    basics: { label: 'Básico', caption },
    selection: {
      label: 'Selección',
      caption: 'Cada objeto del volumen de selección deja un registro, esté oculto o no. Decide la menor profundidad.',
    },
    'color-id': {
      label: 'Colores de ID',
      caption: 'Cada objeto se dibuja fuera de pantalla en un color plano, y se lee un píxel.',
    },
    'wide-region': {
      label: 'Región amplia',
      caption: 'Una región amplia perdona el mal pulso, pero lo más cercano en ella puede no estar bajo el cursor.',
    },
    'bounding-boxes': {
      label: 'Cajas',
      caption: 'El clic pasa por el agujero del aro, pero su rayo toca igualmente la caja englobante.',
    },
    'y-not-flipped': {
      label: 'Sin invertir',
      caption: 'El ratón cuenta las filas hacia abajo y GL hacia arriba. Sin invertir, los tres miran donde no es.',
    },
    'call-by-call': {
      label: 'Llamadas',
      caption: 'Dibujar solo activa el indicador de impacto. El registro se escribe cuando cambia la pila de nombres.',
    },
  },
  values: {
    bySelection: 'El objeto cuyo registro tiene el menor zMin: “model”, “ring”, “ball”, “box”, “table” o null.',
    byColor: 'El objeto cuyo color de ID está en el píxel, o null.',
    byRay: 'El primer objeto del rayo, o null.',
    hitRecords:
      'En orden de dibujo: el objeto, su pila de nombres, y su profundidad de ventana mínima y máxima, de 0 a 1.',
    idColor: 'El píxel del buffer de ID, de 0 a 255; negro donde no hay nada.',
    pixel: 'El clic en píxeles de GL, desde abajo a la izquierda.',
    ndc: 'x e y del centro de ese píxel en NDC.',
    nearPointEye: 'El mismo punto en el plano cercano, en espacio de ojo.',
    rayOrigin: 'Ese punto en el mundo.',
    rayDirection: 'En el mundo, de longitud 1.',
    distance: 'Del origen del rayo a su primer impacto, o null.',
    nameStack: 'La pila de nombres tras la llamada actual, desde el fondo; vacía al acabar.',
    selectBuffer:
      'Los enteros escritos hasta entonces. Cada registro tiene su número de nombres, sus dos profundidades por 2³² − 1, y los nombres.',
  },
  valueLabels: {
    pixel: 'Píxel de GL',
    ndc: 'En NDC',
    nearPointEye: 'En el plano cercano',
    rayDirection: 'Dirección del rayo',
    fovy: 'Campo de visión vertical',
  },
  exercises: {
    unproject: {
      question:
        'El ratón da este píxel, contado desde 0 arriba a la izquierda. Halla el píxel de GL, su centro en NDC, y ese punto del plano cercano en espacio de ojo.',
      method:
        'La fila es altura − 1 − y. En NDC cada coordenada es 2(píxel + ½)/tamaño − 1. El plano cercano está en z = −near, con semialtura near · tan(fovy/2), y semianchura esa por el aspecto.',
    },
    'pick-ray': {
      question:
        'La cámara mira hacia −z con y arriba, y su campo de visión es vertical. El ratón da este píxel, contado desde 0 arriba a la izquierda. Halla su centro en NDC y la dirección unitaria de su rayo.',
      method:
        'Invierte la fila y toma 2(píxel + ½)/tamaño − 1. Con h = tan(fovy/2), normaliza (x · h · aspecto, y · h, −1).',
    },
  },
  mistakes: {
    notFlipped: 'El ratón cuenta las filas desde arriba, y GL desde abajo.',
    rowTooHigh: 'Las filas cuentan desde 0, así que la de arriba es alto − 1.',
    corner: 'Esa es la esquina del píxel. Su centro está medio píxel más allá.',
  },
  steps: {
    selection: {
      label: 'Modo de selección',
      caption:
        'La matriz de selección estrecha el volumen de visión. Lo que sobrevive al recorte deja un registro de la pila de nombres.',
    },
    'color-id': {
      label: 'Colores de ID',
      caption: 'Cada objeto se dibuja fuera de pantalla en un color plano, y se lee un píxel.',
    },
    ray: {
      label: 'Rayo',
      caption: 'El clic se desproyecta en los planos cercano y lejano, y se prueba la recta que los une.',
    },
  },
  tour: {
    question: {
      title: '¿Qué has pulsado?',
      text: 'Tú ves qué hay bajo el clic. Pero el ratón solo da un píxel, y la ventana solo guarda colores. ¿Cómo encuentra el programa el objeto?',
    },
    ray: {
      title: 'Lanza un rayo',
      text: 'Al deshacer la proyección, el píxel se vuelve el **rayo** azul que sale del ojo. Toca el modelo y luego la caja. Gana el primer impacto.',
      task: 'Pulsa a través del agujero del aro.',
    },
    boxes: {
      title: 'Un atajo que no ve agujeros',
      text: 'Probar cada triángulo es lento; la **caja englobante** rosa, no. Pero no tiene agujero: este clic elige el aro por error.',
      task: 'Prueba con los triángulos.',
    },
    'color-id': {
      title: 'Que responda la GPU',
      text: 'O redibuja la escena fuera de pantalla, cada objeto de un color plano: un **buffer de ID**. Lee un píxel, y su color nombra el objeto.',
      task: 'Busca el color que significa «nada».',
    },
    flip: {
      title: 'El error clásico',
      text: 'El ratón cuenta las filas desde arriba, y GL desde abajo. Si lo olvidas, un clic en la caja elige la mesa.',
      task: 'Invierte y para elegir la caja.',
    },
    selection: {
      title: 'O estrecha la vista',
      text: 'El antiguo **modo de selección** recorta la escena al fino volumen azul. Cada objeto deja un registro, y gana el más cercano.',
      task: 'Amplía la región hasta atrapar un tercero.',
    },
  },
  labels: {
    window: 'Un modelo, un aro, una bola y una caja sobre una mesa, con el clic marcado.',
    outside: 'La misma escena de lado, con la cámara y su volumen de selección o su rayo.',
    idBuffer: 'El buffer de ID: cada objeto en un color plano, sobre negro.',
    windowTitle: 'Ventana',
    volumeTitle: 'Volumen de selección',
    idTitle: 'Buffer de ID',
    rayTitle: 'Rayo por el clic',
    click: 'Clic',
    looksHere: 'GL mira aquí',
    eye: 'ojo',
    model: 'modelo',
    ring: 'aro',
    ball: 'bola',
    box: 'caja',
    table: 'mesa',
    selection: 'Modo de selección (calculado)',
    records: 'Registros',
    names: 'Nombres',
    zMin: 'z mín.',
    zMax: 'z máx.',
    colorId: 'Colores de ID',
    mouse: 'Ratón',
    pixel: 'Píxel de GL',
    readBack: 'Leído de la GPU.',
    ray: 'Desproyección y rayo',
    nearPoint: 'En ojo',
    origin: 'Origen',
    direction: 'Dirección',
    leastDepth: 'Más cercano: **{name}**',
    colorOf: 'Color de: **{name}**',
    firstHit: 'Primer impacto: **{name}**',
    nothing: 'No hay **nada**.',
    calls: 'Las llamadas del modo selección',
    nameStack: 'Pila de nombres',
    emptyStack: 'vacía',
    flagUp: 'Impacto: **sí**',
    flagDown: 'Impacto: no',
    bufferCall: 'GL recibe un **buffer** para sus registros',
    selectCall: 'Desde ahora **no se dibuja nada**',
    pickMatrixCall: 'La vista se reduce a la **región de selección**',
    initNamesCall: 'La pila de nombres se **vacía**',
    pushCall: 'Se **apila** un nombre',
    loadCall: 'Se **sustituye** el nombre de arriba',
    popCall: 'Se **desapila** un nombre',
    renderCall: 'Se vuelve a dibujar. Registros devueltos: **{count}**',
    drawHits: '{name}: dentro del volumen, así que **hay impacto**',
    drawMisses: '{name}: se recorta todo, así que **no hay impacto**',
    writesRecord: 'Había impacto: se **escribe un registro** con los nombres **{names}**',
  },
}
