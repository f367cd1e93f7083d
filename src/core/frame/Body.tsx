import { memo, useState, type ComponentType, type DragEvent, type ReactElement } from 'react'
import { FILE_ENDINGS, hasEnding, mainFile, sourceName } from '../../assets/names'
import { useFrameText, useLanguage } from '../../i18n/useLanguage'
import { Boundary } from '../../stage/viewport/Boundary'
import { fill } from '../../i18n/format'
import { message } from '../../i18n/phrases'
import { defaultParams } from '../params/resolveParams'
import type { FigureStore } from '../state/FigureStore'
import { isFileParam, isSame } from '../params/params'
import { coversPicture } from '../exercise/question'
import { useFigureEntries, useFigureState, useStore } from '../state/useFigure'

/** The view renders only when what it reads has changed, not whenever the frame does. */
const ViewSlot = memo(function ViewSlot({ View }: { View: ComponentType }) {
  return <View />
})

function takeDrop({ definition, setup }: FigureStore, files: File[]): void {
  const file = mainFile(files)
  const isImage = hasEnding(file, 'texture') || (!hasEnding(file, 'model') && file.type.startsWith('image/'))
  const slots = Object.entries(definition.params).flatMap(([name, spec]) =>
    isFileParam(spec) ? [{ name, type: spec.type }] : [],
  )
  const slot = slots.find(({ type }) => (type === 'texture') === isImage)
  if (slot) return void setup.edit({ [slot.name]: isImage || files.length === 1 ? file : files })
  const kinds = slots.flatMap(({ type }) => FILE_ENDINGS[type]).join(' ')
  setup.replace({
    ...setup.getState(),
    problems: [message('wrongDrop', { name: sourceName(file), kinds })],
  })
}

function Poster(): ReactElement {
  const { definition } = useStore()
  const { options, unsupported, active, failure } = useFigureEntries('options', 'unsupported', 'active', 'failure')
  const { frame: frameText, messages } = useLanguage()
  const src = options.poster ?? definition.poster
  const isDefault = useFigureState((state) => isSame(state.params, defaultParams(definition)))
  // On paper nothing will replace the poster, so that of another state must not stand in.
  const isPosterOfOther = !options.poster && !isDefault && !unsupported && !failure
  const note = options.poster ? frameText.customPoster : frameText.poster
  return (
    <div className="gfx-poster" data-misleads={isPosterOfOther || undefined}>
      <p>{frameText.notPrinted}</p>
      {src && <img src={src} alt={`${definition.text.title}. ${note}`} />}
      <div className="gfx-poster-notes">
        {unsupported && !failure && <span role="status">{messages.noWebGl}</span>}
        {src && <span>{note}</span>}
        {active && !unsupported && !failure && <span>{frameText.loading}</span>}
      </div>
    </div>
  )
}

/** The room for the pictures: the view once it is there, and a poster until then. */
export function Body(): ReactElement {
  const frameText = useFrameText()
  const store = useStore()
  const { View, evaluation, failure, attempt, isDrawn, unsupported, progress, options } = useFigureEntries(
    'View',
    'evaluation',
    'failure',
    'attempt',
    'isDrawn',
    'unsupported',
    'progress',
    'options',
  )
  const isAsking = useFigureState((state) => state.isAsking)
  const isCovered = isAsking && coversPicture(store.definition, options.question!, evaluation?.values)
  const [isDropTarget, setDropTarget] = useState(false)
  const { params } = store.definition

  const onDrag = (event: DragEvent): void => {
    if (!Object.values(params).some(isFileParam) || !event.dataTransfer.types.includes('Files')) return
    event.preventDefault()
    setDropTarget(event.type === 'dragover')
    if (event.type === 'drop' && event.dataTransfer.files.length > 0) takeDrop(store, [...event.dataTransfer.files])
  }
  return (
    <div
      className="gfx-body"
      data-covered={isCovered || undefined}
      onDragOver={onDrag}
      onDragLeave={onDrag}
      onDrop={onDrag}
    >
      {View && evaluation && (!failure || unsupported) && (
        <Boundary key={attempt} onError={store.fail}>
          <ViewSlot View={View} />
        </Boundary>
      )}
      {(!isDrawn || unsupported || failure) && <Poster />}
      {progress && (
        <label className="gfx-progress">
          {progress.name === undefined ? frameText.computing : fill(frameText.loadingFile, { name: progress.name })}
          <progress value={progress.fraction} />
        </label>
      )}
      {isDropTarget && <div className="gfx-drop">{frameText.dropHere}</div>}
    </div>
  )
}
