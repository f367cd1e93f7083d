import type { ReactElement } from 'react'
import { useFrameText } from '../../i18n/useLanguage'
import { Icon } from './Icon'

interface PlayButtonsProps {
  isPlaying: boolean
  onToggle(): void
  onStep(by: 1 | -1): void
}

export function PlayButtons({ isPlaying, onToggle, onStep }: PlayButtonsProps): ReactElement {
  const frameText = useFrameText()
  return (
    <>
      <button type="button" aria-label={frameText.back} onClick={() => onStep(-1)}>
        <Icon name="previous" />
      </button>
      <button type="button" aria-label={isPlaying ? frameText.pause : frameText.play} onClick={onToggle}>
        <Icon name={isPlaying ? 'pause' : 'play'} />
      </button>
      <button type="button" aria-label={frameText.forward} onClick={() => onStep(1)}>
        <Icon name="next" />
      </button>
    </>
  )
}
