// An `import` of these reads every lazy export. That loads undici and the root certificates, for each test file.

export const http: typeof import('node:http') = process.getBuiltinModule('node:http')
export const https: typeof import('node:https') = process.getBuiltinModule('node:https')
export const tls: typeof import('node:tls') = process.getBuiltinModule('node:tls')
