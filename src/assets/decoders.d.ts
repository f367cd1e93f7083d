// Other people's decoders, which tooling/decoders.ts turns into modules of ours.

declare module 'gfx-decoder:draco' {
  // Emscripten's bindings, which come with no types.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  export default function createDraco(settings: object): Promise<any>
}

declare module 'gfx-decoder:meshopt' {
  export const MeshoptDecoder: {
    decodeGltfBuffer(
      into: Uint8Array,
      count: number,
      size: number,
      from: Uint8Array,
      mode: string,
      filter?: string,
    ): void
  }
}
