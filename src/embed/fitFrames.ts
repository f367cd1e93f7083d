/** Lets each embed.html in an iframe of this page set its own height. */
export function fitFrames(): void {
  addEventListener('message', ({ data, source }: MessageEvent<{ type?: string; height?: number } | null>) => {
    if (data?.type !== 'gfx-resize' || typeof data.height !== 'number') return
    for (const frame of document.querySelectorAll('iframe')) {
      if (frame.contentWindow === source) frame.style.height = `${data.height}px`
    }
  })
}
