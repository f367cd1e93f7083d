import { useState, type ReactElement } from 'react'
import { useFrameText } from '../../i18n/useLanguage'
import type { Inspection } from '../../stage/passes/passes'
import { fill } from '../../i18n/format'
import { Select } from '../../ui/controls/Choice'
import { Code } from '../../ui/readouts/Code'

/** The very strings that were compiled, under the version line that three puts first. */
export function ShaderSource({ inspection }: { inspection: Inspection }): ReactElement {
  const frameText = useFrameText()
  const commands = inspection.passes.filter((pass) => !pass.aid).flatMap((pass) => pass.commands)
  const programs = new Set(commands.flatMap((command) => (command.kind === 'draw' ? [command.program] : [])))
  const shaders = [...programs].flatMap(({ name, vertex, fragment }) => [
    { label: fill(frameText.vertexShader, { program: name }), source: vertex },
    { label: fill(frameText.fragmentShader, { program: name }), source: fragment },
  ])
  const [chosen, setChosen] = useState<string>()
  const longest = shaders.reduce(
    (best, shader) => (shader.source.length > best.source.length ? shader : best),
    shaders[0],
  )
  const shown = shaders.find((shader) => shader.label === chosen) ?? longest
  if (!shown) return <>{frameText.needsPicture}</>
  return (
    <>
      <Select
        label={frameText.shader}
        options={shaders.map(({ label }) => ({ value: label, label }))}
        value={shown.label}
        onChange={setChosen}
      />
      <Code label={shown.label} source={`#version 300 es\n${shown.source}`} />
    </>
  )
}
