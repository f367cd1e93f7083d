import type { text as english } from './text'

export const text: typeof english = {
  title: 'Skinning',
  teaches:
    'Un vertex shader mueve cada vértice de un brazo con una mezcla ponderada de dos huesos. Al mezclar sus matrices, el codo se hunde y la torsión lo estrangula como un envoltorio de caramelo. Los cuaterniones duales conservan el tamaño de cada anillo, pero abultan. Las blend shapes añaden detalle esculpido antes de que actúen los huesos.',
  hint: 'Arrastra los dedos o el pulgar.',
  caption: 'Cada vértice sigue una mezcla de los dos huesos, con los pesos que indica su color.',
  params: {
    method: {
      label: 'Mezcla',
      help: 'Si los huesos se mezclan como matrices o como cuaterniones duales.',
      options: { linear: 'Lineal', 'dual-quaternion': 'Cuaternión dual' },
    },
    bend: {
      label: 'Flexión',
      help: 'El giro del antebrazo sobre z, en el codo (2; 0; 0). En reposo, el brazo sigue el eje +x.',
    },
    twist: { label: 'Torsión', help: 'El giro del antebrazo sobre su propio eje.' },
    weight: {
      label: 'Peso en P',
      help: 'Elige el anillo que se mide por su peso para el hueso del antebrazo. El del brazo tiene el resto.',
    },
    blendWidth: {
      label: 'Zona de mezcla',
      help: 'La longitud en la que el peso pasa de un hueso al otro. Cada hueso mide 2.',
    },
    t: {
      label: 'Fracción de la postura',
      help: 'Escala la flexión, la torsión y las blend shapes, desde el reposo en 0.',
    },
    display: {
      label: 'Mostrar',
      help: 'Qué acompaña al brazo. Las blend shapes solo se aplican mientras se ven.',
      options: {
        limb: 'Solo el brazo',
        ring: 'El anillo de P',
        weights: 'Pesos',
        'both-methods': 'Las dos mezclas',
        'blend-shapes': 'Blend shapes',
      },
    },
    muscle: { label: 'Músculo', help: 'Cuánto se añade de la primera blend shape. Con 1 queda como se esculpió.' },
    ridges: { label: 'Pliegues', help: 'Cuánto se añade de la segunda blend shape.' },
  },
  presets: {
    basics: {
      label: 'Dos huesos',
      caption: 'La piel naranja sigue al primer hueso, y la azul, al segundo. En el codo sigue una mezcla.',
    },
    weights: {
      label: 'Pesos',
      caption: 'A lo largo del brazo, el peso de un hueso baja y el del otro sube. Siempre suman 1.',
    },
    'collapsing-elbow': {
      label: 'Codo hundido',
      caption: 'La mezcla de dos matrices ataja, y el anillo se encoge respecto al discontinuo, el de reposo.',
    },
    'candy-wrapper': {
      label: 'Efecto caramelo',
      caption: 'Con media vuelta, los huesos llevan un vértice a lados opuestos, y el promedio cae en el eje.',
    },
    'dual-quaternions': {
      label: 'Cuaterniones duales',
      caption: 'Los cuaterniones duales dan un movimiento rígido: cada anillo conserva su tamaño, pero el codo abulta.',
    },
    'blend-shapes': {
      label: 'Blend shapes',
      caption:
        'Cada forma esculpida es un desplazamiento por vértice. Se escalan y se suman, y después actúan los huesos.',
    },
  },
  values: {
    radius:
      'Del centro del anillo a P, como fracción del valor en reposo. P está en la dirección del eje del codo, así que solo lo cambia la torsión.',
    narrowest: 'El radio mínimo del anillo, como fracción del de reposo. La flexión también lo cambia.',
    point: 'Adónde llevan los huesos a P.',
    restPoint: 'Dónde está P antes, con las blend shapes que haya.',
  },
  valueLabels: {
    radius: 'Radio ÷ radio en reposo',
    narrowest: 'Radio mínimo ÷ radio en reposo',
    point: 'P deformado, con el codo en (2; 0; 0)',
    restPoint: 'P en reposo',
    weight: 'Peso del antebrazo',
  },
  exercises: {
    'twisted-ring': {
      question:
        'El brazo está quieto y el antebrazo se tuerce. Con skinning lineal, ¿qué fracción de su radio conserva un anillo con este peso?',
      method:
        'En la sección, un hueso deja un vértice en (1; 0) y el otro lo lleva a (cos θ; sin θ). Pondéralos con 1 − w y w, súmalos y calcula la longitud.',
    },
  },
  mistakes: {
    squared: 'Ese es el cuadrado del radio.',
    halfway: 'cos(θ/2) solo vale donde los dos pesos son iguales.',
    rigid: 'La mezcla de dos matrices de rotación no es una rotación, y el anillo no conserva su tamaño.',
  },
  tour: {
    rigid: {
      title: 'Dos huesos, una piel',
      text: 'Quien anima solo gira los huesos. Si cada vértice sigue a uno solo, el brazo se dobla como un tubo roto. ¿Cómo lograr que la piel rodee el codo?',
      task: 'Ensancha la mezcla hasta suavizarlo.',
    },
    weights: {
      title: 'Seguir a los dos',
      text: 'Cada vértice tiene un **peso** por hueso, en naranja y azul. Va al promedio ponderado de los sitios adonde lo llevarían: **skinning lineal**.',
      task: 'Lleva P a donde casi todo es azul.',
    },
    elbow: {
      title: 'El codo se hunde',
      text: 'En reposo, el anillo rosa era como el discontinuo. Cuanto más se dobla el codo, más se aplana, como en una manguera.',
      task: 'Dobla hasta que el mínimo baje de la mitad.',
    },
    why: {
      title: 'El promedio ataja',
      text: 'La torsión muestra por qué. Cada hueso por sí solo dejaría P en el círculo discontinuo. Su promedio cae en la recta que los une, por dentro.',
      task: 'Tuerce hasta que el anillo desaparezca.',
    },
    dual: {
      title: 'El efecto caramelo',
      text: 'Media vuelta reduce el brazo a un punto. La solución es mezclar movimientos, no posiciones. Un **cuaternión dual** guarda un giro y una traslación, y sus mezclas siguen siendo rígidas.',
      task: 'Cambia a cuaterniones duales.',
    },
    bulge: {
      title: 'Nada es gratis',
      text: 'Con cuaterniones duales, cada anillo gira sobre la articulación con todo su tamaño. El codo ya no se hunde, pero abulta. Ninguna mezcla sabe de músculos.',
    },
    shapes: {
      title: 'Esculpir el resto',
      text: 'Por eso se esculpen copias de la malla: **blend shapes**. Antes de mover los huesos se suma la cantidad que se quiera de cada diferencia. Así se animan las caras.',
      task: 'Exagera el músculo, sin pliegues.',
    },
  },
  labels: {
    scene: 'Un brazo con dos huesos, coloreado de naranja a azul según sus pesos.',
    otherScene: 'La misma postura con la otra mezcla.',
    shapeScene: 'El brazo en reposo, con una blend shape completa.',
    section: 'El anillo de P visto de frente, dentro del círculo que formaba en reposo.',
    plot: 'El peso de cada hueso a lo largo del brazo.',
    linear: 'Mezcla lineal',
    'dual-quaternion': 'Cuaterniones duales',
    probe: 'Sonda P',
    bend: 'Flexión',
    twist: 'Torsión',
    weight: 'Peso',
    time: 'Del reposo a la postura',
    first: 'hueso 1',
    second: 'hueso 2',
    muscle: 'Músculo',
    ridges: 'Pliegues',
    sum: 'Reposo + **{muscle}** músculo + **{ridges}** pliegues',
    along: 'a lo largo del brazo',
    weightAxis: 'peso',
    ring: 'El anillo de P',
    radius: 'Radio en P',
    narrowest: 'Mínimo',
    matrix: 'La mezcla en P, como matriz',
    shares:
      'Ambos son fracciones del radio en reposo. La flexión aplana el anillo, pero no cambia su radio en la dirección del eje del codo, donde está P.',
  },
}
