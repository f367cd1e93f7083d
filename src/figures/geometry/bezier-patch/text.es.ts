import { probeLabelsEs } from '#i18n'
import type { text as english } from './text'

export const text: typeof english = {
  title: 'Parche de Bézier',
  teaches:
    'Un parche bicúbico es una curva de Bézier cuyos puntos de control se deslizan por otras cuatro. Sus dos derivadas parciales generan el plano tangente y dan la normal, y una rejilla en (u, v) lo convierte en triángulos. Dos parches se unen suavemente si los lados de sus mallas están alineados, y 32 forman la tetera de Newell.',
  hint: 'Arrastra P o la malla.',
  caption: 'Cada punto de un parche es una media ponderada de sus dieciséis puntos de control.',
  params: {
    points: { label: 'Malla de control', help: 'Dieciséis puntos, fila a fila; u varía más deprisa.' },
    uv: { label: '(u, v)', help: 'La posición de la sonda en el parche.' },
    display: {
      label: 'Mostrar',
      help: 'Lo que se dibuja sobre la superficie.',
      options: { curves: 'Curvas', derivatives: 'Derivadas', triangles: 'Triángulos', surface: 'Solo superficie' },
    },
    shape: {
      label: 'Parches',
      help: 'Un parche, dos que comparten un borde o los 32 de la tetera.',
      options: { patch: '1', pair: '2', teapot: 'Tetera' },
    },
    tessellation: { label: 'Teselación', help: 'Cuadrados por lado de un parche. Cada uno son dos triángulos.' },
    crease: {
      label: 'Pliegue',
      help: 'Levanta los primeros lados del segundo parche, que dejan de estar alineados con el primero. Con 0 la unión es C¹.',
    },
    patch: { label: 'Parche', help: 'En qué parche de la tetera está la sonda, desde 0.' },
    explode: {
      label: 'Separación',
      help: 'Aleja cada parche del centro de la tetera, en esta fracción de su distancia.',
    },
  },
  presets: {
    basics: {
      label: 'Curva de curvas',
      caption: 'Cuatro curvas doradas dan cuatro puntos rosas. Estos guían la curva rosa, que está en la superficie.',
    },
    derivatives: {
      label: 'Normal',
      caption: 'Las dos derivadas generan el plano tangente, y su producto vectorial es la normal exacta.',
    },
    triangles: {
      label: 'Pocos triángulos',
      caption: 'La GPU dibuja triángulos entre muestras del parche. Con tan pocos, se pierde la forma.',
    },
    crease: {
      label: 'Pliegue',
      caption:
        'Los parches comparten un borde, sin hueco. Pero los lados rosas se doblan ahí, y la superficie también.',
    },
    'smooth-join': {
      label: 'Unión suave',
      caption: 'Cada lado rosa sigue recto a través del borde, así que ambos parches tienen ahí la misma normal.',
    },
    teapot: {
      label: 'Tetera',
      caption: 'La tetera de Newell son 32 parches. La malla visible es la del parche bajo P.',
    },
  },
  values: {
    point: 'El punto de la superficie en (u, v).',
    normal: '∂P/∂u × ∂P/∂v, normalizado; null donde es cero.',
    tangentU: '∂P/∂u, sin normalizar. Su flecha mide un tercio.',
    tangentV: '∂P/∂v, sin normalizar. Su flecha mide un tercio.',
    triangleCount: 'Los triángulos de todos los parches.',
    creaseAngle: 'Los grados entre las normales de dos parches en su borde común, en la v de la sonda; si no, null.',
  },
  valueLabels: {
    point: 'P(u, v)',
    normal: 'N',
    tangentU: '∂P/∂u',
    tangentV: '∂P/∂v',
    triangleCount: 'Triángulos',
    creaseAngle: 'Ángulo del pliegue',
  },
  exercises: {
    'raised-net': {
      question:
        'Un parche de Bézier bicúbico tiene esta malla, fila a fila; u varía más deprisa. Halla su punto en (u, v).',
      method:
        'Con puntos equiespaciados, x y z son lineales en u y v. Para y, multiplica la altura de cada punto elevado por Bᵢ(u)·Bⱼ(v) y suma.',
    },
  },
  mistakes: { swapped: 'Eso intercambia u y v. Dentro de una fila de cuatro puntos, la que cambia es u.' },
  steps: {
    net: { label: 'La malla', caption: 'Dieciséis puntos de control forman cuatro filas de cuatro.' },
    rows: { label: 'Curvas en u', caption: 'Cada fila guía una curva de Bézier dorada.' },
    across: {
      label: 'Una curva en v',
      caption: 'Los puntos de las curvas doradas en una u guían la curva rosa. P es su punto en v.',
    },
    surface: { label: 'La superficie', caption: 'Cuando u va de 0 a 1, la curva rosa barre la superficie.' },
  },
  tour: {
    net: {
      title: 'Dieciséis puntos, una superficie',
      text: 'Así se diseñan las carrocerías. La superficie solo toca las cuatro esquinas de su **malla de control**, y los demás puntos tiran de ella. ¿Cómo se construye?',
      task: 'Arrastra un punto para subir el centro.',
    },
    rows: {
      title: 'Empieza con cuatro curvas',
      text: 'Lee la malla como cuatro filas de cuatro puntos. Cada fila guía una curva de Bézier normal, en dorado. Llama u a su parámetro.',
    },
    across: {
      title: 'Una curva de curvas',
      text: 'Toma el punto de cada curva dorada en la misma u. Esos cuatro puntos rosas guían otra curva, de parámetro v. Al variar u, barre la superficie.',
      task: 'Arrastra P a la derecha para barrerla.',
    },
    normal: {
      title: 'Una normal exacta',
      text: 'En P se cruzan dos curvas, una en u y otra en v. Sus tangentes generan el **plano tangente**, y su producto vectorial es la normal que necesita la iluminación.',
      task: 'Arrastra P hasta que N apunte hacia arriba.',
    },
    triangles: {
      title: 'De vuelta a los triángulos',
      text: 'La GPU solo dibuja triángulos, así que se muestrea el parche en una rejilla de u y v: la **teselación**. Los mismos dieciséis puntos dan tantos triángulos como hagan falta.',
      task: 'Usa al menos 200 triángulos.',
    },
    crease: {
      title: 'Donde se unen dos parches',
      text: 'Compartir cuatro puntos cierra el hueco, pero deja un pliegue. La unión es suave cuando cada lado rosa sigue recto a través del borde.',
      task: 'Alisa el pliegue.',
    },
    teapot: {
      title: 'Treinta y dos parches',
      text: 'El modelo más famoso de la informática gráfica son 32 parches así, unidos borde con borde. Arrastra P de uno a otro para ver cada malla.',
      task: 'Monta la tetera.',
    },
  },
  labels: {
    ...probeLabelsEs,
    scene: 'Una superficie curva bajo su malla de puntos de control, con la sonda P encima.',
    control: 'Punto de control {i}, {j}',
    triangles: '**{count}** triángulos',
    crease: 'Al cruzar el borde, la normal gira **{angle}°**',
    weights: 'Peso de cada punto de control',
  },
}
