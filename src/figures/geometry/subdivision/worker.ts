import { serveJob } from '#core'
import { build } from './build'

serveJob(build)
