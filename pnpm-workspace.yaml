packages:
  - packages/*
  - examples/*

allowBuilds:
  node: true
  esbuild: false
  msw: false
  msgpackr-extract: false
  '@parcel/watcher': false
  unrs-resolver: false

permissions:
  tsdown:
    skills: false
