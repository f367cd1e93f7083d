import type { Definition } from '../define/defineFigure'
import type { AnyParams } from '../params/params'
import { presetSetup } from './setup'

/** Keeps code that arrived in an address out of a figure's params, until the reader trusts it. */
export class CodeGuard {
  private readonly names: string[]
  private readonly distrusted = new Set<unknown>()

  constructor(private readonly definition: Definition) {
    this.names = Object.entries(definition.params).flatMap(([name, spec]) =>
      spec.type === 'text' && spec.isCode ? [name] : [],
    )
  }

  /** Code that a preset has, or that already runs, is not new and needs no click. */
  distrust(params: AnyParams, running: AnyParams = {}): void {
    for (const name of this.names) {
      const known = Object.keys(this.definition.presets).map((id) => presetSetup(this.definition, id).params[name])
      if (![...known, running[name], undefined].includes(params[name])) this.distrusted.add(params[name])
    }
  }

  trust(code: Record<string, string>): void {
    for (const text of Object.values(code)) this.distrusted.delete(text)
  }

  /** If any of the code is distrusted, the preset's stands in for all of it, since its pieces belong together. */
  screen(params: AnyParams, preset: string): { params: AnyParams; heldCode: Record<string, string> } | undefined {
    if (!this.names.some((name) => this.distrusted.has(params[name]))) return undefined
    const codeOf = (from: AnyParams): Record<string, string> =>
      Object.fromEntries(this.names.map((name) => [name, from[name] as string]))
    return { params: { ...params, ...codeOf(presetSetup(this.definition, preset).params) }, heldCode: codeOf(params) }
  }
}
