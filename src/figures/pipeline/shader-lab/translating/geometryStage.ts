// WebGL2 has no geometry stage, so the vertex and the geometry shader become one vertex shader. It runs once for each
// corner that the geometry shader could emit: it shades the input primitive's vertices, runs the geometry shader on
// them, and keeps the one corner that is its own.
import { globalsOf, isUsed, lineOf, storageOf, type Unit } from './translate'
import { INCOMING } from './blocks'
import { countOf } from './constant'
import { declarationOf, redeclare } from './declare'
import { MOST_EMITTED, VERTEX_ROW, type GeometryLayout } from './geometryLayout'
import type { Variable } from './readShader'
import { OURS, speltVariable } from '../binding/spelling'

const CORNERS = new Map(Object.entries({ points: 1, lines: 2, line_strip: 2, triangles: 3, triangle_strip: 3 }))

export function layoutOf({ layouts, obstacles, stage, tokens }: Unit): GeometryLayout | undefined {
  const wordsOf = (storage: string): string[] =>
    layouts.filter((one) => one.endsWith(` ${storage}`)).flatMap((one) => one.split(/[(, ]/))
  const [takes, gives] = ['in', 'out'].map((storage) =>
    wordsOf(storage)
      .map((word) => CORNERS.get(word))
      .find(Boolean),
  )
  const maxVertices = Number(/max_vertices=(\d+)\b(?![*+])/.exec(layouts.join())?.[1])
  if (takes && gives && maxVertices <= MOST_EMITTED && !/invocations=(?!1\b)/.test(layouts.join()))
    return { takes, gives, maxVertices, runs: gives * Math.max(1, maxVertices - gives + 1) }
  const line = tokens.all.findLast(({ text }) => text === 'max_vertices')?.line ?? 1
  return void obstacles.push({ stage, line, name: 'layout', reason: 'layout' })
}

const inVertex = (name: string): string => `${OURS}vertex_${name.replace(/^_/, '0_')}`

/** The two shaders may use the same names, but share their uniforms and structs. */
function separateNames(vertex: Unit, geometry: Unit, isShared: (global: Variable) => boolean): void {
  const own = [...vertex.globals.filter((global) => !isShared(global)), ...vertex.functions].map(({ name }) => name)
  const names = new Set([...own, 'gl_VertexID'])
  for (const token of vertex.tokens.all)
    if (names.has(token.text) && !token.isMember && token.text !== 'main')
      token.output = token.output.replace(
        new RegExp(`\\b(${OURS})?${token.text.replace(/\W/g, '')}\\b`, 'g'),
        inVertex(token.text),
      )
  for (const [name, { from, to }] of geometry.structs) {
    const isAlone = geometry.tokens.all[to]?.text === ';'
    if (vertex.structs.has(name)) geometry.tokens.erase(from, to + Number(isAlone))
  }
}

/** Both shaders as one, and the statements of its `main`. `attributes` are the inputs that differ from vertex to vertex. */
export function mergeGeometry(
  vertex: Unit,
  geometry: Unit,
  layout: GeometryLayout,
  attributes: string[],
  writeOutput: (global: Variable) => string,
): { code: string; run: string } {
  const { takes, gives, maxVertices, runs } = layout
  const isShared = (global: Variable): boolean => {
    const storage = storageOf(global, 'vertex')
    return storage === 'uniform' || (storage === 'in' && !attributes.includes(global.name))
  }
  const declared = new Set<string>()
  const uniform = (unit: Unit, global: Variable): string =>
    isUsed(unit, global.name) && !declared.has(global.name) && declared.add(global.name)
      ? `uniform ${declarationOf(global)}`
      : ''
  separateNames(vertex, geometry, isShared)
  redeclare(vertex, (global) =>
    isShared(global) ? uniform(vertex, global) : declarationOf(global, inVertex(global.name)),
  )
  redeclare(geometry, (global, storage) =>
    storage === 'uniform'
      ? uniform(geometry, global)
      : storage === 'in'
        ? declarationOf({ ...global, size: takes })
        : writeOutput(global),
  )

  const fetches = attributes.map((name, at) => {
    const { type } = vertex.globals.find((global) => global.name === name)!
    return `${inVertex(name)} = gfx_fetch(gfx_first + ${at + 1}).${'xyzw'.slice(0, countOf(type))};`
  })
  const handovers = globalsOf(geometry, 'in').flatMap((global) => {
    const name = global.name.replace(INCOMING, OURS)
    const builtIn = /gl_PerVertex_(\w+)/.exec(name)?.[1]
    if (builtIn || globalsOf(vertex, 'out').some((one) => one.name === name && one.type === global.type))
      return `${speltVariable(global.name)}[gfx_at] = ${builtIn ?? inVertex(name)};`
    if (isUsed(geometry, global.name))
      geometry.obstacles.push({ stage: 'geometry', line: lineOf(geometry, global), name, reason: 'varying' })
    return []
  })
  const outputs = globalsOf(geometry, 'out')
  const kept = ['gl_Position', 'gl_PointSize', ...outputs.map(({ name }) => speltVariable(name))]
  const code = `int ${inVertex('gl_VertexID')};
void EmitVertex();
void EndPrimitive();
${vertex.code}${geometry.code}
uniform highp sampler2D gfx_vertices;
vec4 gfx_fetch(int gfx_at) { return texelFetch(gfx_vertices, ivec2(gfx_at % ${VERTEX_ROW}, gfx_at / ${VERTEX_ROW}), 0); }

// This run draws one corner of one of the primitives that come out.
int gfx_primitive, gfx_corner;
int gfx_emitted = 0, gfx_inStrip = 0, gfx_finished = 0;
vec4 gfx_kept0; float gfx_kept1; ${outputs.map((global, at) => declarationOf(global, `gfx_kept${at + 2}`)).join(' ')}

void EmitVertex() {
  if (gfx_emitted++ >= ${maxVertices}) return;
  int gfx_at = gfx_primitive - gfx_finished;
  // Every other triangle of a strip swaps two corners, to face the same way.
  bool gfx_swaps = ${gives === 3} && (gfx_at & 1) == 1 && gfx_corner < 2;
  if (gfx_at >= 0 && gfx_inStrip == gfx_at + (gfx_swaps ? 1 - gfx_corner : gfx_corner)) {
    ${kept.map((name, at) => `gfx_kept${at} = ${name};`).join(' ')}
  }
  gfx_inStrip++;
}

void EndPrimitive() {
  if (gfx_inStrip >= ${gives}) gfx_finished += gfx_inStrip - ${gives - 1};
  gfx_inStrip = 0;
}
`
  const run = `gfx_primitive = gl_VertexID % ${runs} / ${gives};
  gfx_corner = gl_VertexID % ${gives};
  gl_PointSize = 2.0;
  for (int gfx_at = 0; gfx_at < ${takes}; gfx_at++) {
    int gfx_first = (gl_VertexID / ${runs} * ${takes} + gfx_at) * ${attributes.length + 1};
    ${inVertex('gl_VertexID')} = int(gfx_fetch(gfx_first).x);
    ${[...fetches, vertex.run, ...handovers].join('\n    ')}
  }
  ${geometry.counts.has('gl_PrimitiveIDIn') ? `gfx_gl_PrimitiveIDIn = gl_VertexID / ${runs};` : ''}
  ${geometry.run}
  EndPrimitive();
  ${kept.map((name, at) => `${name} = gfx_kept${at};`).join(' ')}
  // A primitive that was never emitted goes outside the view.
  if (gfx_primitive >= gfx_finished) gl_Position = vec4(2, 2, 2, 1);`
  return { code, run }
}
