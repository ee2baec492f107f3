packages:
  - packages/*

# `pnpm SCRIPT` on a fresh clone installs and builds first.
verifyDepsBeforeRun: install

allowBuilds:
  "@swc/core": false
  esbuild: false
