'use client'
import { useLayoutEffect, useRef, type CSSProperties, type ReactElement, type ReactNode, type RefObject } from 'react'
import type { ProseTie } from './proseTie'
import { tieLink } from './tieLink'
import { tieNumber } from './tieNumber'

interface ProseProps {
  /** The figure's `id`. */
  for: string
  className?: string
  style?: CSSProperties
}

export interface FigureLinkProps extends ProseProps {
  preset?: string
  step?: number
  /** A stop of the tour, from 1. */
  stop?: number
  children: ReactNode
  /** Any of the figure's params. */
  [param: string]: unknown
}

export interface FigureNumberProps extends ProseProps {
  /** A param, which the reader can drag or type, or a value, which follows. */
  name: string
  /** By default three, or as many as a small number needs. */
  decimals?: number
}

function useTie<Props>(
  props: Props,
  tie: (words: HTMLElement, getProps: () => Props) => ProseTie,
): RefObject<HTMLSpanElement | null> {
  const ref = useRef<HTMLSpanElement>(null)
  const latest = useRef({ props, tie: undefined as ProseTie | undefined })
  useLayoutEffect(() => {
    latest.current.props = props
    latest.current.tie?.update()
  })
  useLayoutEffect(() => (latest.current.tie = tie(ref.current!, () => latest.current.props)).untie, [tie])
  return ref
}

const tieLinkTo = (words: HTMLElement, getProps: () => { id: string; state: Record<string, unknown> }): ProseTie =>
  tieLink(words, { getId: () => getProps().id, getState: () => getProps().state })

/** Words in your prose that take a figure to a state. */
export function FigureLink({ for: id, className = '', style, children, ...state }: FigureLinkProps): ReactElement {
  const ref = useTie({ id, state }, tieLinkTo)
  return (
    <span ref={ref} className={`gfx-prose-link ${className}`.trim()} style={style}>
      {children}
    </span>
  )
}

/** A live number in your prose. */
export function FigureNumber({ className = '', style, ...settings }: FigureNumberProps): ReactElement {
  return <span ref={useTie(settings, tieNumber)} className={`gfx-prose-number ${className}`.trim()} style={style} />
}
