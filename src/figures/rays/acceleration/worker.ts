import { serveJob } from '../../../figure/jobSlices'
import { work } from './heat'

serveJob(work)
