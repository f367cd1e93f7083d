import { serveJob } from '#core'
import { tracePhotons } from './tracePhotons'

serveJob(tracePhotons)
