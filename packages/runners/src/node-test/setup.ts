import { addSetup } from './install.ts'

addSetup()
