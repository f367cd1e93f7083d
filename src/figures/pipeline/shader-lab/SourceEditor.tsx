import { useLayoutEffect, useRef, useState, type ReactElement, type ReactNode } from 'react'
import { importAgain, useFigure, useStore } from '#core'
import { useStageState } from '#stage'
import { Highlighted, Note } from '#ui'
import type { Editor } from './codeMirror'
import type { definition } from './definition'
import { STAGES, type Stage } from './translating/obstacles'

/** Where the reader is. With a line, they have asked to edit there. */
export interface Place {
  stage: Stage
  line?: number
}

interface Props {
  place: Place
  faultyLines: number[]
  /** The listing marks the first line that starts like this, and scrolls to it. */
  marked?: string
  onPlace(place: Place): void
  onTyping(): void
  /** What stands under the code. */
  children: ReactNode
}

/** A plain listing, which becomes CodeMirror once the reader asks to edit. */
export function SourceEditor({ place, faultyLines, marked, onPlace, onTyping, children }: Props): ReactElement {
  const { params, labels, stop } = useFigure<typeof definition>()
  const store = useStore()
  const isAsking = useStageState((state) => state.isAsking)
  const name = `${place.stage}Shader` as const
  const source = params[name]
  const label = labels[place.stage]
  const hostRef = useRef<HTMLDivElement>(null)
  const [editor, setEditor] = useState<Editor>()
  const [hasFailed, setFailed] = useState(false)
  const onChange = useRef<(text: string) => void>(undefined)
  useLayoutEffect(() => {
    onChange.current = (text) => {
      onTyping()
      store.setup.edit({ [name]: text })
    }
  })

  const isWanted = place.line !== undefined && !isAsking && !editor
  useLayoutEffect(() => {
    if (!isWanted) return
    let isCurrent = true
    const release = store.hold()
    importAgain(() => import('./codeMirror')).then(
      ({ openEditor }) => isCurrent && setEditor(openEditor(hostRef.current!, (text) => onChange.current!(text))),
      () => (setFailed(true), release()),
    )
    return () => {
      isCurrent = false
      release()
    }
  }, [store, isWanted, place])
  useLayoutEffect(() => () => editor?.destroy(), [editor])

  const faults = faultyLines.join()
  // The store's text is never behind the keys, as the view's may be while a file loads.
  useLayoutEffect(
    () => editor?.show(label, store.setup.getState().params[name] as string, faults.split(',').map(Number)),
    [editor, store, label, name, source, faults],
  )
  useLayoutEffect(() => void (place.line !== undefined && editor?.focus(place.line)), [editor, place])

  const lines = source.split('\n')
  const markedIndex = marked ? lines.findIndex((line) => line.trim().startsWith(marked)) : -1
  const listingRef = useRef<HTMLDivElement>(null)
  useLayoutEffect(() => {
    const listing = listingRef.current
    const line = listing?.children[markedIndex] as HTMLElement | undefined
    if (!listing || !line) return
    // Not scrollIntoView, which would move the page too. Sliders may yet appear, and take some of the room.
    const observer = new ResizeObserver(
      () => (listing.scrollTop = line.offsetTop - (listing.clientHeight - line.offsetHeight) / 2),
    )
    observer.observe(listing)
    return () => observer.disconnect()
  }, [markedIndex])

  const isEditing = editor !== undefined && !isAsking
  return (
    <div className="gfx-editor">
      <div className="gfx-tabs">
        {STAGES.filter((stage) => stage !== 'geometry' || params.geometryShader || !(stop || isAsking)).map((stage) => (
          <button
            key={stage}
            type="button"
            className="gfx-pill"
            aria-pressed={stage === place.stage}
            aria-label={labels[stage]}
            onClick={() => onPlace({ stage })}
          >
            {labels[`${stage}Tab`]}
          </button>
        ))}
        {!editor && !isAsking && (
          <button type="button" className="gfx-link" onClick={() => onPlace({ ...place, line: 1 })}>
            {labels.edit}
          </button>
        )}
      </div>
      {place.stage === 'geometry' && !source && <Note>{labels.noGeometry}</Note>}
      {hasFailed && !editor && <Note>{labels.editorFailed}</Note>}
      {/* From outside its shadow root, the editor's keys seem to come from this element. */}
      <div ref={hostRef} className="gfx-source" hidden={!isEditing} data-keeps-keys="" />
      {!isEditing && (
        <div ref={listingRef} className="gfx-source gfx-listing" role="group" aria-label={label} tabIndex={0}>
          {lines.map((text, index) => (
            <div
              key={index}
              data-line={index + 1}
              data-faulty={faultyLines.includes(index + 1) || undefined}
              data-marked={index === markedIndex || undefined}
              onClick={() => onPlace({ ...place, line: index + 1 })}
            >
              <Highlighted source={text} />
            </div>
          ))}
        </div>
      )}
      {children}
    </div>
  )
}
