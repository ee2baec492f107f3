// The server is a thin layer over the model. A `Session` holds one project with the editor's unsaved text in it, and each
// file in `features/` answers one kind of request from that. `server.ts` speaks to the editor, through the `Gate`,
// and uses only what the editor's `Client` has.
export { serve } from './server.js'
