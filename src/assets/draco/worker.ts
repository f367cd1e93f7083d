import { serveTask } from '../readers/offThread'
import { decodeDraco } from './decodeDraco'

serveTask(decodeDraco)
