import { useState } from 'react'

/** The end of a timeline that grows to hold a longer run, and keeps that length while it is wound back. */
export function useLongest(at: number, usual: number): number {
  const [kept, keep] = useState({ usual, longest: usual })
  const longest = Math.max(at, kept.usual === usual ? kept.longest : usual)
  if (longest !== kept.longest || usual !== kept.usual) keep({ usual, longest })
  return longest
}
