// Loaded in Node. In a page, React's server renderer would share a slot of each context with R3F's.
import { renderToString } from 'react-dom/server'
import { FrustumClip } from '../../src/figures/pipeline/frustum-clip'

export const html = renderToString(<FrustumClip />)
