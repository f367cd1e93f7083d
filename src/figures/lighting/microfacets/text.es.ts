import { lightLabelsEs } from '#i18n'
import type { text as english } from './text'

export const text: typeof english = {
  title: 'Microfacetas',
  teaches:
    'Una superficie rugosa es un paisaje de espejos diminutos. Acércate a una bola iluminada hasta verlos, y descompón su BRDF: D cuenta las facetas orientadas a medio camino entre la luz y el ojo, F dice cuánto refleja cada una y G, cuántas no quedan ocultas. El horno blanco muestra la luz que pierde el modelo, y unas copias desenfocadas del entorno iluminan la bola desde todas partes.',
  hint: 'Acércate o arrastra P.',
  caption: 'Una superficie rugosa está hecha de espejos diminutos, y α dice cuánto se inclinan.',
  params: {
    distribution: {
      label: 'Distribución',
      help: 'De las pendientes de las facetas. Cada una lleva su enmascaramiento de Smith.',
      options: { ggx: 'GGX', beckmann: 'Beckmann' },
    },
    alpha: { label: 'Rugosidad α', help: 'Una pendiente típica. Muchos programas piden su raíz cuadrada.' },
    halfAngle: {
      label: 'Ángulo medio θ',
      help: 'De la normal en P a H, que está a medio camino entre el ojo y la luz.',
    },
    viewAngle: { label: 'Ángulo de vista', help: 'De la normal en P al ojo, al lado contrario de H.' },
    zoom: { label: 'Zum', help: 'De la bola entera a 90 aumentos, donde se ven las facetas.' },
    term: {
      label: 'Término',
      help: 'La bola sombreada o un solo factor. D se escala para caber, y F es el de las facetas paralelas a la superficie.',
      options: { all: 'Todo', distribution: 'D', fresnel: 'F', masking: 'G' },
    },
    material: {
      label: 'Material',
      help: 'Fija F₀. Solo el plástico, un dieléctrico, difunde además luz desde dentro.',
      options: { gold: 'Oro', copper: 'Cobre', steel: 'Acero', plastic: 'Plástico' },
    },
    lighting: {
      label: 'Iluminación',
      help: 'Una lámpara con un cielo tenue, solo el entorno o un cielo blanco uniforme sobre espejos perfectos.',
      options: { lamp: 'Lámpara', environment: 'Entorno', furnace: 'Horno blanco' },
    },
  },
  presets: {
    basics: {
      label: 'Oro rugoso',
      caption: 'La superficie está hecha de espejos diminutos. Solo los verdes, que miran a H, envían la luz al ojo.',
    },
    facets: {
      label: 'De cerca',
      caption: 'Cada faceta muestra la lámpara o no. De lejos, la fracción que la muestra es el brillo.',
    },
    beckmann: {
      label: 'Beckmann',
      caption: 'Las pendientes de Beckmann decaen deprisa. GGX, a trazos, tiene una cola larga y un halo en su brillo.',
    },
    masking: {
      label: 'Enmascaramiento',
      caption: 'En ángulo rasante, las facetas se ocultan de la luz o del ojo: las rosas. G es la fracción que queda.',
    },
    plastic: {
      label: 'Plástico',
      caption: 'Un dieléctrico solo refleja un 4 % de frente, con brillo blanco. Su color viene de dentro.',
    },
    fresnel: {
      label: 'Fresnel',
      caption: 'Hacia el ángulo rasante, en el borde de la bola, hasta el plástico se vuelve un espejo perfecto.',
    },
    furnace: {
      label: 'Horno blanco',
      caption:
        'Unos espejos perfectos bajo un cielo uniforme deberían desaparecer. El modelo pierde los segundos rebotes.',
    },
    environment: {
      label: 'Entorno',
      caption: 'El entorno se desenfoca de antemano, una vez por rugosidad. Luego cada píxel solo lo consulta.',
    },
  },
  values: {
    density: 'D en el ángulo medio, por estereorradián.',
    albedo: 'La fracción de un cielo blanco uniforme que llega al ojo en el ángulo de vista, con F = 1 y un rebote.',
    fresnel: 'F por la fórmula de Schlick, como media de los tres canales.',
    masking: 'G, producto de los términos de Smith de la luz y del ojo; 0 con la luz bajo la superficie.',
    specular: 'La BRDF de las facetas, por canal, sin la parte difusa.',
  },
  valueLabels: { density: 'D', albedo: 'Albedo', fresnel: 'F', masking: 'G', specular: 'BRDF' },
  exercises: {
    density: {
      question:
        'En GGX, D = α² / (π cos⁴θ (α² + tan²θ)²). ¿Cuál es la densidad de facetas con la normal en este ángulo medio?',
      method: 'A 0°, 30°, 45° y 60°, tan²θ vale 0, ⅓, 1 y 3, y cos⁴θ vale 1, 9/16, ¼ y 1/16.',
    },
  },
  mistakes: {
    noPi: 'Falta el π, que hace que las facetas cubran la superficie exactamente una vez.',
    squaredTwice: 'La rugosidad dada es α, no su raíz cuadrada.',
  },
  tour: {
    zoom: {
      title: '¿Por qué es suave el brillo?',
      text: 'El oro es un espejo, y un espejo muestra una lámpara como un punto nítido. Pero este brillo es un halo ancho. La razón es demasiado pequeña para verla desde aquí.',
      task: 'Acércate.',
    },
    distribution: {
      title: 'Cuenta los espejos adecuados',
      text: 'Cada **microfaceta** es un espejo perfecto. Solo muestra la lámpara si mira a H, a medio camino entre la luz y el ojo. D dice cuántas facetas así hay.',
      task: 'Mueve la luz hasta que brillen más facetas.',
    },
    roughness: {
      title: 'D es el brillo',
      text: 'Aquí la bola muestra solo D, y ya tiene la forma del brillo. Más **rugosidad** reparte las mismas facetas en más direcciones, y el pico se ensancha y baja.',
      task: 'Elige la distribución de cola más corta.',
    },
    masking: {
      title: 'Las cimas ocultan los valles',
      text: 'Una faceta puede estar bien orientada y quedar a la sombra de otra, o detrás. G, que muestra ahora la bola, es la fracción a la vez iluminada y visible.',
      task: 'Baja el ojo hasta que G sea menor que un medio.',
    },
    fresnel: {
      title: '¿Metal o plástico?',
      text: 'F es cuánto refleja una faceta. El plástico refleja un 4 %, sin teñirlo, y su color viene de la luz que entra. Un metal refleja casi todo, con su propio color.',
      task: 'Haz que F pase de un medio.',
    },
    furnace: {
      title: '¿Adónde fue la luz?',
      text: 'Unos espejos perfectos bajo un cielo blanco uniforme deberían ser invisibles: es la prueba del **horno blanco**. Esta bola es oscura porque G descarta luz que en realidad volvería a rebotar.',
      task: 'Alísala hasta que casi desaparezca.',
    },
    environment: {
      title: 'Luz de todas partes',
      text: 'Sumar todo el cielo en cada píxel es demasiado lento para un juego. Se desenfoca de antemano, una vez por rugosidad: es el **prefiltrado**. La bola lee las copias de su α.',
    },
  },
  labels: {
    ...lightLabelsEs,
    eye: 'Ojo',
    ball: 'Una bola iluminada con la sonda P. De cerca se ven sus facetas.',
    section:
      'Un corte de la superficie en P. Las facetas verdes miran a H, y las rosas quedan ocultas de la luz o del ojo.',
    plot: 'D frente al ángulo medio, con la otra distribución a trazos.',
    copies: 'El entorno, desenfocado para cuatro rugosidades.',
    returned: 'En P, unas facetas perfectas devuelven el **{percent} %** de la luz',
    albedo: 'Albedo, con F = 1',
  },
}
