/** The few words that an element needs before its figure's code, and so its language, is there. */
export const loaderText = {
  poster: 'Still picture of the default state',
  customPoster: 'Still picture',
  retry: 'Try again',
  codeFailed: 'The figure’s code could not be downloaded.',
  noPicture: 'The figure is not on a page, so it has no picture.',
}

export const loaderTextEs: typeof loaderText = {
  poster: 'Imagen fija del estado inicial',
  customPoster: 'Imagen fija',
  retry: 'Reintentar',
  codeFailed: 'No se ha podido descargar el código de la figura.',
  noPicture: 'La figura no está en una página, así que no tiene imagen.',
}

export const loaderTextCa: typeof loaderText = {
  poster: 'Imatge fixa de l’estat inicial',
  customPoster: 'Imatge fixa',
  retry: 'Torna-ho a provar',
  codeFailed: 'No s’ha pogut baixar el codi de la figura.',
  noPicture: 'La figura no és en cap pàgina, així que no té imatge.',
}
