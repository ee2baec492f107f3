// Without the live site, which brings the readers of source files along.
export { FollowedDocuments } from './followed-documents.js'
export { playground } from './playground.js'
export { type Served, startServer } from './server.js'
