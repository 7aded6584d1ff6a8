// @vitest-environment jsdom
import 'snowglobe/vitest/setup'
import './support/dom-cases.ts'
