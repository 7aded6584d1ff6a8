import { render, screen } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { http, HttpResponse } from 'msw'
import { createTestEnv, currentEnv } from 'snowglobe'
import { beforeEach, expect, test } from 'vitest'
import { ProductSearch } from '../src/product-search.jsx'

const products = http.get('/api/products', ({ request }) => {
  const query = new URL(request.url).searchParams.get('q')
  return HttpResponse.json(['Teapot', 'Tea towel', 'Kettle'].filter((name) => name.toLowerCase().includes(query)))
})

beforeEach(() => void createTestEnv({ net: { handlers: [products] } }))

test('searches once the user stops typing', async () => {
  render(<ProductSearch />)
  await userEvent.type(screen.getByLabelText('Search'), 'tea')

  expect(await screen.findAllByRole('listitem')).toHaveLength(2)
  expect(currentEnv().net.requests).toHaveLength(1)
  expect([location.search, localStorage.getItem('last search')]).toEqual(['?q=tea', 'tea'])
})

test('starts empty, whatever an earlier test searched for', () => {
  render(<ProductSearch />)
  expect(screen.getByLabelText('Search').value).toBe('')
})

test('resumes the last search', async () => {
  localStorage.setItem('last search', 'kettle')
  render(<ProductSearch />)
  expect((await screen.findByRole('listitem')).textContent).toBe('Kettle')
})

test('says when the server cannot be reached', async () => {
  currentEnv().net.fail({ url: /products/, code: 'ECONNREFUSED' })
  render(<ProductSearch />)
  await userEvent.type(screen.getByLabelText('Search'), 'tea')
  expect((await screen.findByRole('alert')).textContent).toBe('Search is unavailable')
})
