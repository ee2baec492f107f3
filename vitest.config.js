import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['test/**/*.test.js'],
    // The library has no global state, so files can share a process, which then loads and warms it up only once.
    isolate: false,
    // By default one core is left idle, which on two cores is half of them.
    maxWorkers: '100%',
    // Generous, because these only catch hangs: no test measures speed.
    testTimeout: process.env.FUZZ_SECONDS ? 0 : 120_000,
    hookTimeout: 120_000,
    // The tests import the built package, and Node should load it as it would for a user.
    server: { deps: { external: [/\/dist\//] } },
  },
})
