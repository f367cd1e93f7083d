import { modelTextCa } from '#i18n'
import type { text as english } from './text'

export const text: typeof english = {
  title: 'Rotacions',
  teaches:
    'Una orientació es pot escriure amb tres angles d’Euler, una matriu, un eix i un angle, o un quaternió. Un cardan mostra els angles, i com es bloquegen. Entre dues orientacions, els angles d’Euler fan marrada, les matrius encongeixen i cisallen, nlerp canvia de ritme i slerp gira de manera uniforme sobre un eix.',
  hint: 'Arrossega un tirador.',
  caption: 'Una orientació es pot escriure de diverses formes, i cadascuna dona el seu camí fins a una altra.',
  params: {
    from: {
      label: 'Inici',
      help: 'L’orientació inicial: un eix x, y, z de qualsevol longitud i els graus de gir, segons la regla de la mà dreta.',
    },
    to: { label: 'Final', help: 'L’orientació final, també com a eix i graus.' },
    t: { label: 't', help: 'De 0 a l’orientació inicial a 1 a la final.' },
    method: {
      label: 'Interpolació',
      help: 'Què s’interpola: angles d’Euler, els elements de la matriu, o quaternions per la corda (nlerp) o per l’arc (slerp).',
      options: { euler: 'Euler', matrix: 'Matriu', nlerp: 'Nlerp', slerp: 'Slerp' },
    },
    shortestPath: {
      label: 'Camí curt',
      help: 'Va cap al més proper de q i −q, o cap als angles d’Euler més propers que donen l’orientació final.',
    },
    display: {
      label: 'Mostra',
      help: 'Què acompanya l’objecte. Al cardan l’orienten la guinyada, el capcineig i el balanceig, i no la interpolació.',
      options: { poses: 'Inici i final', axis: 'Eix i angle', quaternions: 'Quaternions', gimbals: 'Cardan' },
    },
    yaw: { label: 'Guinyada', help: 'El gir de l’anell exterior, sobre y.' },
    pitch: { label: 'Capcineig', help: 'El gir de l’anell central, sobre l’eix z de l’exterior.' },
    roll: { label: 'Balanceig', help: 'El gir de l’anell interior, sobre el morro, que és l’eix x de l’objecte.' },
    shape: {
      label: 'Objecte',
      help: 'El que es gira. El morro d’un model és el seu +x.',
      options: { airplane: 'Avió', model: 'Model' },
    },
    ...modelTextCa,
  },
  presets: {
    basics: {
      label: 'Slerp',
      caption: 'Slerp gira sobre un eix a ritme constant: els punts, a passos iguals de t, són equidistants.',
    },
    gimbals: {
      label: 'Angles d’Euler',
      caption: 'Cada anell gira sobre pivots en el que l’envolta. Els tres angles donen qualsevol orientació.',
    },
    'gimbal-lock': {
      label: 'Bloqueig del cardan',
      caption: 'Amb el morro vertical, guinyada i balanceig giren sobre el mateix eix, i es perd un grau de llibertat.',
    },
    axis: {
      label: 'Eix i angle',
      caption: 'Siguin quines siguin dues orientacions, un sol gir sobre un sol eix porta de l’una a l’altra.',
    },
    euler: {
      label: 'Interpolar angles',
      caption: 'Cada anell gira a ritme constant, però junts aparten el morro del camí discontinu de slerp.',
    },
    matrix: {
      label: 'Interpolar matrius',
      caption: 'La barreja de dues matrius de rotació no és una rotació. Cada punt va recte, i l’objecte s’aixafa.',
    },
    nlerp: {
      label: 'Nlerp',
      caption: 'Passos iguals a la corda són desiguals a l’arc: el camí és bo, però s’accelera al mig.',
    },
    'long-way': {
      label: 'El camí llarg',
      caption: 'q₁ i −q₁ són la mateixa orientació. Anar al més llunyà gira 240°, quan n’hi ha prou amb 120°.',
    },
  },
  rules: {
    fromAxis: 'un gir necessita un eix, així que els tres primers nombres no poden ser tots 0',
    toAxis: 'un gir necessita un eix, així que els tres primers nombres no poden ser tots 0',
  },
  values: {
    quaternion:
      'L’orientació que es veu, com a (x, y, z, w), amb l’escalar al final. −q és la mateixa. En interpolar matrius és la rotació més propera, o null si la matriu és singular.',
    angle: 'El gir des de l’orientació inicial fins a aquest quaternió, en graus. Només passa de 180 pel camí llarg.',
    axis: 'L’eix unitari d’aquest quaternió.',
    eulerAngles: 'Guinyada, capcineig i balanceig en graus, amb M = Ry(guinyada) Rz(capcineig) Rx(balanceig).',
    matrix: 'La matriu 3 × 3 amb què es dibuixa l’objecte, per a vectors columna.',
    determinant: 'El seu determinant: la fracció de volum que conserva l’objecte.',
    pathAngle: 'Tot el que es gira entre t = 0 i 1, en graus, sumat en 120 passos.',
  },
  valueLabels: {
    quaternion: 'Quaternió (x, y, z, w)',
    angle: 'Angle girat (°)',
    axis: 'Eix unitari',
    eulerAngles: 'Guinyada, capcineig, balanceig (°)',
    matrix: 'Matriu',
    determinant: 'Determinant',
    pathAngle: 'Camí complet (°)',
    from: 'Inici (eix, graus)',
    to: 'Final (eix, graus)',
  },
  exercises: {
    nlerp: {
      question:
        'Els quaternions de les dues orientacions s’interpolen linealment i es normalitzen. Quant ha girat l’objecte en aquest t?',
      method:
        'Si h és la meitat del gir total, la barreja té w = 1 − t + t cos h i una part vectorial de longitud t sin h. El gir és el doble de l’angle d’aquest parell.',
    },
    slerp: {
      question:
        'Les dues orientacions són girs sobre el mateix eix. Quin quaternió unitari dona slerp en aquest t? Escriu w al final.',
      method:
        'Slerp gira a ritme constant, així que interpola els angles per obtenir θ. Amb l’eix unitari n, q = (n sin(θ/2), cos(θ/2)). També val −q.',
    },
  },
  mistakes: {
    scalarFirst: 'Has posat w al principi. Aquí l’ordre és x, y, z, w.',
    wholeAngle: 'Un quaternió porta el sinus i el cosinus de la meitat de l’angle.',
    steady: 'Aquest és l’angle de slerp, l’únic que manté el ritme.',
    halfAngle: 'Aquest és l’angle entre els quaternions. L’objecte gira el doble.',
  },
  tour: {
    gimbals: {
      title: 'Tres anells, tres angles',
      text: 'Com s’anota l’orientació d’un objecte? Penja’l de tres anells, cadascun articulat dins de l’anterior. Els seus girs són els **angles d’Euler**.',
      task: 'Apunta el morro cap amunt.',
    },
    lock: {
      title: 'Dos anells per al mateix',
      text: 'Ara l’eix de l’anell vermell coincideix amb el del verd: balanceig i guinyada fan el mateix. Es perd un grau de llibertat: **bloqueig del cardan**.',
      task: 'Balanceja, i desfés-ho amb la guinyada.',
    },
    euler: {
      title: 'D’una orientació a l’altra',
      text: 'Per animar, gira cada anell a ritme constant de l’angle inicial al final. El morro segueix el camí blau, i l’objecte gira més del que cal.',
      task: 'Reprodueix-ho fins al final.',
    },
    matrix: {
      title: 'I les matrius?',
      text: 'Si s’interpolen els nou elements, cada punt va en línia recta. La matriu intermèdia no és una rotació: encongeix i cisalla.',
      task: 'Busca on s’aixafa més.',
    },
    axis: {
      title: 'N’hi ha prou amb un gir',
      text: 'D’una orientació s’arriba a qualsevol altra amb un sol gir θ sobre un **eix**, la fletxa violeta. Girar-hi al voltant és el camí més curt.',
      task: 'Porta l’eix a Inici: només balancejarà.',
    },
    quaternions: {
      title: 'Orientacions en una esfera',
      text: 'Un **quaternió** reuneix eix i angle en un punt d’una esfera en 4D, aquí tallada. Passos iguals a la corda, **nlerp**, són desiguals a l’arc.',
      task: 'Busca la que reparteix bé els punts.',
    },
    long: {
      title: 'Cada orientació, dos cops',
      text: '**Slerp** recorre l’arc a ritme constant. Però els punts oposats, q₁ i −q₁, són la mateixa orientació. Si va al més llunyà, l’objecte fa el camí llarg.',
      task: 'Fes el camí curt.',
    },
  },
  labels: {
    scene: 'Un objecte girat sobre el seu centre, amb el cardan o el camí del morro.',
    fromScene: 'L’orientació inicial.',
    toScene: 'L’orientació final.',
    circle: 'El cercle de quaternions unitaris que passa per les dues orientacions, amb els passos de la interpolació.',
    plot: 'L’angle girat segons t, amb les altres tres interpolacions en gris.',
    from: 'Inici',
    to: 'Final',
    nose: 'morro',
    wing: 'ala',
    axis: 'Eix',
    angle: 'Angle',
    yaw: 'Guinyada',
    pitch: 'Capcineig',
    roll: 'Balanceig',
    locked: '**Bloqueig**: guinyada i balanceig, un sol eix',
    turned: 'Ha girat **{angle}°** de {whole}°',
    detour: 'Gira **{path}°** en total; el mínim és {least}°',
    volume: 'Conserva el **{share}%** del volum',
    quaternion: 'Quaternió (x, y, z, w)',
    euler: 'Guinyada, capcineig i balanceig',
    matrix: 'Matriu',
    blend: 'La interpolació',
    angleAxis: 'Girat (°)',
    nearest: 'El quaternió i els angles són els de la rotació més propera a M.',
  },
}
