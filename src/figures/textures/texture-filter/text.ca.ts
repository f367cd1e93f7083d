import { probeLabelsCa, textureTextCa } from '#i18n'
import type { text as english } from './text'

const caption =
  'NEAREST pren el tèxel que conté el punt. LINEAR barreja els quatre que l’envolten amb els seus centres.'

export const text: typeof english = {
  title: 'Filtratge de textures',
  teaches:
    'Una textura petita, molt ampliada. La sonda mostra els tèxels que llegeix una consulta i els seus pesos, amb cada mode de repetició, i com la mostra es combina després amb el color del fragment o es descarta. Tot es calcula sobre els valors desats, sense passar a color lineal.',
  hint: 'Arrossega P.',
  caption,
  params: {
    filter: { label: 'Filtre', help: 'Per a magnificació i minificació. No hi ha mipmaps.' },
    compare: { label: 'Tots dos filtres', help: 'Mostra l’altre filtre al costat del triat.' },
    repeat: { label: 'Repetició', help: 'Quant recorren s i t al quadrat, amb centre a 0,5.' },
    combine: {
      label: 'Combinació',
      help: 'Com formen el resultat la mostra i el color del fragment, com a glTexEnv.',
      options: { replace: 'Replace', modulate: 'Modulate', decal: 'Decal' },
    },
    wrapS: {
      label: 'Wrap en s',
      help: 'Què hi ha més enllà de les vores esquerra i dreta. WebGL no té color de vora.',
    },
    wrapT: { label: 'Wrap en t', help: 'Què hi ha més enllà de les vores inferior i superior.' },
    alphaThreshold: {
      label: 'Descartar sota α',
      help: 'Es descarten els fragments amb un alfa combinat menor que aquest.',
    },
    fragmentColor: {
      label: 'Color del fragment',
      help: 'El r, g, b, α propi del quadrat. La il·luminació abaixa r, g i b al 40 % cap a baix a la dreta.',
    },
    probe: { label: 'Sonda s, t', help: 'Les coordenades de textura que es consulten.' },
    texture: { ...textureTextCa, options: { none: 'Ànec, 8 × 8' } },
    textureSize: { label: 'Mida de la textura', help: 'Tèxels al costat més llarg.' },
    resample: {
      label: 'Redimensiona l’ànec',
      help: 'L’ànec és de 8 × 8 tret que això estigui activat. Donar textureSize ho activa.',
    },
  },
  presets: {
    basics: { label: 'Bàsic', caption },
    tiling: { label: 'Repetició', caption: 'REPEAT treu la part entera de s i t, i la textura enrajola el pla.' },
    'mirror-and-clamp': {
      label: 'Mirall, clamp',
      caption:
        'En horitzontal, una de cada dues còpies es reflecteix. En vertical, els tèxels de la vora continuen sense fi.',
    },
    'edge-bleeding': {
      label: 'Sagnat',
      caption: 'Amb LINEAR i REPEAT una vora es barreja amb l’oposada, i en pren el color.',
    },
    modulate: {
      label: 'Modulate',
      caption: 'La mostra multiplica el color del fragment, així que es conserva la il·luminació.',
    },
    decal: {
      label: 'Decal',
      caption: 'L’alfa de la textura tria entre la mostra i el color del fragment, com un adhesiu.',
    },
    discard: {
      label: 'Descart',
      caption: 'Els fragments amb poc alfa es descarten. Filtrar abans l’alfa arrodoneix el contorn.',
    },
  },
  values: {
    texels:
      'La columna i la fila de cada tèxel llegit, després del wrap: inferior esquerre, inferior dret, superior esquerre i superior dret.',
    weights: 'El pes de cadascun d’aquests tèxels.',
    fractions: 'Quant avança la sonda del centre del tèxel inferior esquerre al del superior dret.',
    sample:
      'El r, g, b, α filtrat. A Node és null amb qualsevol textura que no sigui l’ànec, perquè les imatges les descodifica el navegador.',
    color: 'El r, g, b, α després de combinar; null quan ho és sample.',
    discarded: 'Si es descarta el fragment; null quan ho és sample.',
    size: 'L’amplada i l’alçada de la textura en tèxels.',
  },
  valueLabels: {
    fractions: 'Fraccions (a, b)',
    weights: 'Pesos',
    size: 'Mida en tèxels',
  },
  exercises: {
    bilinear: {
      question:
        'Es llegeix una textura de 8 × 8 amb LINEAR. Troba les fraccions (a, b) i els pesos dels tèxels inferior esquerre, inferior dret, superior esquerre i superior dret.',
      method:
        'a i b són les parts fraccionàries de 8s − ½ i 8t − ½. Els pesos són (1 − a)(1 − b), a(1 − b), (1 − a)b i ab.',
    },
  },
  tour: {
    nearest: {
      title: 'Molts píxels, pocs tèxels',
      text: 'Aquest ànec només té 8 × 8 **tèxels**, i cadascun ha de cobrir molts píxels. NEAREST dona a cada píxel el tèxel on cau, i l’ànec es torna blocs.',
      task: 'Porta P a l’ull. Quin tèxel és?',
    },
    linear: {
      title: 'Barreja els quatre veïns',
      text: 'Els punts blaus són els centres dels quatre tèxels que envolten P. LINEAR els barreja, més com més a prop: **filtratge bilineal**. Els blocs es difuminen, però no apareix més detall.',
      task: 'Porta P a un punt i observa els pesos.',
    },
    wrap: {
      title: 'Més enllà de la vora',
      text: 'La textura és només el quadrat marcat, de 0 a 1, i P és a fora. El **mode de repetició** decideix què hi ha allà: REPEAT enrajola el pla.',
      task: 'Fes que els ànecs es mirin.',
    },
    bleeding: {
      title: 'Per què hi ha aigua al cel?',
      text: 'Dos dels quatre tèxels de P queden més enllà de la vora superior. REPEAT els pren de la fila inferior, i l’aigua blau fosc **sagna** al cel.',
      task: 'Tria un mode que netegi la vora superior.',
    },
    modulate: {
      title: 'Conserva la il·luminació',
      text: 'Aquest quadrat rep llum des de dalt a l’esquerra. **Modular** és multiplicar aquesta llum per la textura, i l’ànec queda ombrejat. Replace hi pintaria a sobre.',
    },
    discard: {
      title: 'Retalla l’ànec',
      text: 'Els tèxels també desen una opacitat α, que és 0 al cel. **Descartar** els píxels d’α baix retalla la figura, i filtrar abans α n’arrodoneix el contorn.',
      task: 'Abaixa el llindar fins a conservar P.',
    },
  },
  labels: {
    ...probeLabelsCa,
    quad: 'Un quadrat amb la textura ampliada, i els tèxels que envolten la sonda P.',
    other: 'El mateix quadrat amb l’altre filtre.',
    texels: 'Els quatre tèxels que envolten la sonda, amb els seus pesos.',
    texelsTitle: 'Tèxels (columna; fila) i pesos',
    sample: 'Mostra Ct',
    fragment: 'Fragment Cf',
    result: 'Resultat',
    discarded: 'α = {alpha} no arriba a {threshold}: **descartat**.',
    texel: 'tèxel',
  },
}
