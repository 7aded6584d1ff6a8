import { mochaFiles } from './install.ts'

mochaFiles().add()
