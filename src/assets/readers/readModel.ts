import { Box3, BufferAttribute, BufferGeometry, Sphere, Vector3 } from 'three'
import { Problem, type Phrase } from '../../i18n/phrases'
import { toModel } from '../models/toModel'
import { sourceName } from '../names'
import type { LoadOptions, Model, Picture, Source } from '../types'
import { decodeText } from './decodeText'
import { Fault, unpack } from './faults'
import { fetchBytes, type Bytes } from './fetchBytes'
import { offThread } from './offThread'
import { paintAtlas } from './paintAtlas'
import type { PreparedMesh, Question, Reply } from './prepareMesh'
import type { ImageSource } from './RawMesh'
import { sideFilesOf } from './sideFiles'

const LIGHT_BYTES = 100_000
const MOST_NOTES = 3

/** Whether reading takes less time than starting a worker. glTF, COLLADA and Draco may stand for far more than they hold. */
const isLight = (bytes: Bytes): boolean =>
  bytes.length < LIGHT_BYTES && !/^\s*([{<]|glTF|DRACO)/.test(decodeText(bytes.subarray(0, 64)))

function toGeometry({ indices, attributes: { position, normal, uv, color }, bounds }: PreparedMesh): BufferGeometry {
  const geometry = new BufferGeometry().setIndex(new BufferAttribute(indices, 1))
  for (const [name, array] of Object.entries({ position, normal, uv, color }))
    if (array) geometry.setAttribute(name, new BufferAttribute(array, name === 'uv' ? 2 : 3))
  geometry.boundingBox = new Box3(new Vector3(...bounds.min), new Vector3(...bounds.max))
  geometry.boundingSphere = new Sphere(geometry.boundingBox.getCenter(new Vector3()), bounds.radius)
  return geometry
}

/** The same triangles, sharing all of their memory. */
function twin({
  index,
  attributes,
  boundingBox,
  boundingSphere,
  boundsTree,
  userData,
}: BufferGeometry): BufferGeometry {
  return Object.assign(new BufferGeometry(), {
    index,
    attributes: { ...attributes },
    boundingBox,
    boundingSphere,
    boundsTree,
    userData,
  })
}

/** The one picture that stands for all of the mesh's images. Those that fail are added to `failures`. */
async function pictureFor(
  { cells, attributes }: PreparedMesh,
  sideFile: (uri: string) => Promise<Bytes>,
  failures: unknown[],
  options: LoadOptions,
): Promise<Picture | undefined> {
  // In Node there is nothing to paint on.
  if (cells.length === 0 || typeof document === 'undefined') return undefined
  const { decodePicture } = await import('./readPicture')
  async function read({ uri, bytes }: ImageSource): Promise<Picture | undefined> {
    const side = sourceName(uri)
    try {
      return await decodePicture(side, bytes?.slice() ?? (await sideFile(uri)), options).catch((cause: unknown) => {
        throw new Problem('sideFileFailed', { side, cause })
      })
    } catch (error) {
      options.signal?.throwIfAborted()
      return void failures.push(error)
    }
  }
  let isAnyRead = false
  const readAndNote = async (image: ImageSource): Promise<Picture | undefined> => {
    const picture = await read(image)
    isAnyRead ||= picture !== undefined
    return picture
  }
  const picture = attributes.atlasUv ? await paintAtlas(cells, readAndNote) : await readAndNote(cells[0].image!)
  return isAnyRead ? picture : undefined
}

export async function readModel(source: Source, options: LoadOptions): Promise<Model> {
  const name = sourceName(source)
  const bytes = await fetchBytes(source, options)
  const sideFile = sideFilesOf(source, options)
  const answer = async (question: Question): Promise<Reply> =>
    typeof question === 'string'
      ? sideFile(question)
      : (await import('../draco/readDraco')).readDraco(question, options)
  const mesh = await offThread<{ bytes: Bytes; name: string }, PreparedMesh, Question, Reply>(
    { bytes, name },
    {
      worker: isLight(bytes) ? undefined : () => import('./worker?worker&inline'),
      here: async () => (await import('./prepareMesh')).prepareMesh,
      answer,
    },
    options,
  )

  const geometry = toGeometry(mesh)
  if (mesh.tree) (await import('./fastRays')).allowFastRays(geometry, mesh.tree)
  const failures: unknown[] = mesh.lookNotes.map(unpack)
  const picture = await pictureFor(mesh, sideFile, failures, options)
  const { atlasUv, color } = mesh.attributes
  const aboutFile = (causes: unknown[]): Phrase[] =>
    causes.slice(0, MOST_NOTES).map((cause) => new Fault('aboutFile', { name, cause }).phrase)
  const lostLook = (error: unknown): Fault => {
    const isAbsent = error instanceof Problem && error.what === 'missingSideFile'
    return new Fault('lostLook', { cause: isAbsent ? new Fault('absentSideFile', error.fillers) : error })
  }
  return {
    ...toModel(name, geometry, mesh.topology),
    origin: mesh.origin,
    picture,
    painted: picture && atlasUv && twin(geometry).setAttribute('uv', new BufferAttribute(atlasUv, 2)),
    unpainted: color && !mesh.hasVertexColors ? twin(geometry).deleteAttribute('color') : undefined,
    notes: aboutFile(mesh.notes.map(unpack)),
    lookNotes: aboutFile(failures.map(lostLook)),
  }
}
