import { serveJob } from '#core'
import { unwrap } from './unwrap'

serveJob(unwrap)
