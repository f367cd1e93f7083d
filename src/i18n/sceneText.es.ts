export const modelText = {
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
}

export const textureText = {
  label: 'Textura',
  help: 'Un nombre incorporado, o una imagen PNG, JPEG o WebP, por URL o como File.',
  options: { none: 'Ninguna', checker: 'Damero', grid: 'Rejilla', bricks: 'Ladrillos' },
}

export const sceneParamText = {
  model: modelText,
  texture: textureText,
  floor: {
    label: 'Suelo',
    help: 'Si hay un suelo bajo los objetos. Desactívalo si tus children traen el suyo.',
  },
}
