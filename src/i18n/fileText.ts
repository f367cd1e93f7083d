/** Messages of the file readers. They are downloaded with the readers, in every language at once. */
export const fileText = {
  aboutFile: '{name}: {cause}',
  skippedLine: '{cause} Line {line} was skipped.',
  skippedLines: '{cause} In all, {count} lines were skipped: {lines}.',
  skippedFace: '{cause} That face was skipped.',
  skippedFaces: '{cause} In all, {count} faces were skipped.',
  fewCorners: 'line {line} has a face with fewer than 3 corners.',
  notAnIndex: 'line {line}: “{word}” is not a whole number. Write indices without separators.',
  lostUvs: '{cause} Such corners get projected texture coordinates.',
  lostLook: '{cause} The model is drawn without it.',
  absentSideFile: '{side} is missing. Choose or drop it together with the model.',
  expandsTooFar: 'unpacked, it is larger than the limit of 100 MB.',
  tooManyObjects: 'it places more than 100,000 objects.',
  loop: 'an object contains itself',
  unreadForm: 'it uses {form}, which is not supported.',
}

type FileText = typeof fileText

export const fileTextEs: FileText = {
  aboutFile: '{name}: {cause}',
  skippedLine: '{cause} Se ha omitido la línea {line}.',
  skippedLines: '{cause} En total se han omitido {count} líneas: {lines}.',
  skippedFace: '{cause} Se ha omitido esa cara.',
  skippedFaces: '{cause} En total se han omitido {count} caras.',
  fewCorners: 'la línea {line} tiene una cara con menos de 3 esquinas.',
  notAnIndex: 'línea {line}: «{word}» no es un número entero. Escribe los índices sin separadores.',
  lostUvs: '{cause} Esas esquinas reciben coordenadas de textura proyectadas.',
  lostLook: '{cause} El modelo se dibuja sin ese archivo.',
  absentSideFile: 'falta {side}. Elígelo o suéltalo junto con el modelo.',
  expandsTooFar: 'una vez descomprimido, supera el límite de 100 MB.',
  tooManyObjects: 'coloca más de 100 000 objetos.',
  loop: 'un objeto se contiene a sí mismo',
  unreadForm: 'usa {form}, que no se admite.',
}

export const fileTextCa: FileText = {
  aboutFile: '{name}: {cause}',
  skippedLine: '{cause} S’ha omès la línia {line}.',
  skippedLines: '{cause} En total s’han omès {count} línies: {lines}.',
  skippedFace: '{cause} S’ha omès aquesta cara.',
  skippedFaces: '{cause} En total s’han omès {count} cares.',
  fewCorners: 'la línia {line} té una cara amb menys de 3 cantonades.',
  notAnIndex: 'línia {line}: «{word}» no és un nombre enter. Escriu els índexs sense separadors.',
  lostUvs: '{cause} Aquestes cantonades reben coordenades de textura projectades.',
  lostLook: '{cause} El model es dibuixa sense aquest fitxer.',
  absentSideFile: 'falta {side}. Tria’l o deixa’l anar juntament amb el model.',
  expandsTooFar: 'un cop descomprimit, supera el límit de 100 MB.',
  tooManyObjects: 'col·loca més de 100.000 objectes.',
  loop: 'un objecte es conté a si mateix',
  unreadForm: 'usa {form}, que no s’admet.',
}
