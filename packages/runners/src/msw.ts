// msw under a name that Jest's CommonJS loader can load too: see jest/bridge/msw.ts.
export * from 'msw'
