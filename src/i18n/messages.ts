import { fill, type Fillers } from './format'
import { translated } from './language'
import { loaderText } from './loaderText'

/** Every message about bad input or a failure. */
export const englishMessages = {
  badValue: '{name} is {value}, but must be {allowed}.',
  brokenRule: '{values}, but {rule}.',
  is: '{name} is {value}',
  and: ' and ',
  unknownName: '“{name}” is not a setting of this figure.',
  knownNames: 'Its settings are {names}.',
  didYouMean: 'Did you mean {suggestion}?',
  ambiguousNumber: '{typed} can be read in two ways: write {decimal} or {whole}.',
  aNumber: 'a number from {min} to {max}',
  aWholeNumber: 'a whole number from {min} to {max}',
  aBoolean: 'true or false',
  oneOf: 'one of {options}',
  aVector: '{size} numbers from {min} to {max}, such as {example}',
  aWholeVector: '{size} whole numbers from {min} to {max}, such as {example}',
  somePoints: '{count} points of {size} numbers from {min} to {max}, such as {example}',
  someText: 'text',
  someData: 'valid data, as an object or as JSON',
  badEntry: '{where} is {found}, where {expected} is expected.',
  missingEntry: '{where} is missing.',
  unknownEntry: '{where} is not known.',
  zeroVector: 'it must not be zero.',
  eyeOnTarget: 'its position and target must differ.',
  aFile: 'a URL, a File or one of {options}',
  aNameList: 'true, false or a list of {options}',
  badState: 'The saved state is damaged or cut off, so the figure starts from its own settings.',
  newerState: 'The saved state has format {version}, which needs a newer release of gfx-figures.',
  otherFigureState: 'The saved state belongs to {figure}, not to this figure.',
  foreignUrl: 'The link asks for {url}, on a host that this page does not name. It was not loaded.',
  unknownFigure: 'There is no figure “{id}”.',
  noFigure: 'Name a figure in the address, as in embed.html?figure={id}.',
  noWebGl: 'This browser offers no WebGL2: it is switched off or not supported. The numbers are still live.',
  noPicture: loaderText.noPicture,
  codeFailed: loaderText.codeFailed,
  figureFailed: 'This figure stopped: {cause}',
  shaderFailed: 'A shader did not compile: {log}',
  missingUniform: 'The program “{program}” was drawn without its uniform {name}.',
  aSeed: 'a number or some text',
  unaskable: '{name} cannot be asked: it is not a number, a vector, a matrix or a choice.',
  noAnswer: 'Give an answer for {name}.',
  unreadableAnswer: '{name}: {value} is not a number.',
  badTranslations: 'The page’s translations are not valid JSON: {cause}',
  languageFailed: 'The text in “{tag}” could not be downloaded.',
  wrongDrop: '{name} is not a file that this figure can use. It takes {kinds}.',

  fileFailed: 'Could not load {name}: {cause}',
  httpStatus: 'the server answered {status}.',
  unreachable: 'the server could not be reached, or this page’s security policy forbids it.',
  crossOrigin: '{host} could not be reached, or does not let this page read it (CORS: Access-Control-Allow-Origin).',
  fromFilePage: 'a page opened from file:// may not read other files. Use the file picker or a web server.',
  downloadCutOff: 'the download was cut off.',
  emptyFile: 'the file is empty.',
  cutOff: 'the file is cut off or damaged ({detail}).',
  expectedBytes: '{expected} bytes expected, {actual} found',
  expectedItems: '{expected} entries of “{element}” expected, {actual} found',
  missingEnd: '“{end}” is missing',
  tooManyBytes: 'it is larger than the limit of 100 MB.',
  tooManyTriangles: 'it has more than the limit of 2 million triangles.',
  tooManyPixels: 'it is {width} × {height} pixels, and the limit is 8192 a side.',
  webPage: 'this is a web page, not {expected}. Check the address.',
  lfsPointer: 'this is a Git LFS pointer, not the file itself.',
  archive: 'this is a compressed archive. Unpack it first.',
  aMesh: 'a mesh',
  anImage: 'an image',
  aBrdf: 'a measured BRDF',
  notMerl: 'this is not a MERL BRDF: its header says {shape}, not 90 × 90 × 180.',
  notAMesh: 'this is not an OBJ, glTF, GLB, PLY or STL file.',
  notAnImage: 'this is not a PNG, JPEG or WebP image.',
  undecodable: 'the image is cut off or damaged.',
  noTriangles: 'it holds no triangles.',
  notFinite: 'a vertex has a coordinate that is not a finite number.',
  badIndex: 'a face uses index {index}, but only {count} vertices exist.',
  badNumber: 'line {line}: “{word}” is not a number.',
  tooFewNumbers: 'line {line}: “{keyword}” needs at least {count} entries. Is the file cut off?',
  badObjIndex: 'line {line} uses index {index}, but only {count} {items} exist, counted from 1.',
  vertices: 'vertices',
  normals: 'normals',
  textureCoordinates: 'texture coordinates',
  compression: 'it uses {extension} compression, which is not supported. Export it uncompressed.',
  oldGltf: 'it is glTF {version}, and only glTF 2 is supported.',
  missingSideFile: 'its side file {side} is missing. Choose or drop both files together, or export one GLB.',
  sideFileFailed: 'its side file {side} failed: {cause}',
  foreignSideFile: 'its side file {side} is on another host, which this page does not name.',
}

const messages = translated('messages', englishMessages)

export type MessageKey = keyof typeof messages

export function message(key: MessageKey, fillers?: Fillers): string {
  return fill(messages[key], fillers)
}

/** An error that is worded only when it is shown, by then in its own figure's language. Fillers may be errors too. */
export class Problem extends Error {
  constructor(
    readonly key: MessageKey,
    private readonly fillers: Record<string, unknown> = {},
    options?: ErrorOptions,
  ) {
    super(undefined, options)
  }

  override get message(): string {
    return message(
      this.key,
      Object.fromEntries(Object.entries(this.fillers).map(([name, one]) => [name, causeOf(one)])),
    )
  }
}

/** Joins a message to a suggestion, when there is one. */
export function suggesting(text: string, suggestion: string | undefined): string {
  return suggestion ? `${text} ${message('didYouMean', { suggestion: `“${suggestion}”` })}` : text
}

export function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
