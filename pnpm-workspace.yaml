packages:
  - packages/*
  - examples/*

allowBuilds:
  node: true
  msw: false
  '@parcel/watcher': false
  unrs-resolver: false

permissions:
  tsdown:
    skills: false
