// @vitest-environment happy-dom
import 'snowglobe/vitest/setup'
import './support/dom-cases.ts'
