import type { ReactElement } from 'react'

const TOKENS =
  /(\/\/.*)|(#\w+|\b(?:uniform|in|out|inout|const|precision|highp|struct|if|else|for|while|return|break|continue|discard|void|bool|u?int|float|[biu]?vec\d|mat\d|sampler\w+)\b)|((?<=gl\.)[A-Z]\w+|\b0x\w+|\b\d[\d.]*(?:e-?\d+)?)/

const TOKEN_CLASSES = [undefined, 'gfx-comment', 'gfx-keyword', 'gfx-constant']

/** GLSL or WebGL calls with its comments, keywords and constants coloured. */
export function Highlighted({ source }: { source: string }): ReactElement {
  // split() puts each of the three groups between the plain stretches.
  const pieces = source.split(TOKENS).map((text, index) => {
    const className = TOKEN_CLASSES[index % 4]
    return text && className ? (
      <span key={index} className={className}>
        {text}
      </span>
    ) : (
      text
    )
  })
  return <code>{pieces}</code>
}

export function Code({ source, label }: { source: string; label: string }): ReactElement {
  return (
    <pre className="gfx-code" tabIndex={0} role="group" aria-label={label}>
      <Highlighted source={source} />
    </pre>
  )
}
