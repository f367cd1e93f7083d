import 'gfx-figures/styles.css'
import { createRoot } from 'react-dom/client'
// The test writes this file from docs/writing-a-figure.md.
import { ToonShading } from './ToonShading.jsx'

createRoot(document.getElementById('root')).render(<ToonShading exercise="level" angle={60} bands={5} />)
