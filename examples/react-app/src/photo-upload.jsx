import { useEffect, useState } from 'react'

const UPLOAD_LIMIT_MS = 30_000
const NOTICE_MS = 5000

/** Uploads a photo, and shows how that went for a few seconds. */
export function PhotoUpload() {
  const [notice, setNotice] = useState()

  useEffect(() => {
    if (!notice) return
    const timer = setTimeout(setNotice, NOTICE_MS)
    return () => clearTimeout(timer)
  }, [notice])

  async function upload(event) {
    const body = new FormData()
    body.append('photo', event.target.files[0])
    try {
      const response = await fetch('/api/photos', {
        method: 'POST',
        body,
        signal: AbortSignal.timeout(UPLOAD_LIMIT_MS),
      })
      setNotice(`Saved as ${(await response.json()).path}`)
    } catch {
      setNotice('The upload failed')
    }
  }

  return (
    <>
      <input aria-label="Photo" type="file" onChange={upload} />
      {notice && <p role="status">{notice}</p>}
    </>
  )
}
