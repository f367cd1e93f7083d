import { serveTask } from '../readers/offThread'
import { decodeImage } from './decodeImage'

serveTask(decodeImage)
