import { execFileSync } from 'node:child_process'
import { appendFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import { attributesOf, built, PROSE_ELEMENTS } from './attributes.ts'

const FOLDER = 'dist/types'

const comment = (text: string): string => `/** ${text.replaceAll('*/', '* /')} */`
const edit = (file: string, change: (text: string) => string): void =>
  writeFileSync(file, change(readFileSync(file, 'utf8')))

/** The help of each param is written once, in the figure's text. This puts it where editors show it on hover. */
async function helpOfProps(definition, base: string, names = Object.keys(definition.params)): Promise<string> {
  const attributes = await attributesOf(definition)
  const members = names.map((name) => {
    const { description, default: start } = attributes[Object.keys(definition.params).indexOf(name)]
    const help = start && start.length < 60 ? `${description} By default ${start}.` : description
    return `  ${comment(help)}\n  ${name}?: ${base}['${name}']\n`
  })
  return `{\n${members.join('')}}`
}

async function documentComponent(definition, name: string): Promise<void> {
  const help = await helpOfProps(definition, 'Props')
  edit(`${FOLDER}/figures/${definition.chapter}/${definition.id}/index.d.ts`, (text) => {
    const documented = text
      .replace(`export type ${name}Props =`, 'type Props =')
      .replace(/export declare const [^]*/, () => `export type ${name}Props = Props & ${help}\n`)
    const component = `export declare const ${name}: (props: ${name}Props) => import('react').ReactElement`
    return `${documented}${comment(definition.text.teaches)}\n${component}\nexport {}\n`
  })
}

/** A set of passes takes the params that its file lists as NAMES. */
async function documentPasses(definition): Promise<void> {
  const folder = `${FOLDER}/figures/${definition.chapter}/${definition.id}`
  for (const name of readdirSync(folder).filter((one) => one.endsWith('.d.ts'))) {
    const file = `${folder}/${name}`
    const text = readFileSync(file, 'utf8')
    const names = /declare const NAMES: readonly (\[.*\])/.exec(text)?.[1]
    if (!names || !/export type \w+PassesProps/.test(text)) continue
    const help = await helpOfProps(definition, 'Props', JSON.parse(names))
    const documented = (_, type: string) => `export type ${type} = Props & ${help}\ntype Props =`
    writeFileSync(file, text.replace(/export type (\w+PassesProps) =/, documented))
  }
}

/** By `extends`, so that a page which declared the tags for itself still compiles. */
async function elementTypes(definitions): Promise<string> {
  const definitionOf = ({ chapter, id }) => `typeof import('./figures/${chapter}/${id}/definition').definition`
  const typeOf = (text: string): string =>
    text === 'number' ? 'number | string' : text === "'true' | 'false'" ? `boolean | ${text}` : text || 'never'
  const tag = (definition, type: string) => `${comment(definition.text.teaches)}\n'gfx-${definition.id}': ${type}\n`
  const props = await Promise.all(
    definitions.map(async (definition) => {
      const members = (await attributesOf(definition)).map(
        ({ name, type, description }) => `${comment(description)}\n'${name}'?: ${typeOf(type.text)}\n`,
      )
      return tag(definition, `FigureElementProps<${definitionOf(definition)}, {\n${members.join('')}}>`)
    }),
  )
  const prose = Object.entries(PROSE_ELEMENTS).map(
    ([name, { description }]) => `${comment(description)}\n'${name}': Prose\n`,
  )
  return `import type { FigureElement, FigureElementProps } from './embed/elementTypes'
interface Elements {\n${definitions.map((one) => tag(one, `FigureElement<${definitionOf(one)}>`)).join('')}}
type Prose = import('react').HTMLAttributes<HTMLElement> & { for: string; [setting: string]: unknown }
interface Props {\n${props.join('')}${prose.join('')}}
declare global { interface HTMLElementTagNameMap extends Elements {} }
declare module 'react' { namespace JSX { interface IntrinsicElements extends Props {} } }
`
}

/** Consumers know nothing of our aliases, and on Node's module resolution need whole file names. */
function completePaths(): void {
  for (const name of readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })) {
    if (!name.endsWith('.d.ts')) continue
    const file = join(FOLDER, name)
    const toTop = posix.relative(posix.dirname(name.replaceAll('\\', '/')), '.') || '.'
    const complete = (typed: string): string => {
      const path = typed.replace(/^#/, `${toTop}/`)
      return existsSync(join(dirname(file), `${path}.d.ts`)) ? `${path}.js` : `${path}/index.js`
    }
    edit(file, (text) => text.replace(/(?<=(?:from |import |import\()["'])[.#][^"']*/g, complete))
  }
}

/** dist/types. Needs the library build, from which it reads the figures' text. */
export async function buildTypes(): Promise<void> {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '--noCheck'], { stdio: 'inherit' })
  const { definitions } = await built('figures/list')
  const { componentName } = await built('core/define/defineFigure')
  for (const definition of definitions) {
    await documentComponent(definition, componentName(definition.id))
    await documentPasses(definition)
  }
  writeFileSync(`${FOLDER}/elements.d.ts`, await elementTypes(definitions))
  appendFileSync(`${FOLDER}/index.d.ts`, "import './elements';\n")
  completePaths()
}
