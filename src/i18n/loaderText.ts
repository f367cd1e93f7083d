/** The few words that an element needs before its figure's code, and so its language, is there. */
export const loaderText = {
  notPrinted: 'This figure had not been drawn when printing began. Close the preview and print again.',
  poster: 'Still picture of the default state',
  customPoster: 'Still picture',
  retry: 'Try again',
  codeFailed: 'The figure’s code could not be downloaded.',
  noPicture: 'The figure is not on a page, so it has no picture.',
}

export const loaderTextEs: typeof loaderText = {
  notPrinted: 'Esta figura aún no estaba dibujada al empezar la impresión. Cierra la vista previa y vuelve a imprimir.',
  poster: 'Imagen fija del estado inicial',
  customPoster: 'Imagen fija',
  retry: 'Reintentar',
  codeFailed: 'No se ha podido descargar el código de la figura.',
  noPicture: 'La figura no está en una página, así que no tiene imagen.',
}

export const loaderTextCa: typeof loaderText = {
  notPrinted:
    'Aquesta figura encara no estava dibuixada quan ha començat la impressió. Tanca la previsualització i torna a imprimir.',
  poster: 'Imatge fixa de l’estat inicial',
  customPoster: 'Imatge fixa',
  retry: 'Torna-ho a provar',
  codeFailed: 'No s’ha pogut baixar el codi de la figura.',
  noPicture: 'La figura no és en cap pàgina, així que no té imatge.',
}
