import { serveJob } from '#core'
import { work } from './heat'

serveJob(work)
