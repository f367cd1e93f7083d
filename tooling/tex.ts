import temml from 'temml'

const macros = { '\\val': '\\data{slot=#1}{x}', '\\tone': '\\class{tone-#1}{#2}' }

const isToken = ([type, , text]) => typeof text === 'string' && type === 'mi'

function compact(node) {
  if (node.text !== undefined) return [node.text]
  const children = node.children.flatMap(compact)
  if (!node.type) return children
  const attributes = { ...node.attributes }
  for (const name of node.classes) {
    if (name.startsWith('tone-')) attributes['data-tone'] = name.slice(5)
  }
  if (
    node.type === 'mi' &&
    [...(children[0] ?? '')].length === 1 &&
    !attributes.mathvariant &&
    !attributes['data-slot']
  ) {
    attributes.className = 'gfx-variable'
  }
  // A text font has no maths metrics: a subscript would hang from a letter's descender, and a prime would be raised twice.
  if (node.type === 'msub' && isToken(children[0])) children[0] = ['mpadded', { depth: '0' }, children[0]]
  if (node.type === 'msup' && children[1][2] === '′') return [['mrow', attributes, ...children]]
  return [[node.type, attributes, ...children]]
}

/** Replaces each tex`…` literal with its MathML tree, so that no TeX parser ships. See src/ui/Formula.tsx. */
export function tex() {
  return {
    name: 'gfx-tex',
    enforce: 'pre',
    transform: {
      filter: { id: /src\/figures\/.*\.tsx?$/, code: 'tex`' },
      handler(code) {
        const compiled = code.replace(/\btex`([^`]*)`/g, (literal, source) => {
          const options = { macros: { ...macros }, trust: true, throwOnError: true, displayMode: true }
          const [[, , ...children]] = compact(temml.__renderToMathMLTree(source, options))
          return JSON.stringify(children) + literal.replace(/[^\n]/g, '')
        })
        return { code: compiled, map: null }
      },
    },
  }
}
