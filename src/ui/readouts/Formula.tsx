import { createElement, type ReactElement, type ReactNode } from 'react'

type MathNode = string | [tag: string, attributes: Record<string, string>, ...children: MathNode[]]

export type MathTree = MathNode[]

/**
 * A formula in TeX. `\val{name}` is a live number, and `\tone{light}{…}` colours a part.
 * The build replaces each use with its MathML tree (tooling/tex.ts), so this never runs.
 */
export function tex(source: TemplateStringsArray): MathTree {
  throw new Error(`The formula ${source.raw[0]} was not compiled.`)
}

function render(node: MathNode, values: Record<string, ReactNode>): ReactNode {
  if (typeof node === 'string') return node
  const [tag, { 'data-slot': slot, ...attributes }, ...children] = node
  if (slot) return createElement('mn', attributes, values[slot])
  return createElement(tag, attributes, ...children.map((child) => render(child, values)))
}

export function Formula({ of, values = {} }: { of: MathTree; values?: Record<string, ReactNode> }): ReactElement {
  return <div className="gfx-formula">{render(['math', {}, ...of], values)}</div>
}
