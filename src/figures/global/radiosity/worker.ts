import { serveJob } from '#core'
import { solve } from './solve'

serveJob(solve)
