import {
  BufferTarget,
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  QUALITY_HIGH,
  WebMOutputFormat,
} from 'mediabunny'
import { Problem } from '../../i18n/phrases'

export interface VideoFile {
  /** Adds what the canvas shows now, for this long. */
  add(seconds: number): Promise<void>
  finish(): Promise<Blob>
  cancel(): Promise<void>
}

/** H.264 in MP4 is what slide programs play, so it comes first. */
export async function startVideo(canvas: HTMLCanvasElement): Promise<VideoFile> {
  const codec = await getFirstEncodableVideoCodec(['avc', 'vp9', 'vp8'], { width: canvas.width, height: canvas.height })
  if (!codec) throw new Problem('noVideo')
  const format = codec === 'avc' ? new Mp4OutputFormat({ fastStart: 'in-memory' }) : new WebMOutputFormat()
  const output = new Output({ format, target: new BufferTarget() })
  const source = new CanvasSource(canvas, { codec, bitrate: QUALITY_HIGH })
  output.addVideoTrack(source)
  await output.start()
  let time = 0
  return {
    async add(seconds) {
      await source.add(time, seconds)
      time += seconds
    },
    async finish() {
      await output.finalize()
      return new Blob([output.target.buffer!], { type: format.mimeType })
    },
    cancel: () => output.cancel(),
  }
}
