import withMdx from '@next/mdx'

export default withMdx()({ output: 'export', pageExtensions: ['tsx', 'mdx'], typescript: { ignoreBuildErrors: true } })
