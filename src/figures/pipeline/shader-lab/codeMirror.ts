// Downloaded only when a reader starts to edit.
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands'
import {
  bracketMatching,
  HighlightStyle,
  indentOnInput,
  StreamLanguage,
  syntaxHighlighting,
} from '@codemirror/language'
import { shader } from '@codemirror/legacy-modes/mode/clike'
import { Compartment, EditorState, RangeSet, Transaction } from '@codemirror/state'
import { Decoration, EditorView, keymap, lineNumbers } from '@codemirror/view'
import { tags } from '@lezer/highlight'

export interface Editor {
  /** Shows one of the documents. Each keeps its own cursor and undo history. */
  show(label: string, text: string, faultyLines: number[]): void
  focus(line?: number): void
  destroy(): void
}

const look = [
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.comment, color: 'var(--_muted)' },
      { tag: [tags.keyword, tags.typeName, tags.meta], color: 'var(--_accent)' },
      { tag: [tags.number, tags.atom], color: 'var(--_result)' },
    ]),
  ),
  EditorView.lineWrapping,
  EditorView.theme({
    '&': { height: '100%' },
    '&.cm-focused': { outline: '2px solid var(--_accent)', outlineOffset: '-2px' },
    '.cm-scroller': { font: 'inherit' },
    '.cm-content': { caretColor: 'var(--_ink)' },
    '.cm-line': { paddingLeft: 'calc(6px + 4ch)', textIndent: '-4ch' },
    '.cm-gutters': { background: 'var(--_soft)', color: 'var(--_muted)', border: 'none' },
    '.faulty': { background: 'var(--_faulty)', textDecoration: 'underline wavy var(--_danger)' },
  }),
]

/**
 * Puts an editor in a shadow root of its own. There CodeMirror adopts its style sheets; in a document it would add
 * a <style>, which a strict security policy refuses. Tab is left to move the focus.
 */
export function openEditor(host: HTMLElement, onChange: (text: string) => void): Editor {
  const root = host.shadowRoot ?? host.attachShadow({ mode: 'open' })
  const faults = new Compartment()
  const view = new EditorView({ root, parent: root })
  const states = new Map<string, EditorState>()
  let current = ''

  const stateFor = (label: string, doc: string): EditorState =>
    EditorState.create({
      doc,
      extensions: [
        ...[
          look,
          lineNumbers(),
          history(),
          indentOnInput(),
          bracketMatching(),
          StreamLanguage.define(shader),
          faults.of([]),
        ],
        keymap.of([...defaultKeymap, ...historyKeymap]),
        EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
        EditorView.updateListener.of(({ docChanged, state, transactions }) => {
          if (docChanged && !transactions.some((one) => one.annotation(Transaction.remote)))
            onChange(state.doc.toString())
        }),
      ],
    })

  return {
    show(label, text, faultyLines) {
      if (label !== current) {
        states.set(current, view.state)
        view.setState(states.get(label) ?? stateFor(label, text))
        current = label
      }
      // A preset or Reset replaces the text as one step, so Undo brings the reader's own back.
      if (text !== view.state.doc.toString())
        view.dispatch({
          changes: { from: 0, to: view.state.doc.length, insert: text },
          annotations: Transaction.remote.of(true),
        })
      const { doc } = view.state
      const marks = [...new Set(faultyLines)]
        .filter((line) => line >= 1 && line <= doc.lines)
        .map((line) => Decoration.line({ class: 'faulty' }).range(doc.line(line).from))
      view.dispatch({ effects: faults.reconfigure(EditorView.decorations.of(RangeSet.of(marks, true))) })
    },
    focus(line) {
      const { doc } = view.state
      if (line) view.dispatch({ selection: { anchor: doc.line(Math.min(line, doc.lines)).to }, scrollIntoView: true })
      view.focus()
    },
    destroy: () => view.destroy(),
  }
}
