/** The few words that an element needs before its figure's code is there. */
export const loaderText = {
  poster: 'Still picture of the default state',
  customPoster: 'Still picture',
  retry: 'Try again',
  codeFailed: 'The figure’s code could not be downloaded.',
  noPicture: 'The figure is not on a page, so it has no picture.',
}
