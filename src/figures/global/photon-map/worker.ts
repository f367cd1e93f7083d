import { serveJob } from '../../../figure/jobSlices'
import { tracePhotons } from './tracePhotons'

serveJob(tracePhotons)
