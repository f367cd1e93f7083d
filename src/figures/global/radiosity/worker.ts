import { serveJob } from '../../../figure/jobSlices'
import { solve } from './solve'

serveJob(solve)
