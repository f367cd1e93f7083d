/** The words for the params that many figures share. */
export const modelText = {
  model: {
    label: 'Model',
    help: 'A built-in name, or an OBJ, glTF, GLB, PLY or STL file by URL or as a File.',
    options: {
      teapot: 'Teapot',
      sphere: 'Sphere',
      torus: 'Torus',
      knot: 'Knot',
      cube: 'Cube',
      cylinder: 'Cylinder',
      plane: 'Plane',
      bust: 'Owl bust',
    },
  },
  modelUp: { label: 'Model’s up', help: 'The axis that points up in the model’s file. CAD programs use z.' },
}

export const textureText = {
  label: 'Texture',
  help: 'A built-in name, or a PNG, JPEG or WebP image by URL or as a File.',
  options: { none: 'None', checker: 'Checker', grid: 'Grid', bricks: 'Bricks' },
}

export const sceneParamText = {
  ...modelText,
  texture: textureText,
  floor: {
    label: 'Floor',
    help: 'Whether a floor lies under the objects. Turn it off if your children bring their own.',
  },
}
