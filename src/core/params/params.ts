import { FILE_ENDINGS, MODEL_NAMES, TEXTURE_NAMES } from '../../assets/names'
import type { Source } from '../../assets/types'

interface Limits {
  min: number
  max: number
}

export interface NumberParam extends Limits {
  type: 'number'
  default: number
  integer?: boolean
  /** A narrower range for the slider. */
  slider?: [number, number]
  /** The slider's step, which also sets how many decimals show. */
  step?: number
  /** Buttons in place of a slider. Other values within the limits stay valid. */
  stops?: number[]
  unit?: string
}

export interface BooleanParam {
  type: 'boolean'
  default: boolean
}

export interface ChoiceParam<T extends string = string> {
  type: 'choice'
  default: T
  options: readonly T[]
}

/** The least and the most items of a list that may grow. */
export type Count = [least: number, most: number]

/** With a default of null, the vector is optional. */
export interface VectorParam<T extends number[] | null = number[] | null> extends Limits {
  type: 'vector'
  default: T
  size: number
  /** Lets it have other lengths than its default's. */
  count?: Count
  integer?: boolean
  /** One number then stands for a grey. */
  isColor?: boolean
}

export interface PointsParam<T extends number[][] = number[][]> extends Limits {
  type: 'points'
  default: T
  /** Lets it have more or fewer points than its default. */
  count?: Count
}

export interface DataParam<T = unknown> {
  type: 'data'
  default: T
  /** Returns the data if it is valid, or throws an error that says where it is not. */
  check(data: unknown): T
  /** Names that stand for data. The control then offers these, and `check` must take them. */
  options?: readonly string[]
}

export interface TextParam {
  type: 'text'
  default: string
  /** Throws an error that names the param and says what is wrong. */
  check?(text: string, name: string): void
  /** The view has its own editor, so the frame offers a control only if `controls` names it. */
  isEditedInView?: boolean
  /** The figure runs this text. When it comes from an address, it is held back until the reader agrees. */
  isCode?: boolean
}

export interface FileParam {
  type: 'model' | 'texture' | 'brdf'
  default: Source
  options: readonly string[]
}

export type Param =
  NumberParam | BooleanParam | ChoiceParam | VectorParam | PointsParam | DataParam | TextParam | FileParam
export type ParamSpecs = Record<string, Param>
export type ParamsOf<S extends ParamSpecs> = { [Name in keyof S]: S[Name]['default'] }
export type AnyParams = Record<string, unknown>

type Options<P> = Omit<P, 'type' | 'default'>

const COORDINATES: Limits = { min: -1000, max: 1000 }

/** The kinds of param. Each takes its default first. */
export const param = {
  number: (value: number, options: Options<NumberParam>): NumberParam => ({
    type: 'number',
    default: value,
    ...options,
  }),
  integer: (value: number, options: Options<NumberParam>): NumberParam =>
    param.number(value, { integer: true, step: 1, ...options }),
  boolean: (value: boolean): BooleanParam => ({ type: 'boolean', default: value }),
  choice: <const T extends string>(value: NoInfer<T>, options: readonly T[]): ChoiceParam<T> => ({
    type: 'choice',
    default: value,
    options,
  }),
  vector: <T extends number[] | null>(value: T, options?: Partial<Options<VectorParam>>): VectorParam<T> => ({
    type: 'vector',
    default: value,
    size: value?.length ?? 3,
    ...COORDINATES,
    ...options,
  }),
  points: <T extends number[][]>(value: T, options?: Partial<Options<PointsParam>>): PointsParam<T> => ({
    type: 'points',
    default: value,
    ...COORDINATES,
    ...options,
  }),
  data: <T>(value: T, check: (data: unknown) => T, options?: readonly string[]): DataParam<T> => ({
    type: 'data',
    default: value,
    check,
    ...(options && { options }),
  }),
  text: (value: string, options?: Options<TextParam>): TextParam => ({ type: 'text', default: value, ...options }),
  /** Must be called `model`. */
  model: (value: (typeof MODEL_NAMES)[number]): FileParam => ({ type: 'model', default: value, options: MODEL_NAMES }),
  /** Must be called `modelUp`. */
  modelUp: (): ChoiceParam<'y' | 'z'> => param.choice('y', ['y', 'z']),
  /** Must be called `texture`. It can be `none` only if that is its default. */
  texture: (value: (typeof TEXTURE_NAMES)[number] | 'none'): FileParam => ({
    type: 'texture',
    default: value,
    options: value === 'none' ? ['none', ...TEXTURE_NAMES] : TEXTURE_NAMES,
  }),
  brdf: (): FileParam => ({ type: 'brdf', default: 'none', options: ['none'] }),
}

export const isFileParam = (spec: Param): spec is FileParam => spec.type in FILE_ENDINGS

/** The files, and how they stand. No caption or stop depends on them. */
export const isMaterial = (specs: ParamSpecs, name: string): boolean => name === 'modelUp' || isFileParam(specs[name])

export const isRecord = (value: unknown): value is AnyParams =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export const pick = (record: AnyParams, names: string[]): AnyParams =>
  Object.fromEntries(names.map((name) => [name, record[name]]))

/** Equality of param values: data by content, files by identity. */
export function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false
  if (Array.isArray(a) !== Array.isArray(b) || a instanceof Blob || b instanceof Blob) return false
  const entries = Object.entries(a)
  if (entries.length !== Object.keys(b).length) return false
  return entries.every(([key, value]) => isSame(value, (b as AnyParams)[key]))
}

export function sliderRange({ min, max, slider = [min, max], step }: NumberParam): {
  min: number
  max: number
  step: number
} {
  return { min: slider[0], max: slider[1], step: step ?? 10 ** Math.floor(Math.log10((slider[1] - slider[0]) / 100)) }
}
