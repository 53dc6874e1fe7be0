'use client'

import { greeting } from '@acme/greeting'
import { useEffect, useState } from 'react'

export function ClientValue() {
  // An effect runs only in the browser, so this never shows the server's value.
  const [isMounted, setMounted] = useState(false)
  useEffect(() => setMounted(true), [])
  return <output id="client">{isMounted ? greeting : '…'}</output>
}
