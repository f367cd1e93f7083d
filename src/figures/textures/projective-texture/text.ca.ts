import { probeLabelsCa, sceneParamTextCa, textureTextCa } from '#i18n'
import type { text as english } from './text'

const caption =
  'Un projector és una càmera al revés: biaix · projecció · vista porta cada punt al seu lloc a la imatge.'

export const text: typeof english = {
  title: 'Textures projectives',
  teaches:
    'Les coordenades de textura surten de les matrius de vista i projecció d’un projector i d’un biaix, amb una divisió per q. La sonda segueix un punt per aquesta cadena. Els exemples mostren per què la divisió va al fragment shader, i la segona imatge darrere el projector. Res no fa ombra: per a això cal un mapa d’ombres.',
  hint: 'Arrossega el projector o P.',
  caption,
  params: {
    divide: {
      label: 'Dividir per q',
      help: 'Després d’interpolar o abans.',
      options: { fragment: 'Per fragment', vertex: 'Per vèrtex' },
    },
    fovy: {
      label: 'Camp de visió',
      help: 'L’angle vertical del projector. La relació d’aspecte és la de la imatge, i els plans proper i llunyà són a 1 i 11.',
    },
    testQ: { label: 'Només q > 0', help: 'Exclou els punts de darrere el projector.' },
    display: {
      label: 'Mostra',
      help: 'La imatge, o s/q com a vermell i t/q com a verd.',
      options: { image: 'Imatge', coordinates: 's, t' },
    },
    subdivisions: { label: 'Subdivisions', help: 'Cel·les per costat del terra i de la paret.' },
    projectorPosition: { label: 'Posició del projector', help: 'En espai de món.' },
    projectorTarget: {
      label: 'Objectiu del projector',
      help: 'El punt del món al centre de la seva imatge. La seva vertical és +y.',
    },
    probe: { label: 'Sonda', help: 'El punt del món que se segueix.' },
    ...sceneParamTextCa,
    texture: { ...textureTextCa, label: 'Imatge' },
    floor: { ...sceneParamTextCa.floor, label: 'Terra i paret' },
  },
  rules: { aim: 'el projector ha d’apuntar a un punt diferent de la seva posició' },
  presets: {
    basics: { label: 'Bàsic', caption },
    'per-vertex': {
      label: 'Per vèrtex',
      caption: 's/q no és lineal en un triangle, així que dividir als vèrtexs deforma la imatge als grans.',
    },
    'reverse-projection': {
      label: 'Projecció inversa',
      caption:
        'Al frustum oposat, s, t i q són negatius. Els signes es cancel·len, i a la paret cau una imatge invertida.',
    },
    'q-test': { label: 'Comprovar q', caption: 'Projectar només on q > 0 elimina la imatge de darrere el projector.' },
    coordinates: {
      label: 'Coordenades',
      caption: 'El vermell és s/q i el verd t/q. No canvien al llarg de cada raig del projector.',
    },
  },
  values: {
    textureMatrix: 'Biaix · projecció · vista.',
    inProjector: 'La sonda a l’espai d’ull del projector.',
    clip: 'La sonda a l’espai de retallat del projector.',
    stpq: 'El (s, t, p, q) de la sonda, abans de la divisió.',
    coordinates: '(s/q, t/q); null on q és 0.',
    perVertex: 'El que dona dividir als vèrtexs del triangle de la sonda; null si no és en cap.',
    outcome: 'El que rep la sonda amb el mètode triat: image, outside, behind o reversed.',
  },
  choices: {
    outcome: {
      image: 'La imatge',
      outside: 'Fora de la imatge',
      behind: 'Darrere el projector',
      reversed: 'La projecció inversa',
    },
  },
  steps: { project: { label: 'Projectar', caption } },
  valueLabels: { coordinates: '(s/q, t/q)' },
  exercises: {
    coordinates: {
      question:
        'Un projector d’imatge quadrada mira cap a −z, amb y cap amunt. Quines coordenades de textura (s/q, t/q) rep la sonda?',
      method: 'Resta la posició del projector. A 90° les NDC són x/−z i y/−z, i el biaix porta −1…1 a 0…1.',
    },
  },
  tour: {
    question: {
      title: 'Un projector de diapositives',
      text: 'Una imatge cau sobre la paret, el terra i l’objecte, tot i que cap no desa on va. Com troba cada punt el seu color?',
      task: 'Arrossega el projector a un altre lloc.',
    },
    camera: {
      title: 'Una càmera al revés',
      text: 'Pregunta on veuria P una càmera posada al projector. Les seves matrius donen (s, t) i una profunditat q, i (s/q, t/q) és el lloc de P a la imatge.',
      task: 'Arrossega P fins que surti de la imatge.',
    },
    rays: {
      title: 'Ho travessa tot',
      text: 'Tots els punts del raig blau llegeixen el mateix lloc. Així, la imatge arriba a P encara que l’objecte sigui al mig. Per impedir-ho caldria un **mapa d’ombres**.',
    },
    'per-vertex': {
      title: 'Dividir massa aviat',
      text: 'Aquí s/q es calcula a les quatre cantonades de la paret i s’interpola. Però s/q no varia linealment, i la imatge es doblega on s’ajunten els dos triangles.',
      task: 'Redreça la imatge.',
    },
    reverse: {
      title: 'Un fantasma darrere el projector',
      text: 'El projector apunta a terra, però la paret de darrere rep una còpia invertida. Allà s, t i q són negatius i els signes es cancel·len: **projecció inversa**.',
      task: 'Elimina el fantasma.',
    },
  },
  labels: {
    ...probeLabelsCa,
    scene: 'Un projector llança una imatge sobre un objecte, un terra i una paret, amb el seu raig fins a la sonda P.',
    slide: 'La imatge del projector, amb el punt que llegeix la sonda.',
    projector: 'Projector',
    aim: 'Objectiu',
    matrix: 'Biaix B · projecció Pr · vista V',
    chain: 'La sonda després de cada matriu',
    perVertex: 'Per vèrtex',
    image: 'Totes dues a 0…1: P **rep la imatge**.',
    outside: 'P és **fora** de la imatge.',
    behind: 'q ≤ 0: P és **darrere** el projector.',
    reversed: 'q < 0: P rep la **projecció inversa**.',
    slideTitle: 'La imatge',
    imageShort: 'a la imatge',
    outsideShort: 'fora',
    behindShort: 'darrere del projector',
    reversedShort: 'invertida',
    perVertexShort: 'Per vèrtex',
  },
}
