packages:
  - packages/*
  - toolkit/*
  - apps/*

# `pnpm SCRIPT` on a fresh clone installs and builds first.
verifyDepsBeforeRun: install

allowBuilds:
  esbuild: false
