// Preloaded into the command, to make its reads or writes go wrong in the way that FAULT names.
const fs = require('node:fs')
const { syncBuiltinESMExports } = require('node:module')

const { FAULT, STATES, SAVED = 'b.rb' } = process.env
let isBusy = false
let count = 0

/** Calls `hook` before each call of the function, but not for the hook's own calls. */
function before(name, hook) {
  const original = fs[name]
  fs[name] = (...args) => {
    if (!isBusy) {
      isBusy = true
      try {
        hook(...args)
      } finally {
        isBusy = false
      }
    }
    return original(...args)
  }
}

// A copy of the folder before each step is what a kill at that moment would leave. So one run stands for all kills.
if (FAULT === 'kill') {
  for (const name of ['writeFileSync', 'linkSync', 'renameSync', 'rmSync', 'rmdirSync'])
    before(name, () => fs.cpSync('.', `${STATES}/${count++}`, { recursive: true }))
  process.on('exit', () => process.kill(process.pid, 'SIGKILL'))
}

// A file with the word FULL in it gets half written. While one with the word EDITED is written, somebody saves SAVED.
// One with the word STUCK cannot be renamed.
if (FAULT === 'disk') {
  before('writeFileSync', (descriptor, bytes) => {
    if (Buffer.from(bytes).includes('EDITED')) fs.writeFileSync(SAVED, 'saved meanwhile\n')
    if (!Buffer.from(bytes).includes('FULL')) return
    fs.writeSync(descriptor, bytes, 0, bytes.length >> 1)
    throw Object.assign(new Error('ENOSPC'), { code: 'ENOSPC' })
  })
  before('renameSync', (from) => {
    if (fs.readFileSync(from).includes('STUCK')) throw Object.assign(new Error('EBUSY'), { code: 'EBUSY' })
  })
}

// Taking away a file's permissions would not stop the superuser.
if (FAULT === 'unreadable') {
  for (const name of ['openSync', 'readFileSync'])
    before(name, (path) => {
      if (String(path).endsWith('locked.rb')) throw Object.assign(new Error('EACCES'), { code: 'EACCES' })
    })
}

if (FAULT === 'interrupt') before('renameSync', () => process.kill(process.pid, 'SIGINT'))

syncBuiltinESMExports()
