packages:
  - packages/*
  - examples/*

allowBuilds:
  node: true
  msw: false

permissions:
  tsdown:
    skills: false
