import { render, screen, waitForElementToBeRemoved } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { delay, http, HttpResponse } from 'msw'
import { currentEnv } from 'snowglobe'
import { expect, test } from 'vitest'
import { PhotoUpload } from '../src/photo-upload.jsx'

async function choosePhoto() {
  render(<PhotoUpload />)
  await userEvent.upload(screen.getByLabelText('Photo'), new File(['pixels'], 'cat.png', { type: 'image/png' }))
}

test('uploads the file, and shows a notice for a while', async () => {
  const { net } = currentEnv()
  net.use(http.post('/api/photos', () => HttpResponse.json({ path: '/photos/1' })))
  await choosePhoto()

  const notice = await screen.findByText('Saved as /photos/1')
  expect(await net.requests[0].text()).toMatch(/filename="cat.png"[^]*pixels/)
  const shownAt = Date.now()
  await waitForElementToBeRemoved(notice, { timeout: 6000 })
  expect(Date.now() - shownAt).toBeCloseTo(5000, -2)
})

test('gives up after 30 seconds', async () => {
  currentEnv().net.use(http.post('/api/photos', () => delay(45_000)))
  const start = Date.now()
  await choosePhoto()

  await screen.findByText('The upload failed', {}, { timeout: 60_000 })
  expect(Date.now() - start).toBeCloseTo(30_000, -2)
})
