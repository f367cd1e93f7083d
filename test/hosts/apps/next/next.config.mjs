import withMdx from '@next/mdx'

export default withMdx()({ output: 'export', pageExtensions: ['jsx', 'mdx'] })
