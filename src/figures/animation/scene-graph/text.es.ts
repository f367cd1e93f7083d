import type { text as english } from './text'

export const text: typeof english = {
  title: 'Grafo de escena',
  teaches:
    'Cada pieza de un brazo articulado se coloca sobre su padre, así que un árbol y una pila de matrices lo dibujan entero. La cinemática inversa va al revés, de la mano a los ángulos: con el teorema del coseno, con descenso cíclico por coordenadas (CCD) o con el jacobiano. Un objetivo puede tener dos soluciones, o ninguna.',
  hint: 'Arrastra un eslabón o la mano.',
  caption: 'Cada pieza se coloca sobre su padre. Dado un objetivo, la cinemática inversa busca los ángulos.',
  params: {
    lengths: {
      label: 'Longitudes',
      help: 'De dos a ocho eslabones, desde el hombro, en el origen. Si hay más ángulos, los demás eslabones miden 1.',
    },
    angles: {
      label: 'Ángulos',
      help: 'En grados y en sentido antihorario, cada uno desde su padre y el primero desde +x. Si falta alguno, es 0. Con un objetivo, son la postura inicial.',
    },
    traversal: { label: 'Recorrido', help: 'Se detiene tras este número de push y pop. Con 0 se ve el brazo entero.' },
    target: { label: 'Objetivo', help: 'Adónde debe ir la mano. Sin él, la postura es la de los ángulos.' },
    method: {
      label: 'Método',
      help: 'Cómo se hallan los ángulos para un objetivo. La fórmula solo gira las dos primeras articulaciones.',
      options: { formula: 'Fórmula', ccd: 'CCD', jacobian: 'Jacobiano' },
    },
    elbow: {
      label: 'Codo',
      help: 'Cuál de las dos soluciones de la fórmula se toma. Arriba dobla en sentido horario, lo que sube el codo si el objetivo está a la derecha.',
      options: { up: 'Arriba', down: 'Abajo' },
    },
    stepCount: {
      label: 'Pasos',
      help: 'Los que da el método como máximo. Un paso de CCD gira una articulación. Se detiene a una diezmilésima de la longitud del brazo.',
    },
    damping: {
      label: 'Amortiguación',
      help: 'λ, como fracción de la longitud del brazo. Con 0, el paso es el de la pseudoinversa.',
    },
  },
  presets: {
    basics: {
      label: 'Jerarquía',
      caption: 'Cada pieza se coloca sobre su padre: al girar un eslabón, gira todo lo que cuelga de él.',
    },
    traversal: {
      label: 'Pila de matrices',
      caption: 'El primer dedo se dibuja con la matriz de la cima. Un pop recuperará la de su padre para el segundo.',
    },
    'two-elbows': {
      label: 'Dos codos',
      caption: 'El teorema del coseno da el ángulo del codo, pero no su signo: dos posturas llegan al objetivo.',
    },
    'out-of-reach': {
      label: 'Fuera de alcance',
      caption: 'Más allá del círculo discontinuo no hay solución. El brazo solo puede señalar.',
    },
    ccd: {
      label: 'CCD',
      caption: 'Las articulaciones acercan la mano al objetivo de una en una, y el extremo se enrosca primero.',
    },
    jacobian: {
      label: 'Jacobiano',
      caption: 'Cada flecha es cómo movería la mano una articulación. Un paso las combina para ir al objetivo.',
    },
    singular: {
      label: 'Singularidad',
      caption: 'Un brazo casi recto apenas puede alargarse. Sin amortiguar, el método da giros enormes y se sacude.',
    },
  },
  values: {
    tip: 'Dónde está la mano: el extremo del último eslabón.',
    joints: 'Dónde está cada articulación, desde el hombro, y al final la mano.',
    jointAngles: 'Los ángulos que se ven, en grados: los del método, si hay objetivo.',
    matrix: 'La matriz 3 × 3 del sistema del último eslabón al mundo, para vectores columna.',
    distance: 'De la mano al objetivo, si lo hay.',
    reachable: 'Falso si las articulaciones que gira el método no pueden llevar la mano al objetivo.',
  },
  valueLabels: {
    tip: 'Mano (x, y)',
    joints: 'Articulaciones',
    jointAngles: 'Ángulos de giro (°)',
    matrix: 'Matriz del último eslabón',
    distance: 'Distancia',
    reachable: 'Al alcance',
  },
  exercises: {
    forward: {
      question:
        'El hombro está en el origen. Cada ángulo va en grados desde el eslabón anterior, y el primero desde +x. ¿Dónde está la mano?',
      method: 'Acumula los ángulos para obtener la dirección φ de cada eslabón. Después suma l (cos φ, sin φ).',
    },
    inverse: {
      question:
        '¿Qué dos ángulos llevan la mano al objetivo, con el hombro en el origen? El primero va desde +x, y el segundo desde el primer eslabón.',
      method:
        'El teorema del coseno da θ₂, que es negativo con el codo arriba. Después gira el brazo doblado hasta que apunte al objetivo.',
    },
  },
  mistakes: {
    fromGround: 'Eso mide todos los ángulos desde +x. Cada eslabón gira también con su padre.',
    otherElbow: 'Esa es la postura con el codo al otro lado.',
  },
  tour: {
    joints: {
      title: 'Un giro lo mueve todo',
      text: 'Este brazo está hecho de piezas sueltas. Cuando gira el hombro, deben moverse todas las que siguen. ¿Hay que volver a colocarlas una por una?',
      task: 'Gira el eslabón naranja.',
    },
    tree: {
      title: 'Padres e hijos',
      text: 'No: cada pieza solo guarda su sitio sobre su padre, una traslación T y un giro R. El árbol de piezas es el **grafo de escena**.',
      task: 'Alinea el eslabón azul con su padre.',
    },
    stack: {
      title: 'Push, dibujar, pop',
      text: 'Al bajar por el árbol, cada pieza pone en una **pila** la matriz de su padre por la suya, y se dibuja. Al subir la quita, y puede seguir otro hijo.',
      task: 'Avanza hasta dibujar los dos dedos.',
    },
    elbows: {
      title: 'De la mano a los ángulos',
      text: 'Es más cómodo colocar la mano: **cinemática inversa**. Los dos eslabones y la recta hasta el objetivo forman un triángulo, que puede quedar a un lado o al otro.',
      task: 'Elige la otra solución.',
    },
    reach: {
      title: 'Sin solución',
      text: 'La mano solo llega entre los dos círculos discontinuos: del brazo plegado al brazo estirado. Fuera, ningún triángulo se cierra.',
      task: 'Pon el objetivo a su alcance.',
    },
    ccd: {
      title: 'De una en una',
      text: 'Con cuatro eslabones hay infinitas soluciones, así que buscamos. Gira una articulación hasta juntar sus dos rectas discontinuas, luego la siguiente, y vuelta a empezar: **descenso cíclico por coordenadas**.',
      task: 'Reproduce hasta que llegue la mano.',
    },
    jacobian: {
      title: 'Todas a la vez',
      text: 'Las flechas, el **jacobiano**, muestran cómo mueve la mano cada articulación. Al estirarse el brazo, ninguna apunta hacia fuera: el método da giros enormes y nunca se asienta.',
      task: 'Amortigua hasta que se asiente.',
    },
  },
  labels: {
    scene: 'Un brazo robótico sobre una base, con eslabones de colores y dos dedos.',
    tree: 'Las piezas del brazo, cada una bajo su padre',
    stackPicture: 'Las matrices de la pila: cada una es la de debajo por la de una pieza.',
    plot: 'La distancia de la mano al objetivo tras cada paso.',
    base: 'Base',
    link: 'Eslabón {n}',
    finger: 'Dedo {n}',
    hand: 'Mano',
    target: 'Objetivo',
    stack: 'Pila de matrices',
    traversal: 'Paso del recorrido',
    solverStep: 'Paso del método',
    push: '**Push**, multiplicar y dibujar: {name}',
    pop: '**Pop**: fin de {name}',
    distance: 'Distancia al objetivo',
    outOfReach: 'Fuera de alcance, a distancia',
    stepAxis: 'paso',
    distanceAxis: 'distancia',
    inverse: 'Cinemática inversa',
    formula: 'El objetivo es (x, y). Los eslabones que siguen al codo cuentan como una pieza rígida.',
    ccd: 'La mano es p, el objetivo g, y la articulación que gira, pᵢ.',
    jacobian: 'La mano es p y el objetivo g. Un paso intenta avanzar como mucho el 15% de la longitud del brazo.',
  },
}
