import { expect } from 'vitest'

const passIds = async (figure) => (await figure.pixels()).passes.map(({ id }) => id)
const fault = (name) => ({
  holds: ({ params }) => expect(params[name]).toBe(false),
  task: (figure) => figure.operate(name, true),
})

export const stops = {
  question: { holds: ({ values }) => expect(values.probeOnMirror).toBe(true) },
  'second-scene': { holds: async (figure) => expect(await passIds(figure)).not.toContain('mask') },
  mask: {
    holds: async (figure) => expect(await passIds(figure)).not.toContain('reflected'),
    task: (figure) => figure.click('Reflection'),
  },
  'glass-and-room': {
    holds: async (figure) => expect((await passIds(figure)).at(-1)).toBe('reflected'),
    task: (figure) => figure.click('+ real scene'),
  },
  winding: fault('flipWinding'),
  lights: fault('reflectLights'),
  'clip-plane': fault('clipPlane'),
}
