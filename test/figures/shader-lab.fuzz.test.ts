import { readdirSync, readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import * as extras from '../../src/figures/pipeline/shader-lab/extras'
import { link } from '../../src/figures/pipeline/shader-lab/link'
import { rolesFor } from '../../src/figures/pipeline/shader-lab/binding/roles'

const FOLDER = new URL('../fixtures/shaders/', import.meta.url)
const files = readdirSync(FOLDER)
const read = (name) => (files.includes(name) ? readFileSync(new URL(name, FOLDER), 'utf8') : '')
const cases = files
  .filter((name) => name.endsWith('.frag'))
  .map((name) => ({
    fragment: read(name),
    vertex: read(name.replace('.frag', '.vert')),
    geometry: read(name.replace('.frag', '.geom')),
  }))

const WORDS =
  `{ } ( ) [ ] ; , . = * - ? : /* // # ## \\ 0 1e999 99999 uniform in out struct const layout for while return void
  main mainImage vec3 mat4 sampler2D float gl_in gl_Position gl_LightSource EmitVertex dot pow inverse view A A( constructor
  __proto__ toString`.split(/\s+/)
const LINES = ['define A A A', 'define A(x) x(x)', 'if', 'if A', 'ifdef A', 'else', 'elif 1/0', 'endif', 'undef A']
const noise = fc.array(
  fc.oneof(
    fc.constantFrom(...WORDS),
    fc.constantFrom(...WORDS, ...LINES.map((line) => `\n#${line}\n`)),
    fc.string({ maxLength: 2, unit: 'binary' }),
  ),
  { maxLength: 6 },
)

function expectResultOrMessage(sources) {
  const { code, obstacles, bindings } = link(sources, extras)
  expect(obstacles.length > 0 || (code.vertex.includes('void main()') && code.fragment.includes('void main()'))).toBe(
    true,
  )
  expect(bindings.filter((binding) => !rolesFor(binding).includes(binding.role))).toEqual([])
}

test('any damaged shader gives a result or a message', () => {
  const edit = fc.tuple(fc.constantFrom('vertex', 'geometry', 'fragment'), fc.nat(300), fc.nat(6), noise)
  fc.assert(
    fc.property(fc.constantFrom(...cases), fc.array(edit, { minLength: 1, maxLength: 3 }), (whole, edits) => {
      const sources = { ...whole }
      for (const [stage, at, cut, words] of edits) {
        const pieces = sources[stage].split(/\b/)
        sources[stage] = pieces.toSpliced(at % (pieces.length + 1), cut, words.join(' ')).join('')
      }
      expectResultOrMessage(sources)
    }),
    { numRuns: 400 },
  )
})

const doubling = (line) => Array.from({ length: 40 }, (_, at) => line(at + 1, at)).join('\n')

test.each(
  Object.entries({
    brackets: `void main() { ${'('.repeat(40_000)}`,
    braces: `void main() ${'{'.repeat(40_000)}`,
    'a long sum': `out vec4 c; void main() { c = ${'c+'.repeat(20_000)}c; }`,
    macros: `${doubling((a, b) => `#define M${a} M${b} M${b}`)}\nM40`,
    'a macro that calls itself': '#define F(x) x(x)\nF(F)',
    calls: `void f0() { 1; }\n${doubling((a, b) => `void f${a}() { f${b}(); f${b}(); f${b}(); }`)} void main() { f40(); }`,
    structs: `struct S0 { float a; };${doubling((a, b) => `struct S${a} { S${b} a, b; };`)} uniform S40 s; void main() { s; }`,
    'a struct that holds itself': 'struct S { float a; }; struct S { S s; }; uniform S s; void main() { s; }',
    'a huge array': 'uniform vec3 a[2000000000]; void main() { a; }',
    comments: '#if /*'.repeat(8000),
    blocks: 'in A {'.repeat(8000),
  }),
)('an extreme shader gives a result or a message: %s', (_, source) => {
  expectResultOrMessage({ vertex: source, geometry: '', fragment: source })
})
