// Writes passes as WebGL2 that is right when it is run from top to bottom.
import { inCode } from '../../i18n/format'
import { isOn, type DrawData, type GlCall, type Inspection, type PassData, type UniformCall } from './passes'

export interface CodeLine {
  text: string
  /** Set on a line that the reader can switch off. */
  command?: GlCall | UniformCall
  /** Left out of the listing, to keep it short, but not out of the copy. */
  isDetail?: boolean
}

type Call = Pick<GlCall, 'name' | 'args'>

/** The call that undoes each call, by restoring GL's default. */
const DEFAULTS: Record<string, Call['args'] | undefined> = {
  clearDepth: [1],
  clearStencil: [0],
  colorMask: [true, true, true, true],
  depthFunc: ['LESS'],
  depthMask: [true],
  depthRange: [0, 1],
  polygonOffset: [0, 0],
  cullFace: ['BACK'],
  frontFace: ['CCW'],
  stencilFunc: ['ALWAYS', 0, 0xff],
  stencilOp: ['KEEP', 'KEEP', 'KEEP'],
  stencilMask: [0xff],
  blendFunc: ['ONE', 'ZERO'],
  blendEquation: ['FUNC_ADD'],
  blendColor: [0, 0, 0, 0],
}

function argumentText(value: Call['args'][number]): string {
  if (typeof value === 'string') return value.replace(/\w+/g, 'gl.$&')
  if (typeof value === 'boolean') return `${value}`
  return value === 0xff ? '0xff' : inCode(value)
}

const callText = ({ name, args }: Call): string => `gl.${name}(${args.map(argumentText).join(', ')})`

function undoing(calls: Call[], { background, size }: Inspection): string[] {
  const defaults = { ...DEFAULTS, clearColor: [...background, 1], scissor: [0, 0, ...size] } as typeof DEFAULTS
  const texts = calls.flatMap(({ name, args }) => {
    if (name === 'enable') return callText({ name: 'disable', args })
    const plain = name.replace('Separate', '')
    const usual = defaults[plain]
    return usual && callText({ name: plain, args: usual }) !== callText({ name, args })
      ? callText({ name: plain, args: usual })
      : []
  })
  return [...new Set(texts)]
}

/** The call that sets a uniform of a draw's program, by the type that the program declares for it. */
function uniformText({ program }: DrawData, name: string, value: unknown): string[] {
  const declaration = new RegExp(`uniform\\s+(?:\\w+p\\s+)?(\\w+)\\s+${name}\\b`)
  const type = declaration.exec(`${program.vertex}\n${program.fragment}`)?.[1]
  if (!type || value === undefined) return []
  const numbers = [(value as { toArray?(): number[] }).toArray?.() ?? value].flat().map((one) => inCode(Number(one)))
  const location = `gl.getUniformLocation(${program.name}Program, '${name}')`
  const size = /\d$/.exec(type)?.[0] ?? 1
  if (type.startsWith('mat')) return [`gl.uniformMatrix${size}fv(${location}, false, [${numbers.join(', ')}])`]
  return [`gl.uniform${size}${/^(float|vec)/.test(type) ? 'f' : 'i'}(${location}, ${numbers.join(', ')})`]
}

function binding({ target, face, targetIs }: PassData, { size }: Inspection): CodeLine[] {
  const name = target?.texture.name
  const framebuffer = !name
    ? 'null'
    : face !== undefined && 'isWebGLCubeRenderTarget' in target
      ? `${name}[${face}]`
      : name
  const [width, height] = target && targetIs !== 'screen-sized' ? [target.width, target.height] : size
  return [
    { text: `gl.bindFramebuffer(gl.FRAMEBUFFER, ${framebuffer})` },
    { text: `gl.viewport(0, 0, ${width}, ${height})`, isDetail: true },
  ]
}

/** Each listed pass as lines of code. It ends by undoing its own calls, since the next assumes GL's default state. */
export function asWebGl(inspection: Inspection, off: string[]): { pass: PassData; lines: CodeLine[] }[] {
  const passes = inspection.passes.filter((pass) => !pass.aid)
  const commands = passes.flatMap((pass) => pass.commands)
  // A program keeps a uniform from one pass to the next, so each draw sets all that any pass lists.
  const uniformNames = [...new Set(commands.flatMap(({ kind, name }) => (kind === 'uniform' ? name : [])))]

  return passes.map((pass) => {
    const lines = binding(pass, inspection)
    const ran: Call[] = []
    const listed: Record<string, unknown> = {}
    for (const command of pass.commands) {
      if (command.kind === 'call') {
        lines.push({ text: callText(command), command })
        if (isOn(pass, command, off)) ran.push(command)
      } else if (command.kind === 'uniform') {
        lines.push({ text: `uniform ${command.name} = ${command.shown}`, command })
        listed[command.name] = isOn(pass, command, off) ? command.value : command.otherwise
      } else {
        const program = `${command.program.name}Program`
        const uniforms = uniformNames.flatMap((name) =>
          uniformText(command, name, listed[name] ?? command.uniforms[name]),
        )
        lines.push(...[`gl.useProgram(${program})`, ...uniforms].map((text) => ({ text, isDetail: true })))
        lines.push({ text: `draw('${command.name}', ${program})` })
      }
    }
    return { pass, lines: [...lines, ...undoing(ran, inspection).map((text) => ({ text }))] }
  })
}

/** What the reader copies. `titleOf` names a pass. */
export function webGlSource(inspection: Inspection, off: string[], titleOf: (pass: PassData) => string): string {
  const start = [
    '// You supply gl, the framebuffers, the programs, and draw(name, program), which sets the other uniforms and draws.',
    callText({ name: 'clearColor', args: [...inspection.background, 1] }),
  ]
  const passes = asWebGl(inspection, off).map(({ pass, lines }, index) => [
    `\n// ${index + 1}. ${titleOf(pass).replace(/\s+/g, ' ')}`,
    ...lines.map(({ text, command }) =>
      command && (command.kind === 'uniform' || !isOn(pass, command, off)) ? `// ${text}` : text,
    ),
  ])
  return `${[...start, ...passes.flat()].join('\n')}\n`
}
