/** What a link or number in prose says when it has no figure, and so none of a figure's words. */
export const noSuchFigure: Record<string, string | undefined> = {
  en: 'No figure on this page has the id “{id}”.',
  es: 'Ninguna figura de esta página tiene el id «{id}».',
  ca: 'Cap figura d’aquesta pàgina no té l’id «{id}».',
}
