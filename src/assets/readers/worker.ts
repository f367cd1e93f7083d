import { serveTask } from './offThread'
import { prepareMesh } from './prepareMesh'

serveTask(prepareMesh)
