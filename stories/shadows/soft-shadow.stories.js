import { SoftShadow } from '../../src'
import { figureStories } from '../figureStories.jsx'

const { meta, story } = figureStories(SoftShadow)

export default { ...meta, title: 'Shadows/SoftShadow' }

export const Basics = story('basics')
export const PointLight = story('point-light')
export const Contact = story('contact')
export const NoUmbra = story('no-umbra')
export const Banding = story('banding')
export const Noise = story('noise')
