import { modelTextEs } from '#i18n'
import type { text as english } from './text'

export const text: typeof english = {
  title: 'Rotaciones',
  teaches:
    'Una orientación se puede escribir con tres ángulos de Euler, una matriz, un eje y un ángulo, o un cuaternión. Un cardán muestra los ángulos, y cómo se bloquean. Entre dos orientaciones, los ángulos de Euler dan un rodeo, las matrices encogen y cizallan, nlerp cambia de ritmo y slerp gira de forma uniforme sobre un eje.',
  hint: 'Arrastra un tirador.',
  caption: 'Una orientación se puede escribir de varias formas, y cada una da su propio camino hasta otra.',
  params: {
    from: {
      label: 'Inicio',
      help: 'La orientación inicial: un eje x, y, z de cualquier longitud y los grados de giro, según la regla de la mano derecha.',
    },
    to: { label: 'Final', help: 'La orientación final, también como eje y grados.' },
    t: { label: 't', help: 'De 0 en la orientación inicial a 1 en la final.' },
    method: {
      label: 'Interpolación',
      help: 'Qué se interpola: ángulos de Euler, los elementos de la matriz, o cuaterniones por su cuerda (nlerp) o por su arco (slerp).',
      options: { euler: 'Euler', matrix: 'Matriz', nlerp: 'Nlerp', slerp: 'Slerp' },
    },
    shortestPath: {
      label: 'Camino corto',
      help: 'Va hacia el más cercano de q y −q, o hacia los ángulos de Euler más cercanos que dan la orientación final.',
    },
    display: {
      label: 'Mostrar',
      help: 'Qué acompaña al objeto. En el cardán lo orientan la guiñada, el cabeceo y el alabeo, y no la interpolación.',
      options: { poses: 'Inicio y final', axis: 'Eje y ángulo', quaternions: 'Cuaterniones', gimbals: 'Cardán' },
    },
    yaw: { label: 'Guiñada', help: 'El giro del anillo exterior, sobre y.' },
    pitch: { label: 'Cabeceo', help: 'El giro del anillo central, sobre el eje z del exterior.' },
    roll: { label: 'Alabeo', help: 'El giro del anillo interior, sobre el morro, que es el eje x del objeto.' },
    shape: {
      label: 'Objeto',
      help: 'Lo que se gira. El morro de un modelo es su +x.',
      options: { airplane: 'Avión', model: 'Modelo' },
    },
    ...modelTextEs,
  },
  presets: {
    basics: {
      label: 'Slerp',
      caption: 'Slerp gira sobre un eje a ritmo constante: los puntos, a pasos iguales de t, son equidistantes.',
    },
    gimbals: {
      label: 'Ángulos de Euler',
      caption: 'Cada anillo gira sobre pivotes en el que lo rodea. Sus tres ángulos dan cualquier orientación.',
    },
    'gimbal-lock': {
      label: 'Bloqueo del cardán',
      caption: 'Con el morro vertical, guiñada y alabeo giran sobre el mismo eje, y se pierde un grado de libertad.',
    },
    axis: {
      label: 'Eje y ángulo',
      caption: 'Sean cuales sean dos orientaciones, un solo giro sobre un solo eje lleva de una a otra.',
    },
    euler: {
      label: 'Interpolar ángulos',
      caption: 'Cada anillo gira a ritmo constante, pero juntos apartan el morro del camino discontinuo de slerp.',
    },
    matrix: {
      label: 'Interpolar matrices',
      caption: 'La mezcla de dos matrices de rotación no es una rotación. Cada punto va recto, y el objeto se aplasta.',
    },
    nlerp: {
      label: 'Nlerp',
      caption:
        'Pasos iguales en la cuerda son desiguales en el arco: el camino es bueno, pero se acelera en el centro.',
    },
    'long-way': {
      label: 'El camino largo',
      caption: 'q₁ y −q₁ son la misma orientación. Ir al más lejano gira 240°, cuando bastan 120°.',
    },
  },
  rules: {
    fromAxis: 'un giro necesita un eje, así que los tres primeros números no pueden ser todos 0',
    toAxis: 'un giro necesita un eje, así que los tres primeros números no pueden ser todos 0',
  },
  values: {
    quaternion:
      'La orientación que se ve, como (x, y, z, w), con el escalar al final. −q es la misma. Al interpolar matrices es la rotación más cercana, o null si la matriz es singular.',
    angle:
      'El giro desde la orientación inicial hasta ese cuaternión, en grados. Solo pasa de 180 por el camino largo.',
    axis: 'El eje unitario de ese cuaternión.',
    eulerAngles: 'Guiñada, cabeceo y alabeo en grados, con M = Ry(guiñada) Rz(cabeceo) Rx(alabeo).',
    matrix: 'La matriz 3 × 3 con la que se dibuja el objeto, para vectores columna.',
    determinant: 'Su determinante: la fracción de volumen que conserva el objeto.',
    pathAngle: 'Todo lo girado entre t = 0 y 1, en grados, sumado en 120 pasos.',
  },
  valueLabels: {
    quaternion: 'Cuaternión (x, y, z, w)',
    angle: 'Ángulo girado (°)',
    axis: 'Eje unitario',
    eulerAngles: 'Guiñada, cabeceo, alabeo (°)',
    matrix: 'Matriz',
    determinant: 'Determinante',
    pathAngle: 'Camino completo (°)',
    from: 'Inicio (eje, grados)',
    to: 'Final (eje, grados)',
  },
  exercises: {
    nlerp: {
      question:
        'Los cuaterniones de las dos orientaciones se interpolan linealmente y se normalizan. ¿Cuánto ha girado el objeto en este t?',
      method:
        'Si h es la mitad del giro total, la mezcla tiene w = 1 − t + t cos h y una parte vectorial de longitud t sin h. El giro es el doble del ángulo de ese par.',
    },
    slerp: {
      question:
        'Las dos orientaciones son giros sobre el mismo eje. ¿Qué cuaternión unitario da slerp en este t? Escribe w al final.',
      method:
        'Slerp gira a ritmo constante, así que interpola los ángulos para obtener θ. Con el eje unitario n, q = (n sin(θ/2), cos(θ/2)). También vale −q.',
    },
  },
  mistakes: {
    scalarFirst: 'Has puesto w al principio. Aquí el orden es x, y, z, w.',
    wholeAngle: 'Un cuaternión lleva el seno y el coseno de la mitad del ángulo.',
    steady: 'Ese es el ángulo de slerp, el único que mantiene el ritmo.',
    halfAngle: 'Ese es el ángulo entre los cuaterniones. El objeto gira el doble.',
  },
  tour: {
    gimbals: {
      title: 'Tres anillos, tres ángulos',
      text: '¿Cómo se anota la orientación de un objeto? Cuélgalo de tres anillos, cada uno articulado dentro del anterior. Sus giros son los **ángulos de Euler**.',
      task: 'Apunta el morro hacia arriba.',
    },
    lock: {
      title: 'Dos anillos para lo mismo',
      text: 'Ahora el eje del anillo rojo coincide con el del verde: alabeo y guiñada hacen lo mismo. Se pierde un grado de libertad: **bloqueo del cardán**.',
      task: 'Alabea, y deshazlo con la guiñada.',
    },
    euler: {
      title: 'De una orientación a otra',
      text: 'Para animar, gira cada anillo a ritmo constante de su ángulo inicial al final. El morro sigue el camino azul, y el objeto gira más de lo necesario.',
      task: 'Reprodúcelo hasta el final.',
    },
    matrix: {
      title: '¿Y las matrices?',
      text: 'Si se interpolan los nueve elementos, cada punto va en línea recta. La matriz intermedia no es una rotación: encoge y cizalla.',
      task: 'Busca dónde se aplasta más.',
    },
    axis: {
      title: 'Basta un giro',
      text: 'De una orientación se llega a cualquier otra con un solo giro θ sobre un **eje**, la flecha violeta. Girar sobre él es el camino más corto.',
      task: 'Lleva el eje a Inicio: solo alabeará.',
    },
    quaternions: {
      title: 'Orientaciones en una esfera',
      text: 'Un **cuaternión** reúne eje y ángulo en un punto de una esfera en 4D, aquí cortada. Pasos iguales en la cuerda, **nlerp**, son desiguales en el arco.',
      task: 'Busca la que reparte bien los puntos.',
    },
    long: {
      title: 'Cada orientación, dos veces',
      text: '**Slerp** recorre el arco a ritmo constante. Pero los puntos opuestos, q₁ y −q₁, son la misma orientación. Si va al más lejano, el objeto toma el camino largo.',
      task: 'Toma el camino corto.',
    },
  },
  labels: {
    scene: 'Un objeto girado sobre su centro, con su cardán o el camino de su morro.',
    fromScene: 'La orientación inicial.',
    toScene: 'La orientación final.',
    circle:
      'El círculo de cuaterniones unitarios que pasa por las dos orientaciones, con los pasos de la interpolación.',
    plot: 'El ángulo girado según t, con las otras tres interpolaciones en gris.',
    from: 'Inicio',
    to: 'Final',
    nose: 'morro',
    wing: 'ala',
    axis: 'Eje',
    angle: 'Ángulo',
    yaw: 'Guiñada',
    pitch: 'Cabeceo',
    roll: 'Alabeo',
    locked: '**Bloqueo**: guiñada y alabeo comparten eje',
    turned: 'Ha girado **{angle}°** de {whole}°',
    detour: 'Gira **{path}°** en total; el mínimo es {least}°',
    volume: 'Conserva el **{share}%** del volumen',
    quaternion: 'Cuaternión (x, y, z, w)',
    euler: 'Guiñada, cabeceo y alabeo',
    matrix: 'Matriz',
    blend: 'La interpolación',
    angleAxis: 'Girado (°)',
    nearest: 'El cuaternión y los ángulos son los de la rotación más cercana a M.',
  },
}
