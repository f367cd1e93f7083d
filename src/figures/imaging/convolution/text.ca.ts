import { probeLabelsCa, textureTextCa } from '#i18n'
import type { text as english } from './text'

export const text: typeof english = {
  title: 'Convolució',
  teaches:
    'Un nucli llisca per una imatge, i cada píxel nou és una suma ponderada dels que té a sota. Els pesos decideixen si això desenfoca, realça o detecta contorns; la mediana, que no és una suma, elimina taques. La figura també mostra què hi ha més enllà de la vora, dues passades en lloc d’una i l’espectre abans i després. Treballa amb grisos de 0 a 255, i capgira el nucli tret que s’indiqui el contrari.',
  hint: 'Arrossega P per la imatge.',
  caption: 'Cada píxel nou surt dels píxels antics de la finestra blava que l’envolta.',
  params: {
    kernel: {
      label: 'Nucli',
      help: 'Un nom, o fins a 9 files de nombres, de dalt a baix, senars en cada sentit. Els nombres propis no es normalitzen. Els del gaussià són binomials, i sobel és el mòdul de sobel-x i sobel-y.',
      options: {
        identity: 'Identitat',
        box: 'Caixa',
        gaussian: 'Gaussià',
        sharpen: 'Realç',
        sobel: 'Contorns de Sobel',
        'sobel-x': 'Sobel x',
        'sobel-y': 'Sobel y',
        laplacian: 'Laplacià',
        emboss: 'Relleu',
        median: 'Mediana',
      },
    },
    kernelSize: { label: 'Mida', help: 'Píxels per costat de la caixa, el gaussià o la mediana. Ha de ser senar.' },
    flipped: {
      label: 'Capgira el nucli',
      help: 'La convolució gira el nucli mitja volta abans de posar-lo sobre la imatge. Sense això, és una correlació.',
    },
    twoPasses: { label: 'Dues passades', help: 'Aplica un nucli separable com una fila i després una columna.' },
    border: {
      label: 'Vora',
      help: 'El que hi ha més enllà de la imatge: els píxels de la vora, negre, el costat oposat o el reflex.',
      options: { clamp: 'Estén', zero: 'Zero', wrap: 'Repeteix', mirror: 'Mirall' },
    },
    display: {
      label: 'Mostra',
      help: 'El resultat fins on ha arribat el nucli, una imatge sencera o també els espectres. Si els pesos sumen 0, el gris mitjà és 0.',
      options: { wipe: 'Totes dues', before: 'Abans', after: 'Després', spectrum: 'Espectres' },
    },
    probe: { label: 'Sonda', help: 'En fraccions de l’amplada i l’alçada de la imatge, des de dalt a l’esquerra.' },
    noise: { label: 'Soroll', help: 'La fracció de píxels que es tornen blancs o negres.' },
    resolution: { label: 'Resolució', help: 'Píxels al costat més llarg de la imatge.' },
    patch: {
      label: 'Píxels propis',
      help: 'Fins a 15 files de valors, de dalt a baix, en lloc de la imatge. La sonda comença al centre.',
    },
    texture: { ...textureTextCa, label: 'Imatge', options: { ...textureTextCa.options, none: 'Far' } },
  },
  presets: {
    basics: {
      label: 'Desenfocament',
      caption: 'La finestra ha arribat fins a P. Cada píxel que deixa enrere és la mitjana de nou d’antics.',
    },
    sharpen: {
      label: 'Realç',
      caption: 'Els pesos negatius allunyen cada píxel dels veïns, i els contorns guanyen contrast i un halo.',
    },
    edges: {
      label: 'Contorns',
      caption: 'Els dos nuclis de Sobel mesuren el pendent horitzontal i vertical. Només és gran en un contorn.',
    },
    median: {
      label: 'Mediana',
      caption: 'La mediana no és una suma ponderada. Tria el valor central: les taques marxen i els contorns queden.',
    },
    borders: {
      label: 'Vores fosques',
      caption: 'Prop de la vora, la finestra surt de la imatge. Llegir-hi zeros enfosqueix tot el marge.',
    },
    separable: {
      label: 'Dues passades',
      caption:
        'Un gaussià és una fila per una columna. Desenfoca en horitzontal i en vertical: igual, amb menys lectures.',
    },
    spectrum: {
      label: 'Espectre',
      caption: 'El detall fi és lluny del centre de l’espectre. Un desenfocament conserva el centre i apaga la resta.',
    },
    flip: {
      label: 'Per què capgirar?',
      caption: 'El nucli de l’1 al 9 és capgirat a la finestra. Així, al voltant d’un píxel clar surt del dret.',
    },
  },
  rules: { oddSize: 'la mida ha de ser senar, perquè el nucli tingui centre' },
  values: {
    result:
      'El nou valor del píxel sondejat, sense arrodonir ni retallar. És null amb una imatge pròpia a Node, que no la pot descodificar.',
    neighborhood: 'Els valors de la finestra, de dalt a baix.',
    separable: 'Si el nucli és una fila per una columna.',
    readCount: 'Quants píxels es llegeixen per cada resultat, en totes les passades.',
  },
  valueLabels: {
    result: 'Valor nou',
    neighborhood: 'Píxels',
    patch: 'Píxels',
    separable: 'Separable?',
    readCount: 'Lectures',
  },
  exercises: {
    'one-pixel': {
      question:
        'Convoluciona aquests píxels amb aquest nucli, tots dos donats de dalt a baix. Quin és el nou valor del píxel central?',
      method: 'Gira el nucli mitja volta, posa’l sobre els píxels, multiplica cada parell i suma.',
    },
  },
  mistakes: { otherFlip: 'Compte amb el gir: la convolució gira el nucli mitja volta, i la correlació no.' },
  steps: {
    convolve: { label: 'Convolució', caption: 'Una passada llegeix tota la finestra.' },
    rows: {
      label: 'Per files',
      caption: 'La primera passada barreja cada píxel només amb els de la seva fila, si el nucli és separable.',
    },
    columns: { label: 'Per columnes', caption: 'La segona passada barreja per columnes els resultats de la primera.' },
  },
  tour: {
    window: {
      title: 'Una finestra que llisca',
      text: 'Per desenfocar, substitueix cada píxel per la mitjana dels nou de la finestra blava. Fes lliscar la finestra per tots els píxels: això és la **convolució**.',
      task: 'Reprodueix, o porta P més enllà de la barca.',
    },
    weights: {
      title: 'Els pesos decideixen',
      text: 'Cada píxel de la finestra es multiplica per un pes. Els pesos formen el **nucli**. Aquests resten els veïns, així que les diferències creixen i la imatge es realça.',
      task: 'Prova un altre nucli.',
    },
    edges: {
      title: 'Només les diferències',
      text: 'Els pesos que sumen zero no donen res on la imatge és llisa. Els dos nuclis de Sobel resten un costat de l’altre, en horitzontal i en vertical, i només queden els contorns.',
      task: 'Posa P en un contorn de més de 300.',
    },
    median: {
      title: 'On fallen les sumes',
      text: 'Una mitjana no elimina una taca: només l’escampa per nou píxels. Ordenar la finestra i quedar-se el valor central la ignora del tot.',
      task: 'Tria el filtre que ho fa.',
    },
    borders: {
      title: 'Fora de la imatge',
      text: 'Al marge, la finestra cobreix píxels que no existeixen. Prendre’ls com a zero barreja negre a tots els costats de la imatge.',
      task: 'Busca una vora que no deixi rastre.',
    },
    separable: {
      title: 'Catorze lectures, no 49',
      text: 'Un nucli gaussià és una fila per una columna: és **separable**. De moment només s’han desenfocat les files. Desenfoca aquest resultat per columnes, i ja està.',
      task: 'Fes el segon pas.',
    },
    spectrum: {
      title: 'El mateix, amb ones',
      text: 'Una imatge és una suma d’ones. L’**espectre** en mostra les intensitats, amb les lentes al centre. La convolució només multiplica cadascuna per un nombre: un desenfocament apaga les ràpides.',
    },
  },
  labels: {
    ...probeLabelsCa,
    image: 'Una imatge en grisos, filtrada fins a la finestra del nucli al voltant de la sonda P.',
    products: 'Els píxels de la finestra, cadascun amb el seu pes, i el píxel que formen.',
    spectrum: 'La intensitat de cada freqüència, amb les més baixes al centre.',
    before: 'Abans',
    after: 'Després',
    slide: 'Fes lliscar el nucli',
    median: 'central',
    magnitude: 'mòdul',
    flippedSum: 'Σ píxel × pes capgirat',
    plainSum: 'Σ píxel × pes, sense capgirar',
    middle: 'El central de {count} valors és',
    reads: '**{reads}** lectures per píxel, en lloc de {whole}',
    notSeparable: '**No és separable**: una passada de {whole} lectures',
    neighbors: 'Píxels de la finestra',
    result: 'Valor nou',
    readCount: 'Lectures per píxel',
    kernel: 'El nucli k: escriu el teu',
    isSeparable: 'És una fila per una columna, així que admet dues passades.',
    isWhole: 'No és una fila per una columna.',
    badKernel:
      'Un nucli és un de {names}, o files iguals de nombres, en quantitat senar de {most} com a màxim en cada sentit.',
    badPatch: 'Admet files iguals de nombres, {most} com a màxim en cada sentit.',
    sum: 'Σ píxel × pes',
  },
}
