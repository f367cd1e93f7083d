export const modelText = {
  model: {
    label: 'Model',
    help: 'Un nom incorporat, o un fitxer OBJ, glTF, GLB, PLY o STL, per URL o com a File.',
    options: {
      teapot: 'Tetera',
      sphere: 'Esfera',
      torus: 'Tor',
      knot: 'Nus',
      cube: 'Cub',
      cylinder: 'Cilindre',
      plane: 'Pla',
      bust: 'Bust de mussol',
    },
  },
  modelUp: {
    label: 'Vertical del model',
    help: 'L’eix que apunta amunt al fitxer del model. Els programes de CAD fan servir z.',
  },
}

export const textureText = {
  label: 'Textura',
  help: 'Un nom incorporat, o una imatge PNG, JPEG o WebP, per URL o com a File.',
  options: { none: 'Cap', checker: 'Escaquer', grid: 'Graella', bricks: 'Maons' },
}

export const sceneParamText = {
  ...modelText,
  texture: textureText,
  floor: {
    label: 'Terra',
    help: 'Si hi ha un terra sota els objectes. Desactiva’l si els teus children en porten un.',
  },
}
