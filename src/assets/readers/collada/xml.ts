import { parseXml, XmlElement } from '@rgrove/parse-xml'
import { toNumber } from '../decodeText'

export type { XmlElement }

export const children = (parent: XmlElement | undefined, ...names: string[]): XmlElement[] =>
  (parent?.children ?? []).filter(
    (one): one is XmlElement => one instanceof XmlElement && (names.length === 0 || names.includes(one.name)),
  )

/** The elements at the end of a path of names. */
export const below = (parent: XmlElement | undefined, ...path: string[]): XmlElement[] =>
  path.reduce((found, name) => found.flatMap((one) => children(one, name)), parent ? [parent] : [])

export const numbersIn = (element: XmlElement | undefined): number[] => element?.text.match(/\S+/g)?.map(toNumber) ?? []

/** A COLLADA document. Workers and Node have no DOMParser. */
export class Collada {
  readonly root: XmlElement
  private readonly elements = new Map<string, XmlElement>()

  constructor(text: string) {
    this.root = parseXml(text.trim(), { ignoreUndefinedEntities: true }).root!
    const all = [this.root]
    for (const element of all) {
      const { id } = element.attributes
      // Ids should be unique, but exporters give a mesh, its node and its material the same one.
      if (id) this.elements.set(`${element.name}#${id}`, element)
      for (const child of children(element)) all.push(child)
    }
  }

  /** The element that a `#id` refers to, if it is of one of these kinds. */
  find(url: string | undefined, ...names: string[]): XmlElement | undefined {
    return names.map((name) => this.elements.get(`${name}#${url?.trim().replace(/^#/, '')}`)).find(Boolean)
  }
}
