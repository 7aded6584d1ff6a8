import { join } from 'node:path'
import { test } from 'vitest'
import { link, ROOT } from '../../e2e/test/support/project.ts'
import { expectPasses, project } from './support/runners.ts'

test("Testing Library's findBy and user-event finish under Jest, with default settings", async () => {
  const cwd = project({
    'a.test.js': `const { createElement: h, useEffect, useState } = require('react')
const { render, screen } = require('@testing-library/react'); const { userEvent } = require('@testing-library/user-event')
function Greeter() { const [text, setText] = useState('')
  return h('div', null, h('input', { onChange: ({ target: { value } }) => setTimeout(() => setText('Hello ' + value), 800) }), h('p', null, text)) }
test.each([1, 2])('greets %i', async () => { render(h(Greeter)); const start = Date.now()
  await userEvent.type(screen.getByRole('textbox'), 'you'); await screen.findByText('Hello you')
  expect(Date.now() - start).toBeCloseTo(800, -2) })
// React wakes itself with a timer of 0 ms here, and sets no other until that one has fired.
function Late() { const [text, setText] = useState('soon'); useEffect(() => void Promise.resolve('now').then(setText), []); return text }
test('ends with a render pending', () => { jest.spyOn(console, 'error').mockImplementation(() => {}); render(h(Late)) })
test('renders after that', async () => { render(h(Late)); await screen.findByText('now') })`,
  })
  for (const name of ['react', '@testing-library/react', '@testing-library/user-event'])
    link(cwd, name, join(ROOT, 'examples/react-app'))
  await expectPasses(4, 'jest', cwd, ['--env=snowglobe/jest/jsdom'])
})
