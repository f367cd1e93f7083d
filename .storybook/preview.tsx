import { Controls, Markdown, Primary, Source, Title, useOf } from '@storybook/addon-docs/blocks'
import { definitions } from '../src/figures/list'
import '../src/styles.css'
import '../stories/font.css'
import { referenceOf, snippetOf } from '../tooling/reference.ts'

function FigureDocs() {
  const { figure } = useOf('meta').preparedMeta.parameters
  const definition = definitions.find(({ id }) => id === figure)
  return (
    <>
      <Title />
      <Markdown>{definition.text.teaches}</Markdown>
      <Primary />
      <Source language="jsx" code={snippetOf(definition)} />
      <Markdown>{referenceOf(definition)}</Markdown>
      <Controls />
    </>
  )
}

export default {
  tags: ['autodocs'],
  parameters: {
    docs: { page: FigureDocs, canvas: { sourceState: 'none' } },
  },
}
