export const modelText = {
  model: {
    label: 'Modelo',
    help: 'Un nombre incorporado, o un archivo OBJ, glTF, GLB, PLY o STL, por URL o como File.',
    options: {
      teapot: 'Tetera',
      sphere: 'Esfera',
      torus: 'Toro',
      knot: 'Nudo',
      cube: 'Cubo',
      cylinder: 'Cilindro',
      plane: 'Plano',
      bust: 'Busto de búho',
    },
  },
  modelUp: {
    label: 'Vertical del modelo',
    help: 'El eje que apunta hacia arriba en el archivo del modelo. Los programas de CAD usan z.',
  },
}

export const textureText = {
  label: 'Textura',
  help: 'Un nombre incorporado, o una imagen PNG, JPEG o WebP, por URL o como File.',
  options: { none: 'Ninguna', checker: 'Damero', grid: 'Rejilla', bricks: 'Ladrillos' },
}

export const sceneParamText = {
  ...modelText,
  texture: textureText,
  floor: {
    label: 'Suelo',
    help: 'Si hay un suelo bajo los objetos. Desactívalo si tus children traen el suyo.',
  },
}
